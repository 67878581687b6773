#include "core/protocols/group3/call.h"

#include <spandsp.h>

#include <algorithm>
#include <utility>

namespace wilco::group3 {
namespace {

/// Ends a call that something holds open without ever finishing a page.
constexpr Duration maxPageTime = std::chrono::minutes(60);
/// Longer than any of T.30's own waits once a call is under way. spandsp can be left with no timer running.
constexpr Duration maxSilence = std::chrono::seconds(40);

Ending endingOf(int completion) {
    const auto within = [completion](int first, int last) {
        return completion >= first && completion <= last;
    };
    if (within(T30_ERR_INCOMPATIBLE, T30_ERR_NOSIZESUPPORT))
        return Ending::Incompatible;
    if (within(T30_ERR_RX_DCNWHY, T30_ERR_RX_DCNNORTN))
        return Ending::FarEndHungUp;
    if (within(T30_ERR_TX_PHBDEAD, T30_ERR_TX_T5EXP) || within(T30_ERR_RX_NOCARRIER, T30_ERR_RX_T2EXP))
        return Ending::FarEndSilent;
    if (within(T30_ERR_FILEERROR, T30_ERR_NOMEM))
        return Ending::Local;
    switch (completion) {
    case T30_ERR_OK: return Ending::Complete;
    case T30_ERR_T0_EXPIRED:
    case T30_ERR_T1_EXPIRED: return Ending::NoAnswer;
    case T30_ERR_CANNOT_TRAIN: return Ending::CannotTrain;
    case T30_ERR_TX_BADPG:
    case T30_ERR_TX_GOTDCN: return Ending::FarEndHungUp;
    case T30_ERR_RETRYDCN:
    case T30_ERR_CALLDROPPED: return Ending::FarEndSilent;
    default: return Ending::Protocol;
    }
}

} // namespace

std::string summarise(OctetView frame) {
    return fmt::format("T.30 {}", frame.size() > 2 ? t30_frametype(frame[2]) : "fragment");
}

Trace dissect(OctetView frame) {
    Trace trace;
    trace.open(summarise(frame), 0);
    if (frame.size() > 2) {
        trace.add("Address", 0, 8, toHex(frame.first(1)));
        trace.add("Control", 8, 8, toHex(frame.subspan(1, 1)),
                  (frame[1] & 0x10) != 0 ? "final frame" : "more follow");
        trace.add("Facsimile control field", 16, 8, toHex(frame.subspan(2, 1)), t30_frametype(frame[2]));
    }
    if (frame.size() > 3)
        trace.add("Facsimile information field", 24, (frame.size() - 3) * 8, toHex(frame.subspan(3)));
    trace.close(frame.size() * 8);
    return trace;
}

Result<std::unique_ptr<Call>> Call::place(const CallSettings& settings, const PageSource& pages, int first,
                                          int end, PageSource standard) {
    std::unique_ptr<Call> call(new Call);
    WILCO_TRY(call->m_file.write(pages, first, end));
    call->m_standardPages = std::move(standard);
    call->m_firstPage = first;
    call->m_pagesToSend = end - first;
    WILCO_TRY(call->start(settings, true));
    return call;
}

Result<std::unique_ptr<Call>> Call::answer(const CallSettings& settings) {
    std::unique_ptr<Call> call(new Call);
    WILCO_TRY(call->start(settings, false));
    return call;
}

Result<> Call::start(const CallSettings& settings, bool sending) {
    m_fax = fax_init(nullptr, sending ? 1 : 0);
    if (!m_fax)
        return fail(ErrorCode::Io, "There is no memory for a Group 3 call.");
    m_status.sending = sending;
    fax_set_transmit_on_idle(m_fax, 1);
    t30_state_t* t30 = fax_get_t30_state(m_fax);
    t30_set_tx_ident(t30, settings.identifier.substr(0, T30_MAX_IDENT_LEN).c_str());
    t30_set_ecm_capability(t30, settings.ecm ? 1 : 0);
    t30_set_supported_compressions(t30, T30_SUPPORT_T4_1D_COMPRESSION | T30_SUPPORT_T4_2D_COMPRESSION |
                                            (settings.ecm ? T30_SUPPORT_T6_COMPRESSION : 0));
    t30_set_supported_modems(t30, T30_SUPPORT_V27TER | (settings.maxSpeed >= 9600 ? T30_SUPPORT_V29 : 0) |
                                      (settings.maxSpeed >= 14400 ? T30_SUPPORT_V17 : 0));
    if (!sending && !settings.offersFine)
        t30_set_supported_resolutions(t30, T30_SUPPORT_STANDARD_RESOLUTION | T30_SUPPORT_R8_RESOLUTION);
    if (sending)
        t30_set_tx_file(t30, m_file.path(), -1, -1);
    else
        t30_set_rx_file(t30, m_file.path(), -1);
    t30_set_phase_e_handler(
        t30,
        [](t30_state_t*, void* call, int completion) { static_cast<Call*>(call)->m_completion = completion; },
        this);
    t30_set_real_time_frame_handler(
        t30,
        [](t30_state_t*, void* call, int incoming, const std::uint8_t* frame, int length) {
            static_cast<Call*>(call)->onFrame(incoming != 0, {frame, static_cast<std::size_t>(length)});
        },
        this);
    return {};
}

Call::~Call() {
    if (m_fax)
        fax_free(m_fax);
}

/// spandsp would end the call. It opens the file only after it has heard DIS, so the pages can still change.
void Call::fallBackIfNeeded(OctetView dis) {
    // Bit 15 of T.30's Table 2, after the address, control and FCF octets.
    constexpr std::size_t fineOctet = 4;
    constexpr std::uint8_t fineBit = 0x40;
    if (!m_standardPages || m_status.phase >= Phase::Training || dis.size() <= fineOctet ||
        (dis[fineOctet] & fineBit) != 0)
        return;
    m_status.fellBack = true;
    const Result<> written =
        m_file.write(std::exchange(m_standardPages, nullptr), m_firstPage, m_firstPage + m_pagesToSend);
    if (!written)
        hangUp(Ending::Local, written.error().message);
}

void Call::onFrame(bool incoming, OctetView frame) {
    if (incoming) {
        if (controlField(frame) == T30_DIS)
            fallBackIfNeeded(frame);
        m_repeats.onIncoming(*fax_get_t30_state(m_fax), frame);
        if (!m_status.sending)
            m_check.onIncoming(*fax_get_t30_state(m_fax), frame);
        m_lastPage = postMessageCommand(frame) == T30_EOP;
    } else {
        m_repeats.onOutgoing(*fax_get_t30_state(m_fax), frame);
        if (std::optional<ReceivedPage> refused = m_check.onOutgoing(frame))
            m_page = std::move(refused);
        m_allReceived = m_allReceived || (m_lastPage && controlField(frame) == T30_MCF);
    }
    switch (controlField(frame)) {
    case T4_FCD: return; // Image data under ECM, and T4_RCP which ends it.
    case T30_DIS: m_status.phase = Phase::Negotiating; break;
    case T30_DCS: m_status.phase = Phase::Training; break;
    case T30_PPR: ++m_status.repeats; [[fallthrough]];
    case T30_CFR:
    case T30_MCF: m_status.phase = Phase::Page; break;
    case T30_MPS:
    case T30_EOM:
    case T30_EOP:
    case T30_PPS: m_status.phase = Phase::Confirming; break;
    // spandsp counts such a page as sent, and goes on.
    case T30_RTN:
    case T30_PIN:
    case T30_EOR: m_refused = true; break;
    case T30_DCN: m_status.phase = Phase::Ending; break;
    default: break;
    }
    m_frames.push_back({!incoming, toOctets(frame)});
}

void Call::hear(Audio audio) {
    // In short pieces, so that no two pages can end in one.
    for (std::size_t at = 0; at < audio.samples.size() && !m_status.ending; at += packetSamples) {
        const auto count = static_cast<int>(std::min(packetSamples, audio.samples.size() - at));
        m_repeats.beforeAudio(*fax_get_t30_state(m_fax), count);
        if (!m_status.sending)
            m_check.beforeAudio(*fax_get_t30_state(m_fax), std::span(audio.samples).subspan(at, count),
                                audio.lost);
        if (audio.lost)
            fax_rx_fillin(m_fax, count);
        else
            fax_rx(m_fax, &audio.samples[at], count);
        m_sinceLastPage += count * sampleTime;
        const bool quiet = isQuiet(std::span(audio.samples).subspan(at, count));
        m_silence =
            quiet && m_status.phase != Phase::Connecting ? m_silence + count * sampleTime : Duration{};
        update();
    }
}

void Call::speak(Samples& samples) {
    if (m_status.ending)
        return;
    fax_tx(m_fax, samples.data(), static_cast<int>(samples.size()));
    if (!isQuiet(samples))
        m_silence = {};
    update();
}

void Call::update() {
    t30_state_t* t30 = fax_get_t30_state(m_fax);
    t30_stats_t statistics{};
    t30_get_transfer_statistics(t30, &statistics);
    if (m_status.phase >= Phase::Training && m_status.phase != Phase::Ending) {
        m_status.speed = statistics.bit_rate;
        m_status.ecm = statistics.error_correcting_mode != 0;
    }
    if (const char* identifier = t30_get_rx_ident(t30))
        m_status.farIdentifier = identifier;

    const int pages = m_status.sending ? statistics.pages_tx : statistics.pages_rx;
    if (pages > m_status.pages && !(m_status.sending && m_refused)) {
        m_sinceLastPage = {};
        if (!m_status.sending) {
            Result<ReceivedPage> page = m_file.readLast();
            if (!page) {
                hangUp(Ending::Local, page.error().message);
                return;
            }
            m_check.judge(*page);
            m_page = std::move(*page);
        }
        m_status.pages = pages;
    }

    if (m_completion) {
        const Ending ending = endingOf(*m_completion);
        // The last page's confirmation decides, whatever became of the closing DCN.
        if (m_status.sending && m_status.pages == m_pagesToSend)
            hangUp(Ending::Complete);
        else if (m_refused)
            hangUp(Ending::PageRefused);
        else if (ending == Ending::Complete)
            hangUp(m_status.sending ? Ending::Protocol : Ending::Complete);
        else
            hangUp(ending, t30_completion_code_to_str(*m_completion));
    } else if (m_silence > maxSilence) {
        hangUp(Ending::FarEndSilent);
    } else if (statistics.length > maxPageRows || pages > maxCallPages || m_sinceLastPage > maxPageTime) {
        hangUp(Ending::TooLong);
    }
}

void Call::hangUp(Ending why, std::string detail) {
    if (m_status.ending)
        return;
    // A receiver that has confirmed the last page has the whole fax, whatever became of the closing DCN.
    if (m_allReceived && !m_refused && why != Ending::Local) {
        m_status.ending = Ending::Complete;
        return;
    }
    m_status.ending = why;
    m_status.detail = std::move(detail);
}

std::optional<ReceivedPage> Call::takePage() {
    return std::exchange(m_page, std::nullopt);
}

std::vector<ControlFrame> Call::takeFrames() {
    return std::exchange(m_frames, {});
}

} // namespace wilco::group3
