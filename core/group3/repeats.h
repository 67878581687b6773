#pragma once

#include <optional>

struct t30_state_s;

namespace wilco::group3 {

/// A T.30 sender that hears no response repeats its command (T.30 5.4.2). spandsp 0.0.6 hangs up instead of
/// answering a repeated DCS or PPS, so that one lost packet can end a call. This puts its receiver back in
/// the state in which it took the command the first time.
class RepeatedCommands {
public:
    /// Call with each incoming frame's control field, before spandsp acts on the frame.
    void onFrame(t30_state_s& t30, int controlField);

private:
    std::optional<int> m_command;
    int m_state = 0;
};

} // namespace wilco::group3
