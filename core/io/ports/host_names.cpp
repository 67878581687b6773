#include "core/io/ports/host_names.h"

#include "core/io/ports/socket_address.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <netdb.h>

#include <condition_variable>
#include <cstring>
#include <map>
#include <mutex>
#include <thread>

namespace wilco::ports {
namespace {

struct HostNameText {
    Q_DECLARE_TR_FUNCTIONS(wilco::ports::HostNames)
};

constexpr qsizetype maxHostNameLength = 253;
constexpr int maxLookUpsAtOnce = 32;
constexpr std::chrono::seconds pauseAfterFailedLookUp{2};
/// Enough for a name in /etc/hosts. The engine waits while a link opens.
constexpr std::chrono::milliseconds ownAddressWait{250};
constexpr std::chrono::seconds ownAddressAge{2};
constexpr std::chrono::minutes recentLookUp{10};

Result<QList<QHostAddress>> askSystem(const QString& name) {
    const addrinfo hints{.ai_socktype = SOCK_DGRAM};
    addrinfo* first = nullptr;
    if (const int error = ::getaddrinfo(name.toLatin1().constData(), nullptr, &hints, &first); error != 0)
        return fail(ErrorCode::NotFound, "{}", ::gai_strerror(error));
    QList<QHostAddress> addresses;
    for (const addrinfo* one = first; one; one = one->ai_next) {
        SocketAddress address{.v6 = {}};
        std::memcpy(&address, one->ai_addr, std::min<std::size_t>(one->ai_addrlen, sizeof address));
        addresses.append(hostOf(address));
    }
    ::freeaddrinfo(first);
    return addresses;
}

/// Its threads keep it alive, since getaddrinfo() cannot be cancelled and the program must not wait for it.
class NameTable : public std::enable_shared_from_this<NameTable> {
public:
    static NameTable& shared() {
        static const auto table = std::make_shared<NameTable>();
        return *table;
    }

    HostLookup find(const QString& name, Duration maxAge, Duration firstWait = {}) {
        std::unique_lock lock(m_mutex);
        const auto [place, isNew] = m_entries.try_emplace(name, Entry{{name}});
        Entry& entry = place->second;
        // RFC 6761 6.3: it is the loopback address, whatever a name server says.
        if (name.compare(u"localhost", Qt::CaseInsensitive) == 0)
            return {name, {QHostAddress(QHostAddress::LocalHost), QHostAddress(QHostAddress::LocalHostIPv6)}};
        const Instant now = steadyNow();
        const Duration keep = entry.known.fault.isEmpty() ? maxAge : Duration(pauseAfterFailedLookUp);
        if (!entry.known.underWaySince && (!entry.answered || now - *entry.answered > keep)) {
            entry.known.underWaySince = now;
            m_queue.append(name);
            startWorker();
        }
        if (isNew && firstWait > Duration())
            m_answer.wait_for(lock, firstWait, [&] { return m_entries[name].answered.has_value(); });
        return m_entries[name].known;
    }

    QStringList names() {
        const std::lock_guard lock(m_mutex);
        QStringList all;
        for (const auto& [name, entry] : m_entries)
            all.append(name);
        return all;
    }

    void use(Resolver resolver) {
        const std::lock_guard lock(m_mutex);
        m_resolver = std::move(resolver);
        m_entries.clear();
        m_queue.clear();
        ++m_generation;
    }

private:
    struct Entry {
        HostLookup known;
        Deadline answered;
    };

    void startWorker() {
        if (m_workers == maxLookUpsAtOnce)
            return;
        ++m_workers;
        std::thread([self = shared_from_this()] { self->work(); }).detach();
    }

    void work() {
        std::unique_lock lock(m_mutex);
        while (!m_queue.isEmpty()) {
            const QString name = m_queue.takeFirst();
            const Resolver resolver = m_resolver;
            const int generation = m_generation;
            lock.unlock();
            const Result<QList<QHostAddress>> found = resolver(name);
            lock.lock();
            if (generation != m_generation)
                continue;
            Entry& entry = m_entries[name];
            entry = {{name, found.value_or(entry.known.addresses),
                      found ? QString() : toQString(found.error().message)},
                     steadyNow()};
            m_answer.notify_all();
        }
        --m_workers;
    }

    std::mutex m_mutex;
    std::condition_variable m_answer;
    Resolver m_resolver = askSystem;
    std::map<QString, Entry> m_entries;
    QStringList m_queue;
    int m_workers = 0;
    int m_generation = 0;
};

} // namespace

bool isHostName(const QString& text) {
    // The last label is no number, in decimal or in hexadecimal.
    static const QRegularExpression form(
        uR"(\A(?:\w[\w-]{0,62}\.)*(?!(?:\d+|0[xX][[:xdigit:]]*)\.?\z)\w[\w-]{0,62}\.?\z)"_qs);
    return text.size() <= maxHostNameLength && text.contains(form);
}

Result<QHostAddress> HostLookup::addressFor(QAbstractSocket::NetworkLayerProtocol version) const {
    if (const auto found = std::ranges::find(addresses, version, &QHostAddress::protocol);
        found != addresses.end())
        return *found;
    if (!fault.isEmpty())
        return failWith(ErrorCode::NotFound,
                        HostNameText::tr("Cannot look up the host name %1: %2.").arg(name, fault));
    if (addresses.isEmpty())
        return failWith(ErrorCode::NotFound, HostNameText::tr("Looking up the host name %1.").arg(name));
    return failWith(ErrorCode::NotFound,
                    HostNameText::tr("The host %1 has no %2 address, which this link needs.")
                        .arg(name, version == QAbstractSocket::IPv6Protocol ? u"IPv6"_qs : u"IPv4"_qs));
}

HostLookup lookUp(const QString& name, Duration maxAge) {
    return NameTable::shared().find(name, maxAge);
}

QStringList namesLookedUp() {
    return NameTable::shared().names();
}

Result<QHostAddress> ownAddressNamed(const QString& name, QAbstractSocket::NetworkLayerProtocol preferred) {
    const HostLookup known = NameTable::shared().find(name, ownAddressAge, ownAddressWait);
    Result<QHostAddress> address = known.addressFor(preferred);
    if (!address && !known.addresses.isEmpty())
        return known.addresses.first();
    return address;
}

bool mayBeAddressOf(const QString& name, const QHostAddress& address) {
    const HostLookup known = lookUp(name, recentLookUp);
    return known.addresses.contains(address) || (known.underWaySince && known.fault.isEmpty());
}

bool isSameHost(const QString& host, const QString& address) {
    return host == address ||
           (isHostName(host) && lookUp(host, Duration::max()).addresses.contains(QHostAddress(address)));
}

void useResolver(Resolver resolver) {
    NameTable::shared().use(std::move(resolver));
}

} // namespace wilco::ports
