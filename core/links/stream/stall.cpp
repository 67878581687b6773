#include "core/links/stream/stall.h"

namespace wilco::links {
namespace {
constexpr std::chrono::seconds stallShownAfter{2};
constexpr std::chrono::seconds stallAlarmAfter{30};
} // namespace

QString StallWatch::words(const ports::Pacer& pacer, ports::StreamPort& port) {
    const auto stalled = std::chrono::floor<std::chrono::seconds>(pacer.stalledFor());
    if (stalled < stallShownAfter)
        return {};
    if (!port.clearToSend())
        return port.stateText();
    return tr("The line has taken nothing for %1 s; what waits for it is kept.").arg(stalled.count());
}

void StallWatch::watch(const ports::Pacer& pacer, bool trafficWaits) {
    m_alarmed = pacer.stalledFor() >= stallAlarmAfter && (trafficWaits || m_alarmed);
}

QString StallWatch::trouble() const {
    if (!m_alarmed)
        return {};
    return tr("The line has taken nothing for %1 s, and traffic waits. Check the adapter or modem.")
        .arg(stallAlarmAfter.count());
}

} // namespace wilco::links
