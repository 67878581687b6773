#include "core/links/stream/stall.h"

namespace wilco::links {
namespace {
constexpr std::chrono::seconds stallShownAfter{2};
constexpr std::chrono::seconds stallAlarmAfter{30};
} // namespace

QString StallWatch::words(const ports::Pacer& pacer, ports::StreamPort& port) {
    const Duration stalledFor = pacer.stalledFor();
    return stalledFor >= stallShownAfter && !port.clearToSend() ? port.stateText() : words(stalledFor);
}

QString StallWatch::words(Duration stalledFor) {
    const auto stalled = std::chrono::floor<std::chrono::seconds>(stalledFor);
    if (stalled < stallShownAfter)
        return {};
    return tr("The line has taken nothing for %1 s; what waits for it is kept.").arg(stalled.count());
}

void StallWatch::watch(Duration stalledFor, bool trafficWaits) {
    m_alarmed = stalledFor >= stallAlarmAfter && (trafficWaits || m_alarmed);
}

QString StallWatch::trouble() const {
    if (!m_alarmed)
        return {};
    return tr("The line has taken nothing for %1 s, and traffic waits. Check the adapter or modem.")
        .arg(stallAlarmAfter.count());
}

} // namespace wilco::links
