#pragma once

#include <QCoreApplication>

namespace wilco::station {

/// The context of every sentence that the station shows to an operator.
struct StationText {
    Q_DECLARE_TR_FUNCTIONS(StationText)
};

} // namespace wilco::station
