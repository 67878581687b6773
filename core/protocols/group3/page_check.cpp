#include "core/protocols/group3/page_check.h"

#include "core/protocols/group3/audio.h"
#include "core/protocols/group3/repeats.h"

#define SPANDSP_EXPOSE_INTERNAL_STRUCTURES
#include <spandsp.h>

namespace wilco::group3 {
namespace {

/// What spandsp's count of EOLs in a row stands at once it has seen RTC.
constexpr int eolsOfRtc = 6;
/// A page is refused if more than one part in so many of its audio was lost.
constexpr int tolerableAudioLoss = 20;
/// T.30's T2.
constexpr int commandWaitSamples = 6 * sampleRate;

bool endsAPage(int field) {
    return field == T30_MPS || field == T30_EOP || field == T30_EOM || field == T30_PRI_MPS ||
           field == T30_PRI_EOP || field == T30_PRI_EOM;
}

bool hasRowsWithoutEcm(const t30_state_t& t30) {
    return t30.error_correcting_mode == 0 && t30.t4.rx.image_buffer != nullptr && t30.t4.rx.image_size > 0;
}

ReceivedPage pageSoFar(const t4_rx_state_t& image) {
    constexpr double metresPerInch = fax::mmPerInch / 1000;
    ReceivedPage received{fax::Page(image.image_width,
                                    {image.x_resolution * metresPerInch, image.y_resolution * metresPerInch}),
                          image.t4_t6_rx.bad_rows};
    const auto stride = static_cast<std::size_t>(image.bytes_per_row);
    for (OctetView rest(image.image_buffer, static_cast<std::size_t>(image.image_size));
         rest.size() >= stride; rest = rest.subspan(stride))
        received.page.addRow(rest.first(stride));
    return received;
}

} // namespace

void PageCheck::beforeAudio(t30_state_t& t30, std::span<const std::int16_t> samples, bool lost) {
    if (t30.error_correcting_mode != 0 || t30.t4.rx.t4_t6_rx.consecutive_eols >= eolsOfRtc)
        return;
    if (t30.rx_trained != 0) {
        m_samples += std::ssize(samples);
        m_lostSamples += lost ? std::ssize(samples) : 0;
    }
    // The sender knows nothing of a lost carrier, and sends the rest of the page before it asks.
    if (hasRowsWithoutEcm(t30) && t30.timer_t2_t4 > 0 && !isQuiet(samples))
        t30.timer_t2_t4 = std::max(t30.timer_t2_t4, commandWaitSamples);
}

void PageCheck::onIncoming(t30_state_t& t30, OctetView frame) {
    const int field = controlField(frame);
    // The sender has given up repeating some frames of a block.
    m_gaps = m_gaps || field == T30_EOR;
    if (!endsAPage(field) || !hasRowsWithoutEcm(t30))
        return;
    t4_rx_state_t& image = t30.t4.rx;
    m_ended = pageSoFar(image);
    m_ended->cutShort = image.t4_t6_rx.consecutive_eols < eolsOfRtc;
    m_ended->gaps = m_gaps = m_lostSamples > 0;
    if (m_ended->cutShort || m_lostSamples * tolerableAudioLoss > m_samples)
        image.t4_t6_rx.bad_rows = image.image_length;
}

std::optional<ReceivedPage> PageCheck::onOutgoing(OctetView frame) {
    m_samples = m_lostSamples = 0;
    std::optional<ReceivedPage> ended = std::exchange(m_ended, std::nullopt);
    if (!ended || controlField(frame) != T30_RTN)
        return std::nullopt;
    m_gaps = false;
    ended->refused = true;
    return ended;
}

} // namespace wilco::group3
