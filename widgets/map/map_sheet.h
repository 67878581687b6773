#pragma once

#include "widgets/map/chart.h"

namespace wilco::exchange {
class Paper;
}

namespace wilco::widgets {

/// The map as the window shows it, for one sheet of paper. It holds only values, so any thread may print it.
struct MapSheet {
    Chart chart;
    QStringList tileFiles;
    /// "Last hour"
    QString period;

    /// In the light theme, under the marking of the screen, and with a list of the symbols in sight.
    void print(exchange::Paper& paper) const;
};

} // namespace wilco::widgets
