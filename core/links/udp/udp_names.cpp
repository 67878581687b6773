#include "core/links/udp/udp_names.h"

#include "core/io/ports/host_names.h"

namespace wilco::links {
namespace {

constexpr std::chrono::milliseconds namePoll{20};
/// Less than the shortest retransmission timer, so that whatever is sent again has its name looked up again.
constexpr std::chrono::seconds nameAgeForSending{4};
/// After this, the address that the name had before serves.
constexpr std::chrono::milliseconds waitForFreshAddress{500};
/// As for a host that is switched off.
constexpr std::chrono::seconds longestWaitForName{30};

constexpr std::chrono::seconds nameAgeForHearing{30};
constexpr std::chrono::seconds knownNamesInterval{1};
/// A flood of unknown hosts must cost next to nothing.
constexpr std::chrono::milliseconds knownNamesPause{50};

} // namespace

JobsByName::JobsByName(const UdpAddress& own, Found found) : m_own(own), m_found(std::move(found)) {
    m_poll.setInterval(namePoll);
    m_poll.callOnTimeout(&m_poll, [this] { check(); });
}

void JobsByName::add(const Job& job, const UdpAddress& to) {
    m_waiting.emplace(job.precedence, Waiting{job, to, steadyNow()});
    check();
}

void JobsByName::cancel(JobId id) {
    std::erase_if(m_waiting, [id](const auto& entry) { return entry.second.job.id == id; });
}

void JobsByName::check() {
    const Instant now = steadyNow();
    // One answer for each name, so that its jobs keep their order.
    std::map<QString, ports::HostLookup> answers;
    std::vector<std::pair<Job, Result<UdpAddress>>> ready;
    m_obstacle.clear();
    for (auto next = m_waiting.begin(); next != m_waiting.end();) {
        const auto place = next++;
        auto& [job, to, since] = place->second;
        if (!answers.contains(to.name))
            answers[to.name] = ports::lookUp(to.name, nameAgeForSending);
        const ports::HostLookup& known = answers[to.name];
        const Result<QHostAddress> host = known.addressFor(m_own.host.protocol());
        if (host && known.underWaySince && now - *known.underWaySince < waitForFreshAddress)
            continue;
        if (!host && now - since < longestWaitForName) {
            m_obstacle = toQString(host.error().message);
            continue;
        }
        to.host = host.value_or(QHostAddress());
        ready.emplace_back(std::move(job), host ? Result<UdpAddress>(to) : tl::unexpected(host.error()));
        m_waiting.erase(place);
    }
    if (m_waiting.empty())
        m_poll.stop();
    else if (!m_poll.isActive())
        m_poll.start();
    for (const auto& [job, to] : ready)
        m_found(job, to);
}

KnownNames::KnownNames(std::function<bool(const QString&)> admits) : m_admits(std::move(admits)) {
    m_timer.callOnTimeout(&m_timer, [this] { refresh(); });
    m_timer.start(knownNamesInterval);
}

bool KnownNames::include(const QHostAddress& address) {
    if (steadyNow() - m_refreshed >= knownNamesPause)
        refresh();
    return m_addresses.contains(address);
}

void KnownNames::refresh() {
    m_addresses.clear();
    if (m_admits({}))
        return; // It hears everyone.
    m_refreshed = steadyNow();
    for (const QString& name : ports::namesLookedUp())
        if (m_admits(name))
            for (const QHostAddress& address : ports::lookUp(name, nameAgeForHearing).addresses)
                m_addresses.insert(address);
}

} // namespace wilco::links
