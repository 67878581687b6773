#pragma once

#include "core/base/octets.h"

#include <optional>

struct t30_state_s;

namespace wilco::group3 {

/// How often a command is sent before the call is given up. T.30's three are too few on a circuit that loses
/// packets: at 1% loss half of all exchanges fail.
inline constexpr int commandTries = 10;

/// The facsimile control field, without the bit that tells which end sent it.
int controlField(OctetView frame);
/// What a frame says follows its page, such as MPS or EOP. ECM carries that inside PPS.
int postMessageCommand(OctetView frame);

/// A T.30 sender that hears no response repeats its command (T.30 5.4.2). spandsp 0.0.6 is poor at both ends
/// of that, so that a lost packet or two ends a call, and has no setting for any of it:
///
/// - Its sender counts tries over all the rounds of an ECM block, and not for each command.
/// - Its receiver hangs up on a repeated DCS or PPS, and on the third repeat of MPS or EOP.
/// - Its receiver starts the call anew after a damaged command, before the repeat can come.
class RepeatedCommands {
public:
    /// Call these with each frame, before spandsp acts on it.
    void onIncoming(t30_state_s& t30, OctetView frame);
    void onOutgoing(t30_state_s& t30, OctetView frame);
    /// Call before spandsp hears so many samples.
    void beforeAudio(t30_state_s& t30, int samples);

private:
    int m_tries = 0;
    /// The last command heard, if it may come again, and the state in which the receiver took it.
    std::optional<int> m_command;
    int m_state = 0;
    /// The receiver has asked for image data under ECM, so a command has to follow.
    bool m_commandDue = false;
    /// The samples for which its timer has been kept from running out.
    int m_overtime = 0;
};

} // namespace wilco::group3
