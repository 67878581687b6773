// The engine's dealings with its links.

#include "core/engine/running_link.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"

namespace wilco::station {
namespace {

using links::LinkState;

links::KnownHosts knownHostsOf(Desk& desk, const links::LinkSettings& link) {
    if (!link.options[option::knownOnly].toBool())
        return std::nullopt;
    QSet<QString> hosts;
    for (const store::Unit& unit : store::unitsOnLink(desk.db(), link.name))
        hosts.insert(hostOf(unit.address));
    return hosts;
}

QString whyWaiting(const LinkReport& report, const QString& storeFault) {
    if (report.queued == 0)
        return {};
    if (!storeFault.isEmpty())
        return storeFault;
    if (report.status.state == LinkState::Stopped)
        return Say::tr("The link is stopped.");
    if (report.status.waiting.isEmpty() && report.status.state != LinkState::Up)
        return report.status.words;
    return report.status.waiting;
}

} // namespace

void Engine::updateHosts(const QList<links::LinkSettings>& wanted, const QString& station) {
    // Old ports close before new ones open, since they may be the same ports.
    std::erase_if(m_hosts, [&](const auto& entry) {
        Host& host = *entry.second;
        if (wanted.contains(host.stored) && host.station == station)
            return false;
        if (host.thread)
            host.thread->stop();
        host.thread.reset();
        return true;
    });
    for (const links::LinkSettings& link : wanted)
        if (!m_hosts.contains(link.name))
            m_hosts[link.name] = makeHost(link, station);
}

void Engine::restrictHosts() {
    for (const auto& [name, host] : m_hosts)
        if (host->thread)
            host->thread->restrictTo(knownHostsOf(*m_desk, host->settings));
}

Engine::HostPtr Engine::makeHost(const links::LinkSettings& stored, const QString& station) {
    static const links::LinkType unknown;
    const Result<const links::LinkType*> type = linkTypeOf(stored.protocol);
    const Result<QJsonObject> options =
        type.and_then([&](auto* known) { return links::completeOptions(*known, stored.options); });
    links::LinkSettings settings = stored;
    settings.options = options.value_or(stored.options);
    auto host = std::make_shared<Host>(*type.value_or(&unknown), stored, settings, station);
    if (!options)
        host->fault = toQString(options.error().message);
    if (!options || stored.stopped)
        return host;

    host->thread =
        std::make_unique<LinkThread>(host->type, settings, station, knownHostsOf(*m_desk, settings));
    LinkThread* thread = host->thread.get();
    const std::weak_ptr<Host> weak = host; // The host owns the thread, so it outlives these connections.
    const QString name = stored.name;
    connect(thread, &LinkThread::arrived, this,
            [this, weak](const links::Arrival& arrival) { onArrival(weak.lock(), arrival); });
    connect(thread, &LinkThread::finished, this,
            [this, weak](links::JobId id, links::Outcome outcome, const QString& detail) {
                onFinished(weak.lock(), id, outcome, detail);
            });
    connect(thread, &LinkThread::progressed, this,
            [this, weak](links::JobId id, double fraction, const QString& words) {
                weak.lock()->outflow.progressed(id, fraction, words);
                if (!m_announceTimer.isActive())
                    m_announceTimer.start();
            });
    connect(thread, &LinkThread::statusChanged, this,
            [this, weak](LinkState before) { onStatus(*weak.lock(), before); });
    connect(thread, &LinkThread::alarmed, this, [this, name](const QString& text) {
        post({[=](Desk& desk) {
            desk.alarm({.topic = name + u'\n' + text, .text = name + u": "_qs + text, .link = name});
        }});
    });
    connect(thread, &LinkThread::noted, this, [this, name](const QString& text) {
        post({[=](Desk& desk) { desk.log({.kind = store::LogKind::Link, .text = text, .link = name}); }});
    });
    connect(thread, &LinkThread::live, this,
            [this, name](const QVariant& update) { Q_EMIT live(name, update); });
    connect(thread, &LinkThread::framesCaptured, this, &Engine::framesCaptured);
    thread->setCapturing(m_capturing);
    QCoreApplication::sendPostedEvents(thread, QEvent::MetaCall); // Its first status.
    return host;
}

void Engine::onFinished(const HostPtr& host, links::JobId id, links::Outcome outcome, const QString& detail) {
    const QList<store::DeliveryId> deliveries = host->outflow.finish(id);
    if (deliveries.isEmpty())
        return;
    if (outcome == links::Outcome::Sent || outcome == links::Outcome::Confirmed)
        host->figures[links::figure::messagesOut] += 1;
    // Kept until it is recorded, and it runs before every plan, so the job is never given out twice.
    post({[=, time = m_desk->now()](Desk& desk) {
        recordOutcome(desk, deliveries, outcome, detail, time);
        host->outflow.release(id);
    }});
}

void Engine::onStatus(const Host& host, LinkState before) {
    if (!m_announceTimer.isActive())
        m_announceTimer.start();
    const links::LinkStatus& status = host.thread->status();
    if (status.state == before)
        return;
    const QString name = host.settings.name;
    post({[name, before, state = status.state, words = status.words](Desk& desk) {
        if (state == LinkState::Fault)
            desk.alarm({.kind = store::AlarmKind::LinkLost,
                        .topic = name,
                        .text = Say::tr("Link %1 is at fault: %2").arg(name, words),
                        .link = name});
        else if (before == LinkState::Up)
            desk.alarm({.kind = store::AlarmKind::LinkLost,
                        .topic = name,
                        .text = Say::tr("Link %1 was lost: %2").arg(name, words),
                        .link = name});
        else
            desk.log({.kind = store::LogKind::Link,
                      .text = (state == LinkState::Up ? Say::tr("Link %1 is up: %2")
                                                      : Say::tr("Link %1 is open: %2"))
                                  .arg(name, words),
                      .link = name});
    }});
}

void Engine::setCapturing(bool on) {
    m_capturing = on;
    for (const auto& [name, host] : m_hosts)
        if (host->thread)
            host->thread->setCapturing(on);
}

QList<LinkReport> Engine::reports() const {
    QList<LinkReport> reports;
    for (const auto& [name, host] : m_hosts) {
        LinkReport report{host->settings, {}, host->queued, host->outflow.transfers()};
        if (host->thread)
            report.status = host->thread->status();
        else if (host->fault.isEmpty())
            report.status.words = Say::tr("Stopped by the operator");
        else
            report.status = {LinkState::Fault, host->fault};
        for (auto figure = host->figures.cbegin(); figure != host->figures.cend(); ++figure) {
            double& value = report.status.figures[figure.key()];
            value = figure.value() + (figure.key() == links::figure::acknowledgmentSeconds ? 0 : value);
        }
        if (report.status.state == LinkState::Up && !host->outflow.waiting().isEmpty())
            report.status.waiting = (report.status.waiting + u' ' + host->outflow.waiting()).trimmed();
        report.status.waiting = whyWaiting(report, m_storeFault);
        reports.append(std::move(report));
    }
    return reports;
}

} // namespace wilco::station
