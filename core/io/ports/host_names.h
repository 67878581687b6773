#pragma once

#include "core/io/files/convert.h"

#include <QHostAddress>

#include <functional>

/// Host names. Each look-up has a thread of its own, so a slow name server holds up neither the engine nor a
/// link. The answers are shared by the whole process, and any thread may ask.
namespace wilco::ports {

/// By its spelling alone. "10.1" is a mistyped IP address, and no name.
bool isHostName(const QString& text);

/// What is known of a name just now.
struct HostLookup {
    QString name;
    /// The last that were found. They outlast a failure, as a net may outlast its name server.
    QList<QHostAddress> addresses;
    /// Why the last look-up failed; empty if it did not.
    QString fault;
    /// Since when a look-up has been under way.
    Deadline underWaySince;

    /// The first address of that IP version, or a sentence on why there is none.
    [[nodiscard]] Result<QHostAddress> addressFor(QAbstractSocket::NetworkLayerProtocol version) const;
};

/// Never waits. Starts a look-up if the last answer is older than `maxAge`, or was a failure some seconds
/// ago.
HostLookup lookUp(const QString& name, Duration maxAge);

/// Every name that has been asked for.
QStringList namesLookedUp();

/// For a port that cannot open without it. Waits a moment the first time; after that, ask again later.
Result<QHostAddress>
ownAddressNamed(const QString& name,
                QAbstractSocket::NetworkLayerProtocol preferred = QAbstractSocket::IPv4Protocol);

/// False only when a recent look-up says otherwise.
bool mayBeAddressOf(const QString& name, const QHostAddress& address);

/// Whether `host` is the IP address `address`, or a name that is known to stand for it.
bool isSameHost(const QString& host, const QString& address);

/// It may block. The error is the bare cause, such as "Name or service not known".
using Resolver = std::function<Result<QList<QHostAddress>>(const QString& name)>;

/// For tests: takes the place of the system's resolver, and forgets every answer.
void useResolver(Resolver resolver);

} // namespace wilco::ports
