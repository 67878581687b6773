#include "core/protocols/group3/listener.h"

#include <spandsp.h>

namespace wilco::group3 {
namespace {

constexpr int flagsBeforeAFrame = 5;
/// A command that comes again sooner is a repeat (T.30 5.4.2); later, a page lay between.
constexpr Duration longestRepeat = std::chrono::seconds(7);

/// A bit of DCS by its number in T.30 Table 2; those that were not sent are clear.
bool dcsBit(OctetView frame, unsigned number) {
    const std::size_t at = 3 + (number - 1) / 8;
    return at < frame.size() && (frame[at] >> (number - 1) % 8 & 1) != 0;
}

template <typename State>
std::function<void(const Samples&)> modemOf(State* state, int (*receive)(State*, const std::int16_t*, int),
                                            int (*destroy)(State*), void (*setCutoff)(State*, float),
                                            float cutoff) {
    setCutoff(state, cutoff);
    return [owned = std::shared_ptr<State>(state, destroy), receive](const Samples& samples) {
        receive(owned.get(), samples.data(), static_cast<int>(samples.size()));
    };
}

template <void (Listener::*OnFrame)(OctetView)>
std::shared_ptr<hdlc_rx_state_t> framerFor(Listener* owner) {
    const hdlc_frame_handler_t handler = [](void* listener, const std::uint8_t* frame, int length, int ok) {
        if (ok != 0 && length > 2)
            (static_cast<Listener*>(listener)->*OnFrame)({frame, static_cast<std::size_t>(length)});
    };
    return {hdlc_rx_init(nullptr, 0, 0, flagsBeforeAFrame, handler, owner), hdlc_rx_free};
}

} // namespace

Listener::Listener(float cutoff) : m_cutoff(cutoff) {
    m_controlFrames = framerFor<&Listener::onControlFrame>(this);
    m_imageFrames = framerFor<&Listener::onImageFrame>(this);
    const put_bit_func_t toFramer = [](void* framer, int bit) {
        hdlc_rx_put_bit(static_cast<hdlc_rx_state_t*>(framer), bit);
    };
    m_controlModem = modemOf(fsk_rx_init(nullptr, &preset_fsk_specs[FSK_V21CH2], FSK_FRAME_MODE_SYNC,
                                         toFramer, m_controlFrames.get()),
                             fsk_rx, fsk_rx_free, fsk_rx_signal_cutoff, m_cutoff);
}

Result<> Listener::hear(const Samples& samples) {
    m_sincePageCommand += std::ssize(samples) * sampleTime;
    m_controlModem(samples);
    if (m_imageModem)
        m_imageModem(samples);
    return m_verdict;
}

// Bits 11 to 14 of DCS, bit 11 lowest.
void Listener::startModem(std::uint8_t speedBits) {
    const put_bit_func_t take = [](void* listener, int bit) {
        static_cast<Listener*>(listener)->onImageBit(bit);
    };
    const unsigned code = speedBits >> 2 & 0x0F;
    int& speed = m_recording.speed;
    if ((code & 8) != 0) {
        speed = std::array{14400, 9600, 12000, 7200}[code & 3];
        m_imageModem = modemOf(v17_rx_init(nullptr, speed, take, this), v17_rx, v17_rx_free,
                               v17_rx_signal_cutoff, m_cutoff);
    } else if ((code & 1) != 0) {
        speed = (code & 2) != 0 ? 7200 : 9600;
        m_imageModem = modemOf(v29_rx_init(nullptr, speed, take, this), v29_rx, v29_rx_free,
                               v29_rx_signal_cutoff, m_cutoff);
    } else {
        speed = (code & 2) != 0 ? 4800 : 2400;
        m_imageModem = modemOf(v27ter_rx_init(nullptr, speed, take, this), v27ter_rx, v27ter_rx_free,
                               v27ter_rx_signal_cutoff, m_cutoff);
    }
    m_inImage = false;
}

void Listener::onImageBit(int bit) {
    if (bit == SIG_STATUS_TRAINING_SUCCEEDED)
        m_inImage = !std::exchange(m_trainingCheckDue, false);
    if (m_inImage && m_recording.ecm)
        hdlc_rx_put_bit(static_cast<hdlc_rx_state_t*>(m_imageFrames.get()), bit);
    else if (m_inImage && bit >= 0)
        m_coded.writeBit(bit != 0);
    if (bit == SIG_STATUS_CARRIER_DOWN && std::exchange(m_inImage, false) && !m_recording.ecm)
        closePage();
}

void Listener::onImageFrame(OctetView frame) {
    if (frame[2] == T4_FCD && frame.size() > 4)
        m_round[frame[3]] = toOctets(frame.subspan(4));
}

void Listener::onControlFrame(OctetView frame) {
    const int field = frame[2] & 0xFE;
    if (field == T30_TSI) {
        // Sent last character first, and filled with spaces.
        std::string& sender = m_recording.sender.assign(frame.rbegin(), frame.rend() - 3);
        sender.erase(0, sender.find_first_not_of(' ')).erase(sender.find_last_not_of(' ') + 1);
    } else if (field == T30_DCS && frame.size() > 5) {
        onDcs(frame);
    } else if (field == T30_CTC && frame.size() > 4 && m_imageModem) {
        startModem(frame[4]);
    } else if (field == T30_PPS && frame.size() > 6) {
        onPps(frame);
    } else if (field == T30_MPS || field == T30_EOM || field == T30_EOP) {
        onPageEnd(field);
    }
}

void Listener::onPageEnd(int command) {
    // Noise can keep the modem from seeing the carrier drop.
    m_inImage = false;
    closePage();
    const bool repeat = command == m_pageCommand && m_sincePageCommand < longestRepeat;
    if (!std::exchange(m_pageSinceCommand, false) && !repeat)
        missPage();
    m_pageCommand = command;
    m_sincePageCommand = {};
    m_recording.ended = command == T30_EOP;
}

void Listener::missPage() {
    ++m_recording.missingPages;
    m_recording.notes.push_back(
        m_recording.pages.empty()
            ? "A page was sent before page 1, and none of it could be read."
            : fmt::format("A page was sent after page {}, and none of it could be read.",
                          m_recording.pages.size()));
}

void Listener::onDcs(OctetView frame) {
    closeBlock();
    closePage();
    m_recording.ecm = dcsBit(frame, 27);
    m_encoding = dcsBit(frame, 31)   ? T4_COMPRESSION_ITU_T6
                 : dcsBit(frame, 16) ? T4_COMPRESSION_ITU_T4_2D
                                     : T4_COMPRESSION_ITU_T4_1D;
    m_width = dcsBit(frame, 18) ? T4_WIDTH_R8_A3 : dcsBit(frame, 17) ? T4_WIDTH_R8_B4 : T4_WIDTH_R8_A4;
    m_rowsPerMetre = dcsBit(frame, 41)   ? T4_Y_RESOLUTION_SUPERFINE
                     : dcsBit(frame, 15) ? T4_Y_RESOLUTION_FINE
                                         : T4_Y_RESOLUTION_STANDARD;
    m_trainingCheckDue = true;
    m_recording.ended = false;
    startModem(frame[4]);
}

void Listener::onPps(OctetView frame) {
    if (const std::pair<int, int> named{frame[4], frame[5]}; named != m_block.pageAndNumber) {
        closeBlock();
        // The counter shows pages whose every PPS the recording lacks.
        const auto skipped = static_cast<std::int8_t>(named.first - m_nextPageNumber);
        for (int page = 0; page < skipped; ++page)
            missPage();
        m_nextPageNumber = named.first + 1;
        m_block.pageAndNumber = named;
    }
    m_block.frames.merge(m_round);
    m_round.clear();
    m_block.count = std::max(m_block.count, frame[6] + 1);
    m_block.endsPage = frame[3] != T30_NULL;
    m_recording.ended = (frame[3] & 0xFE) == T30_EOP;
}

void Listener::closeBlock() {
    const Block block = std::exchange(m_block, {});
    const int lacking = std::max(0, block.count - static_cast<int>(block.frames.size()));
    m_recording.missingFrames += lacking;
    m_framesLacking += lacking;
    for (const auto& [number, octets] : block.frames)
        for (const std::uint8_t octet : octets)
            m_coded.write(octet, 8);
    if (block.endsPage)
        closePage();
}

void Listener::closePage() {
    const Octets coded = m_coded.finish();
    const std::size_t before = m_recording.pages.size();
    if (m_verdict && !coded.empty() && m_width > 0)
        m_verdict = decodePage(coded);
    const bool gaps = std::exchange(m_framesLacking, 0) > 0;
    if (m_recording.pages.size() == before) {
        if (gaps)
            missPage();
        return;
    }
    m_pageSinceCommand = true;
    ReceivedPage& received = m_recording.pages.back();
    received.gaps = gaps;
    if (!received.isWhole())
        m_recording.notes.push_back(flawOf(received, m_recording.pages.size()));
}

Result<> Listener::decodePage(OctetView coded) {
    const PageFile file;
    const std::unique_ptr<t4_rx_state_t, decltype(&t4_rx_free)> decoder(
        t4_rx_init(nullptr, file.path(), T4_COMPRESSION_ITU_T4_2D), t4_rx_free);
    if (!decoder)
        return fail(ErrorCode::Io, "There is no memory for a Group 3 page.");
    t4_rx_set_rx_encoding(decoder.get(), m_encoding);
    t4_rx_set_image_width(decoder.get(), m_width);
    t4_rx_set_x_resolution(decoder.get(), T4_X_RESOLUTION_R8);
    t4_rx_set_y_resolution(decoder.get(), m_rowsPerMetre);
    t4_rx_start_page(decoder.get());
    t4_stats_t statistics{};
    bool ended = false;
    // The decoder looks ahead, and so needs something after the last EOL.
    Octets padded = toOctets(coded);
    padded.resize(padded.size() + 2);
    for (const std::uint8_t octet : padded) {
        ended = t4_rx_put_byte(decoder.get(), octet) != 0;
        t4_rx_get_transfer_statistics(decoder.get(), &statistics);
        if (statistics.length > maxPageRows || m_rows + statistics.length > maxRecordingRows)
            return fail(ErrorCode::TooLarge, "The recording has more than {} rows on a page, or {} in all.",
                        maxPageRows, maxRecordingRows);
        if (ended)
            break;
    }
    if (t4_rx_end_page(decoder.get()) != 0)
        return {};
    m_rows += statistics.length;
    m_recording.pages.push_back(WILCO_TRY(file.readLast()));
    m_recording.pages.back().cutShort = !ended;
    return {};
}

Result<Recording> Listener::finish() {
    closeBlock();
    // No PPS says how many these are, but their numbers show any gap.
    m_block.count = m_round.empty() ? 0 : m_round.rbegin()->first + 1;
    m_block.frames = std::move(m_round);
    closeBlock();
    closePage();
    WILCO_TRY(m_verdict);
    if (m_recording.pages.empty())
        return fail(ErrorCode::NotFound, "{}",
                    m_imageModem ? "The recording holds a Group 3 call, but no page of it could be read."
                                 : "The recording holds no Group 3 call: the sender's DCS was not heard.");
    if (!m_recording.ended)
        m_recording.notes.emplace_back(
            "The end of the call (EOP) is not in the recording, so further pages may be missing.");
    return std::move(m_recording);
}

} // namespace wilco::group3
