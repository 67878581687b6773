#pragma once

#include "core/engine/rounds.h"

namespace wilco::station {

/// One link as the engine runs it. A change of its settings makes a new one.
struct Engine::RunningLink {
    RunningLink(const links::LinkType& linkType, links::LinkSettings asStored,
                const links::LinkSettings& complete, QString stationName)
        : type(linkType), stored(std::move(asStored)), settings(complete), station(std::move(stationName)),
          dispatcher(linkType, complete) {}

    [[nodiscard]] bool isOpen() const { return thread && thread->isOpen(); }

    const links::LinkType& type;
    links::LinkSettings stored;
    links::LinkSettings settings; ///< With every option.
    QString station;
    Dispatcher dispatcher;
    /// Null while the link is stopped, or its settings are unusable.
    std::unique_ptr<LinkThread> thread;
    QString fault;
    /// The station's own figures, to add to the driver's.
    QMap<QString, double> metrics;
    qint64 queued = 0;
};

} // namespace wilco::station
