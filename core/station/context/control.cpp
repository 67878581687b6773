#include "core/station/context/control.h"

#include <QJsonDocument>
#include <QLocalServer>
#include <QLocalSocket>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

namespace wilco::station {

class ControlSocket::Address {
public:
    explicit Address(const Folder& folder)
        : m_folder(::open(QFile::encodeName(folder.path).constData(), O_PATH | O_CLOEXEC)) {
        ::fstat(m_folder, &m_status);
    }
    ~Address() { ::close(m_folder); }
    Q_DISABLE_COPY_MOVE(Address)

    /// A socket's path may have only 107 characters, so the folder is named through a descriptor.
    [[nodiscard]] QString path() const { return u"/proc/self/fd/%1/control.sock"_qs.arg(m_folder); }
    /// In Linux's abstract namespace, for a folder in which no socket can be made.
    [[nodiscard]] QString spareName() const {
        return u"wilco-%1-%2"_qs.arg(m_status.st_dev).arg(m_status.st_ino);
    }

    /// An abstract socket has no permissions, so each end asks who the other is.
    [[nodiscard]] bool trusts(const QLocalSocket& socket) const {
        ucred peer{};
        socklen_t size = sizeof peer;
        return ::getsockopt(static_cast<int>(socket.socketDescriptor()), SOL_SOCKET, SO_PEERCRED, &peer,
                            &size) == 0 &&
               (peer.uid == m_status.st_uid || peer.uid == ::geteuid() || peer.uid == 0);
    }

private:
    int m_folder;
    struct stat m_status{};
};

Result<EngineLock> EngineLock::take(const Folder& folder) {
    const auto alreadyRunning = [&] {
        return failWith(ErrorCode::Refused,
                        StationText::tr("The station in %1 is already running, in a window or in "
                                        "\"wilco-cli run\". Stop that first.")
                            .arg(folder.path));
    };
    EngineLock lock;
    // Some network file systems lock no folder; there the file's lock must do.
    const int descriptor = ::open(QFile::encodeName(folder.path).constData(), O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0 && lock.m_folder->open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle) &&
        ::flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return alreadyRunning();

    QFile& file = *lock.m_file;
    file.setFileName(folder.lock());
    if (!(file.exists() ? file.open(QIODevice::ReadOnly)
                        : file.open(QIODevice::ReadWrite, QFile::ReadOwner | QFile::WriteOwner)))
        return failWith(ErrorCode::Io,
                        StationText::tr("Cannot write in %1: %2.").arg(folder.path, file.errorString()));
    if (::flock(file.handle(), LOCK_EX | LOCK_NB) == 0)
        return lock;
    if (errno != EWOULDBLOCK)
        return fail(ErrorCode::Io, "Cannot lock {}: {}.", folder.lock(), qt_error_string(errno));
    return alreadyRunning();
}

ControlSocket::ControlSocket() = default;
ControlSocket::~ControlSocket() = default;

Result<std::unique_ptr<ControlSocket>> ControlSocket::listen(const Folder& folder,
                                                             std::function<QJsonObject()> onVisit) {
    std::unique_ptr<ControlSocket> control(new ControlSocket);
    control->m_address = std::make_unique<Address>(folder);
    control->m_server = std::make_unique<QLocalServer>();
    const Address* address = control->m_address.get();
    QLocalServer* server = control->m_server.get();
    QFile::remove(address->path()); // The caller holds the lock, so this can only be a crashed engine's.
    if (server->listen(address->path())) {
        QFile::setPermissions(address->path(), QFile::ReadOwner | QFile::WriteOwner);
    } else {
        server->setSocketOptions(QLocalServer::AbstractNamespaceOption);
        if (!server->listen(address->spareName()))
            return fail(ErrorCode::Io, "Cannot open the control socket in {}: {}.", folder.path,
                        server->errorString());
    }

    QObject::connect(server, &QLocalServer::newConnection, server, [=, onVisit = std::move(onVisit)] {
        while (QLocalSocket* visitor = server->nextPendingConnection()) {
            QObject::connect(visitor, &QLocalSocket::disconnected, visitor, &QObject::deleteLater);
            if (address->trusts(*visitor))
                visitor->write(QJsonDocument(onVisit()).toJson(QJsonDocument::Compact));
            visitor->disconnectFromServer();
        }
    });
    return control;
}

std::optional<QJsonObject> visitEngine(const Folder& folder) {
    constexpr int timeoutMs = 10'000;
    const ControlSocket::Address address(folder);
    QLocalSocket socket;
    const auto reaches = [&](const QString& name, QLocalSocket::SocketOption option) {
        socket.abort();
        socket.setSocketOptions(option);
        socket.connectToServer(name, QIODevice::ReadOnly);
        return socket.waitForConnected(timeoutMs) && address.trusts(socket);
    };
    if (!reaches(address.path(), QLocalSocket::NoOptions) &&
        !reaches(address.spareName(), QLocalSocket::AbstractNamespaceOption))
        return std::nullopt;
    QByteArray report;
    while (socket.waitForReadyRead(timeoutMs))
        report += socket.readAll();
    return QJsonDocument::fromJson(report + socket.readAll()).object();
}

} // namespace wilco::station
