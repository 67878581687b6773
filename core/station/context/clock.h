#pragma once

#include "core/station/context/context.h"

/// Timers keep their length, whatever is done to the machine's clock.
namespace wilco::station {

/// The time of day, which moves evenly between two calls of catchUp(). The engine calls that as a round
/// begins, so that no round sees a step before its timers have been moved by it.
class EvenClock {
public:
    struct Reading {
        UtcTime timeOfDay;
        /// Since the machine started. It never steps, and it counts a suspend.
        std::chrono::milliseconds uptime;
    };

    explicit EvenClock(std::function<Reading()> read = readMachine);

    [[nodiscard]] UtcTime now() const { return m_start + m_read().uptime; }

    /// Takes the machine's time of day again. Gives the step that it has made, if it has made one.
    std::optional<std::chrono::milliseconds> catchUp();

private:
    static Reading readMachine();

    std::function<Reading()> m_read;
    UtcTime m_start; ///< The time of day at which the uptime was zero.
};

void recordClockStep(Context& context, std::chrono::milliseconds step);

/// At a start: the clock may have been set back while nobody watched it.
void checkClockAtStart(Context& context);

} // namespace wilco::station
