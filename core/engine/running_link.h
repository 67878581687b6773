#pragma once

#include "core/engine/link_driver.h"
#include "core/station/outbound/dispatcher.h"

namespace wilco::station {

/// One link as the engine runs it. A change of its settings makes a new one.
struct RunningLink {
    RunningLink(const links::LinkType& linkType, links::LinkSettings asStored,
                const links::LinkSettings& complete, QString stationName)
        : type(linkType), stored(std::move(asStored)), settings(complete), station(std::move(stationName)),
          dispatcher(linkType, complete) {}

    [[nodiscard]] bool isOpen() const { return driver && driver->isOpen(); }

    const links::LinkType& type;
    links::LinkSettings stored;
    links::LinkSettings settings; ///< With every option.
    QString station;
    Dispatcher dispatcher;
    /// Null while the link is stopped, or its settings are unusable.
    std::unique_ptr<LinkDriver> driver;
    links::LinkStatus status; ///< As the driver last reported it.
    /// Its alarm was raised, and the fault has not ended.
    bool ailing = false;
    /// For how many heartbeats it has not been up.
    int beatsDown = 0;
    QString fault; ///< Why its settings are unusable.
    /// The station's own metrics, to add to the driver's.
    QMap<QString, double> metrics;
    qint64 queued = 0; ///< The length of its queue in the store.
};

} // namespace wilco::station
