#include "core/station/control.h"

#include <QJsonDocument>
#include <QLocalServer>
#include <QLocalSocket>

#include <cstring>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace wilco::station {

/// A socket's path may have only 107 characters, so the folder is named through a descriptor.
class ControlSocket::Path {
public:
    explicit Path(const Folder& folder)
        : m_folder(::open(QFile::encodeName(folder.path).constData(), O_PATH | O_CLOEXEC)) {}
    ~Path() { ::close(m_folder); }
    Q_DISABLE_COPY_MOVE(Path)

    [[nodiscard]] QString text() const { return u"/proc/self/fd/%1/control.sock"_qs.arg(m_folder); }

private:
    int m_folder;
};

Result<EngineLock> EngineLock::take(const Folder& folder) {
    auto file = std::make_unique<QFile>(folder.lock());
    if (!file->open(QIODevice::ReadWrite, QFile::ReadOwner | QFile::WriteOwner))
        return failWith(ErrorCode::Io,
                        Say::tr("Cannot write in %1: %2.").arg(folder.path, file->errorString()));
    if (::flock(file->handle(), LOCK_EX | LOCK_NB) == 0)
        return EngineLock(std::move(file));
    if (errno != EWOULDBLOCK)
        return fail(ErrorCode::Io, "Cannot lock {}: {}.", folder.lock(), qt_error_string(errno));
    return failWith(ErrorCode::Refused, Say::tr("The station in %1 is already running, in a window or in "
                                                "\"wilco-cli run\". Stop that first.")
                                            .arg(folder.path));
}

ControlSocket::ControlSocket() = default;
ControlSocket::~ControlSocket() = default;

Result<std::unique_ptr<ControlSocket>> ControlSocket::listen(const Folder& folder,
                                                             std::function<QJsonObject()> onVisit) {
    std::unique_ptr<ControlSocket> control(new ControlSocket);
    control->m_path = std::make_unique<Path>(folder);
    control->m_server = std::make_unique<QLocalServer>();
    QLocalServer* server = control->m_server.get();
    const QString path = control->m_path->text();
    QFile::remove(path); // The caller holds the lock, so this can only be a crashed engine's.
    if (!server->listen(path) || !QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner))
        return fail(ErrorCode::Io, "Cannot open the control socket in {}: {}.", folder.path,
                    server->errorString());

    QObject::connect(server, &QLocalServer::newConnection, server, [server, onVisit = std::move(onVisit)] {
        while (QLocalSocket* visitor = server->nextPendingConnection()) {
            QObject::connect(visitor, &QLocalSocket::disconnected, visitor, &QObject::deleteLater);
            visitor->write(QJsonDocument(onVisit()).toJson(QJsonDocument::Compact));
            visitor->disconnectFromServer();
        }
    });
    return control;
}

std::optional<QJsonObject> visitEngine(const Folder& folder) {
    constexpr int patienceMs = 10'000;
    const ControlSocket::Path path(folder);
    QLocalSocket socket;
    socket.connectToServer(path.text(), QIODevice::ReadOnly);
    if (!socket.waitForConnected(patienceMs))
        return std::nullopt;
    QByteArray report;
    while (socket.waitForReadyRead(patienceMs))
        report += socket.readAll();
    return QJsonDocument::fromJson(report + socket.readAll()).object();
}

} // namespace wilco::station
