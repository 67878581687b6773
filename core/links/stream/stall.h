#pragma once

#include "core/io/ports/pacer.h"

#include <QCoreApplication>

namespace wilco::links {

/// Tells the operator of a port that is up but lets nothing out, as an adapter does while its radio is busy.
class StallWatch {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Stream)
public:
    /// Why nothing moves; empty unless the pacer is stalled.
    static QString words(const ports::Pacer& pacer, ports::StreamPort& port);
    static QString words(Duration stalledFor);

    void watch(const ports::Pacer& pacer, bool trafficWaits) { watch(pacer.stalledFor(), trafficWaits); }
    void watch(Duration stalledFor, bool trafficWaits);
    /// For LineCondition::trouble: empty unless a long stall holds up traffic.
    [[nodiscard]] QString trouble() const;

private:
    bool m_alarmed = false;
};

} // namespace wilco::links
