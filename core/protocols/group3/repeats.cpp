#include "core/protocols/group3/repeats.h"

#include "core/protocols/group3/audio.h"

#define SPANDSP_EXPOSE_INTERNAL_STRUCTURES
#include <spandsp.h>

namespace wilco::group3 {
namespace {
constexpr int spandspTries = 3;
/// Long enough for several repeats, even of DCS with its training.
constexpr int maxOvertime = 30 * sampleRate;
} // namespace

int controlField(OctetView frame) {
    return frame.size() > 2 ? frame[2] & 0xFE : T30_NULL;
}

int postMessageCommand(OctetView frame) {
    return controlField(frame) == T30_PPS ? controlField(frame.subspan(1)) : controlField(frame);
}

void RepeatedCommands::onIncoming(t30_state_t& t30, OctetView frame) {
    const int field = controlField(frame);
    m_overtime = 0;
    if (field == T30_TSI || field == T30_CSI)
        return;
    // DIS again is no answer to DCS.
    if (field != T30_DIS)
        m_tries = 0;
    // The receiver counts its answers to these as tries of its own.
    if (field == T30_MPS || field == T30_EOP)
        t30.retries = 0;
    if (field == m_command)
        t30.state = m_state;
    // The training check that follows DCS always has the long training sequence.
    if (field == T30_DCS)
        t30.short_train = 0;
    m_command = field == T30_DCS || field == T30_PPS ? std::optional(field) : std::nullopt;
    m_state = t30.state;
    // After these the timer has work to do: it answers a lost training check, or starts phase B or E.
    const int next = postMessageCommand(frame);
    if (field == T30_DCS || next == T30_EOM || next == T30_EOP)
        m_commandDue = false;
}

void RepeatedCommands::onOutgoing(t30_state_t& t30, OctetView frame) {
    switch (controlField(frame)) {
    // Without ECM pages have no numbers, and after a long wait a page that was lost whole would be confirmed.
    case T30_CFR:
    case T30_PPR: m_commandDue = t30.error_correcting_mode != 0; break;
    case T30_DIS:
    case T30_DCS:
    case T30_PPS:
    case T30_MPS:
    case T30_EOP:
        if (++m_tries + spandspTries - 1 <= commandTries)
            t30.retries = 0;
        break;
    default: break;
    }
}

void RepeatedCommands::beforeAudio(t30_state_t& t30, int samples) {
    if (m_commandDue && t30.timer_t2_t4 > 0 && t30.timer_t2_t4 <= samples && m_overtime < maxOvertime) {
        t30.timer_t2_t4 += samples;
        m_overtime += samples;
    }
}

} // namespace wilco::group3
