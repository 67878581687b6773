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

    /// The text of an alarm, once for each long stall that holds up traffic; otherwise empty.
    QString alarm(const ports::Pacer& pacer, bool trafficWaits);

private:
    bool m_alarmed = false;
};

} // namespace wilco::links
