#include "core/station/context/clock.h"

#include "core/station/context/labels.h"
#include "core/store/deliveries.h"

#include <ctime>

namespace wilco::station {
namespace {

using namespace std::chrono_literals;

/// Less than this is rounding, or a small correction that no timer would feel.
constexpr auto smallestStep = 500ms;

std::chrono::milliseconds uptimeNow() {
    timespec time{};
    ::clock_gettime(CLOCK_BOOTTIME, &time);
    return std::chrono::floor<std::chrono::milliseconds>(std::chrono::seconds(time.tv_sec) +
                                                         std::chrono::nanoseconds(time.tv_nsec));
}

} // namespace

EvenClock::EvenClock(std::function<Reading()> read) : m_read(std::move(read)) {
    catchUp();
}

EvenClock::Reading EvenClock::readMachine() {
    for (;;) { // A thread that is held up between the two clocks would see a step.
        const Reading reading{.timeOfDay = utcNow(), .uptime = uptimeNow()};
        if (std::chrono::abs(utcNow() - reading.timeOfDay) < smallestStep / 10)
            return reading;
    }
}

std::optional<std::chrono::milliseconds> EvenClock::catchUp() {
    const Reading reading = m_read();
    const UtcTime start = reading.timeOfDay - reading.uptime;
    const std::chrono::milliseconds step = start - std::exchange(m_start, start);
    return std::chrono::abs(step) < smallestStep ? std::nullopt : std::optional(step);
}

void recordClockStep(Context& context, std::chrono::milliseconds step) {
    store::shiftTimers(context.db(), step);
    const QString sentence =
        step < 0ms ? StationText::tr("The clock was set back by %1. Timers keep their length.")
                   : StationText::tr("The clock was set forward by %1. Timers keep their length.");
    context.log(
        {.text = sentence.arg(spanText(std::chrono::round<std::chrono::seconds>(std::chrono::abs(step))))});
}

void checkClockAtStart(Context& context) {
    const QList<store::LogEntry> last = store::listLog(context.db(), {.limit = 1});
    const bool behind = !last.isEmpty() && last.first().time - context.now() >= smallestStep;
    if (store::shortenTimers(context.db(), context.now()) > 0 || behind)
        context.log({.text = StationText::tr(
                         "The clock was set back while the station was stopped. No timer runs longer "
                         "than its length.")});
}

} // namespace wilco::station
