#pragma once

#include "core/station/context/context.h"

#include <QFile>

class QLocalServer;

/// How other programs find the running engine. Commands go through the store, never through here.
namespace wilco::station {

/// Held by the one engine of a folder. The system releases it however the process ends.
class EngineLock {
public:
    static Result<EngineLock> take(const Folder& folder);

private:
    EngineLock() = default;

    /// The folder's own lock holds even if "engine.lock" is removed. Earlier versions know only the file's.
    std::unique_ptr<QFile> m_folder = std::make_unique<QFile>();
    std::unique_ptr<QFile> m_file = std::make_unique<QFile>();
};

/// The socket "control.sock". A visit makes the engine look at the store, and is answered with its report.
class ControlSocket {
public:
    static Result<std::unique_ptr<ControlSocket>> listen(const Folder& folder,
                                                         std::function<QJsonObject()> onVisit);
    ~ControlSocket();

private:
    class Address;
    friend std::optional<QJsonObject> visitEngine(const Folder& folder);
    ControlSocket();

    std::unique_ptr<Address> m_address;
    std::unique_ptr<QLocalServer> m_server;
};

/// Wakes the folder's engine and gives its report; empty if none is running.
std::optional<QJsonObject> visitEngine(const Folder& folder);

} // namespace wilco::station
