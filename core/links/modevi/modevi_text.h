#pragma once

#include "core/links/link_type.h"
#include "core/protocols/modevi/terminal.h"

#include <QCoreApplication>
#include <QMap>

namespace wilco::links {

/// A terminal's states, events and figures as an operator reads them.
class ModeViText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::ModeVi)
public:
    static QString of(modevi::Alarm alarm);
    static QString of(modevi::Rejection cause);
    static QString of(modevi::Setback cause);
    static QString sending(const modevi::Transmitter& transmitter);
    static QString receiving(const modevi::Terminal& terminal);
    static QString letters(const std::vector<modevi::BlockState>& map);

    static QList<Metric> metrics();
    static QMap<QString, double> metricsOf(const modevi::Terminal& terminal);
};

} // namespace wilco::links
