#pragma once

#include "core/station/context/report.h"

#include <QCoreApplication>

namespace wilco::widgets {

/// One link at a glance: whether it works, what it is doing, what waits and why, and when it last heard
/// anyone.
class LinkLine {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::LinkLine)
public:
    enum Column { Name, State, Doing, Waiting, Heard };

    static QStringList titles();
    static QStringList cells(const station::LinkReport& report, std::optional<UtcTime> lastHeard,
                             UtcTime now);

private:
    static QString doing(const station::LinkReport& report);
    static QString waiting(const station::LinkReport& report);
    static QString since(UtcTime time, UtcTime now);
};

} // namespace wilco::widgets
