// The engine's dealings with its links.

#include "core/engine/running_link.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"

namespace wilco::station {
namespace {

using links::LinkState;

links::KnownHosts knownHostsOf(Context& context, const links::LinkSettings& link) {
    if (!link.options[option::knownOnly].toBool())
        return std::nullopt;
    QSet<QString> hosts;
    for (const store::Unit& unit : store::unitsOnLink(context.db(), link.name))
        hosts.insert(hostOf(unit.address));
    return hosts;
}

QString whyWaiting(const LinkReport& report, const QString& storeFault) {
    if (report.queued == 0)
        return {};
    if (!storeFault.isEmpty())
        return storeFault;
    if (report.status.state == LinkState::Stopped)
        return StationText::tr("The link is stopped.");
    if (report.status.waiting.isEmpty() && report.status.state != LinkState::Up)
        return report.status.words;
    return report.status.waiting;
}

} // namespace

void Engine::updateLinks(const QList<links::LinkSettings>& wanted, const QString& station) {
    // Old ports close before new ones open, since they may be the same ports.
    std::erase_if(m_links, [&](const auto& entry) {
        RunningLink& running = *entry.second;
        if (wanted.contains(running.stored) && running.station == station)
            return false;
        if (running.thread)
            running.thread->stop();
        running.thread.reset();
        return true;
    });
    for (const links::LinkSettings& link : wanted)
        if (!m_links.contains(link.name))
            m_links[link.name] = startLink(link, station);
}

void Engine::restrictHosts() {
    for (const auto& [name, running] : m_links)
        if (running->thread)
            running->thread->restrictTo(knownHostsOf(*m_context, running->settings));
}

Engine::LinkPointer Engine::startLink(const links::LinkSettings& stored, const QString& station) {
    static const links::LinkType unknown;
    const Result<const links::LinkType*> type = linkTypeOf(stored.protocol);
    const Result<QJsonObject> options =
        type.and_then([&](auto* known) { return links::completeOptions(*known, stored.options); });
    links::LinkSettings settings = stored;
    settings.options = options.value_or(stored.options);
    auto running = std::make_shared<RunningLink>(*type.value_or(&unknown), stored, settings, station);
    if (!options)
        running->fault = toQString(options.error().message);
    if (!options || stored.stopped)
        return running;

    running->thread =
        std::make_unique<LinkThread>(running->type, settings, station, knownHostsOf(*m_context, settings));
    LinkThread* thread = running->thread.get();
    const std::weak_ptr<RunningLink> weak =
        running; // The link owns the thread, so it outlives these connections.
    const QString name = stored.name;
    connect(thread, &LinkThread::arrived, this,
            [this, weak](const links::Arrival& arrival) { onArrival(weak.lock(), arrival); });
    connect(thread, &LinkThread::finished, this,
            [this, weak](links::JobId id, links::Outcome outcome, const QString& detail) {
                onFinished(weak.lock(), id, outcome, detail);
            });
    connect(thread, &LinkThread::progressed, this,
            [this, weak](links::JobId id, double fraction, const QString& words) {
                weak.lock()->dispatcher.progressed(id, fraction, words);
                if (!m_announceTimer.isActive())
                    m_announceTimer.start();
            });
    connect(thread, &LinkThread::statusChanged, this,
            [this, weak](LinkState before) { onStatus(*weak.lock(), before); });
    connect(thread, &LinkThread::alarmed, this, [this, name](const QString& text) {
        post({[=](Context& context) {
            context.alarm({.topic = name + u'\n' + text, .text = name + u": "_qs + text, .link = name});
        }});
    });
    connect(thread, &LinkThread::noted, this, [this, name](const QString& text) {
        post({[=](Context& context) {
            context.log({.kind = store::LogKind::Link, .text = text, .link = name});
        }});
    });
    connect(thread, &LinkThread::live, this,
            [this, name](const QVariant& update) { Q_EMIT live(name, update); });
    connect(thread, &LinkThread::framesCaptured, this, &Engine::framesCaptured);
    thread->setCapturing(m_capturing);
    QCoreApplication::sendPostedEvents(thread, QEvent::MetaCall); // Its first status.
    return running;
}

void Engine::onFinished(const LinkPointer& running, links::JobId id, links::Outcome outcome,
                        const QString& detail) {
    const QList<store::DeliveryId> deliveries = running->dispatcher.finish(id);
    if (deliveries.isEmpty())
        return;
    if (outcome == links::Outcome::Sent || outcome == links::Outcome::Confirmed)
        running->metrics[links::metric::messagesOut] += 1;
    // Kept until it is recorded, and it runs before every plan, so the job is never given out twice.
    post({[=, time = m_context->now()](Context& context) {
        recordOutcome(context, deliveries, outcome, detail, time);
        running->dispatcher.release(id);
    }});
}

void Engine::onStatus(const RunningLink& running, LinkState before) {
    if (!m_announceTimer.isActive())
        m_announceTimer.start();
    const links::LinkStatus& status = running.thread->status();
    if (status.state == before)
        return;
    const QString name = running.settings.name;
    post({[name, before, state = status.state, words = status.words](Context& context) {
        if (state == LinkState::Fault)
            context.alarm({.kind = store::AlarmKind::LinkLost,
                           .topic = name,
                           .text = StationText::tr("Link %1 is at fault: %2").arg(name, words),
                           .link = name});
        else if (before == LinkState::Up)
            context.alarm({.kind = store::AlarmKind::LinkLost,
                           .topic = name,
                           .text = StationText::tr("Link %1 was lost: %2").arg(name, words),
                           .link = name});
        else
            context.log({.kind = store::LogKind::Link,
                         .text = (state == LinkState::Up ? StationText::tr("Link %1 is up: %2")
                                                         : StationText::tr("Link %1 is open: %2"))
                                     .arg(name, words),
                         .link = name});
    }});
}

void Engine::setCapturing(bool on) {
    m_capturing = on;
    for (const auto& [name, running] : m_links)
        if (running->thread)
            running->thread->setCapturing(on);
}

QList<LinkReport> Engine::reports() const {
    QList<LinkReport> reports;
    for (const auto& [name, running] : m_links) {
        LinkReport report{running->settings, {}, running->queued, running->dispatcher.transfers()};
        if (running->thread)
            report.status = running->thread->status();
        else if (running->fault.isEmpty())
            report.status.words = StationText::tr("Stopped by the operator");
        else
            report.status = {LinkState::Fault, running->fault};
        for (auto metric = running->metrics.cbegin(); metric != running->metrics.cend(); ++metric) {
            double& value = report.status.metrics[metric.key()];
            value = metric.value() + (metric.key() == links::metric::acknowledgmentSeconds ? 0 : value);
        }
        if (report.status.state == LinkState::Up && !running->dispatcher.waiting().isEmpty())
            report.status.waiting = (report.status.waiting + u' ' + running->dispatcher.waiting()).trimmed();
        report.status.waiting = whyWaiting(report, m_storeFault);
        reports.append(std::move(report));
    }
    return reports;
}

} // namespace wilco::station
