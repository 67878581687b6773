#pragma once

#include "core/base/time.h"

#include <QString>

namespace wilco::station {

/// Where the station's receiver says that it is.
struct Fix {
    /// Degrees on WGS 84.
    double latitude = 0;
    double longitude = 0;
    /// When it came, by the station's clock.
    UtcTime time;
    /// In metres above sea level, degrees from true north, and km/h.
    std::optional<double> elevation;
    std::optional<double> course;
    std::optional<double> speed;

    bool operator==(const Fix&) const = default;
};

/// What only the running engine knows about the position receiver.
struct ReceiverReport {
    /// As in the settings; empty if there is none.
    QString source;
    /// The last, however old.
    std::optional<Fix> fix;
    /// Whether that fix is recent enough to be used.
    bool current = false;
    /// Why it is not, or what else the operator should know.
    QString remark;

    bool operator==(const ReceiverReport&) const = default;
};

} // namespace wilco::station
