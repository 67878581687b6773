// How the rounds open and close links, and what they make of the drivers' reports.

#include "core/engine/rounds.h"
#include "core/io/ports/host_names.h"
#include "core/links/kiss/kiss_link.h"
#include "core/links/line_condition.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_alarm.h"
#include "core/station/directory/link_types.h"
#include "core/station/directory/return_path.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

using links::LinkState;

links::KnownHosts knownHostsOf(Context& context, const links::LinkSettings& link) {
    if (!link.options[option::knownOnly].toBool())
        return std::nullopt;
    QSet<QString> hosts;
    for (const store::Unit& unit : store::unitsOnLink(context.db(), link.name))
        hosts.insert(hostOf(unit.address));
    for (const QString& host : std::as_const(hosts))
        if (!links::usesCallsigns(link) && ports::isHostName(host))
            ports::lookUp(host, Duration::max()); // The link takes it from there.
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

std::function<void(Context&)> linkHeard(const QString& link) {
    return [link](Context& context) {
        if (store::findLink(context.db(), link))
            store::putLastHeard(context.db(), store::FarEnd::Link, link, context.now());
    };
}

} // namespace

void Rounds::updateLinks(const QList<links::LinkSettings>& wanted, const QString& station) {
    // Old ports close before new ones open, since they may be the same ports.
    std::erase_if(m_links, [&](const auto& entry) {
        RunningLink& link = *entry.second;
        if (wanted.contains(link.stored) && link.station == station)
            return false;
        if (link.driver)
            link.driver->stop();
        link.driver.reset();
        if (links::LineCondition::of(link.status.monitor).hearsFarEnd)
            post({linkHeard(link.settings.name)});
        return true;
    });
    for (const links::LinkSettings& settings : wanted)
        if (!m_links.contains(settings.name))
            m_links[settings.name] = startLink(settings, station);
}

void Rounds::updateKnownHosts() {
    for (const auto& [name, link] : m_links)
        if (link->driver)
            link->driver->restrictTo(knownHostsOf(m_context, link->settings));
}

Rounds::LinkPointer Rounds::startLink(const links::LinkSettings& stored, const QString& station) {
    static const links::LinkType unknown;
    const Result<const links::LinkType*> type = linkTypeOf(stored.protocol);
    const Result<QJsonObject> options =
        type.and_then([&](auto* known) { return links::completeOptions(*known, stored.options); });
    links::LinkSettings settings = stored;
    settings.options = options.value_or(stored.options);
    auto link = std::make_shared<RunningLink>(*type.value_or(&unknown), stored, settings, station);
    if (!options)
        link->fault = toQString(options.error().message);
    else if (!stored.stopped)
        link->driver = m_surroundings.openDriver(link, knownHostsOf(m_context, settings));
    return link;
}

void Rounds::alarmed(const RunningLink& link, const QString& text) {
    post({[text, name = link.settings.name](Context& context) {
        context.alarm({.topic = name + u'\n' + text, .text = name + u": "_qs + text, .link = name});
    }});
}

void Rounds::noted(const RunningLink& link, const QString& text) {
    post({[text, name = link.settings.name](Context& context) {
        context.log({.kind = store::LogKind::Link, .text = text, .link = name});
    }});
}

void Rounds::finished(const LinkPointer& link, links::JobId id, links::Outcome outcome,
                      const QString& detail) {
    const QList<store::DeliveryId> deliveries = link->dispatcher.finish(id);
    if (deliveries.isEmpty())
        return;
    if (outcome == links::Outcome::Sent || outcome == links::Outcome::Confirmed)
        link->metrics[links::metric::messagesOut] += 1;
    // Kept until it is recorded, and it runs before every plan, so the job is never given out twice.
    post({[=, time = m_context.now()](Context& context) {
        recordOutcome(context, deliveries, outcome, detail, time);
        if (outcome == links::Outcome::Confirmed && !link->type.needsAddress)
            noteHeardOnLine(context, link->settings.name);
        link->dispatcher.release(id);
    }});
}

void Rounds::statusChanged(RunningLink& link, const links::LinkStatus& status) {
    const links::LinkStatus before = std::exchange(link.status, status);
    const auto line = links::LineCondition::of(status.monitor);
    const auto lineBefore = links::LineCondition::of(before.monitor);
    const QString name = link.settings.name;
    if (line.hearsFarEnd != lineBefore.hearsFarEnd)
        post({linkHeard(name)});
    if (status.state == before.state && line.trouble == lineBefore.trouble)
        return;

    const bool up = status.state == LinkState::Up;
    // A port that has opened at last is no longer at fault, though it has no far end yet.
    const bool lost =
        !up && (before.state == LinkState::Up || (link.ailing && before.state != LinkState::Fault));
    const bool ailing = lost || status.state == LinkState::Fault || !line.trouble.isEmpty();
    const bool ailed = std::exchange(link.ailing, ailing);
    post({[=](Context& context) {
        if (ailing)
            return (ailed ? reviseLinkAlarm : raiseLinkAlarm)(context, name, status);
        const QString text =
            (up ? StationText::tr("Link %1 is up: %2") : StationText::tr("Link %1 is open: %2"))
                .arg(name, status.words);
        context.log({.kind = store::LogKind::Link, .text = text, .link = name});
        if (!up) // An alarm from before a restart must not say that this link works.
            for (const store::Alarm& alarm : store::listAlarms(context.db(), {.link = name}))
                if (isOver(alarm))
                    store::dismissAlarm(context.db(), alarm.id);
        if (up || ailed)
            endLinkAlarm(context, name, up ? StationText::tr("Link %1 works again.").arg(name) : text);
    }});
}

QList<LinkReport> Rounds::reports() const {
    QList<LinkReport> reports;
    for (const auto& [name, link] : m_links) {
        LinkReport report{link->settings, {}, link->queued, link->dispatcher.transfers()};
        if (link->driver)
            report.status = link->status;
        else if (link->fault.isEmpty())
            report.status.words = StationText::tr("Stopped by the operator");
        else
            report.status = {LinkState::Fault, link->fault};
        for (auto metric = link->metrics.cbegin(); metric != link->metrics.cend(); ++metric) {
            double& value = report.status.metrics[metric.key()];
            value = metric.value() + (metric.key() == links::metric::acknowledgmentSeconds ? 0 : value);
        }
        if (report.status.state == LinkState::Up && !link->dispatcher.waiting().isEmpty())
            report.status.waiting = (report.status.waiting + u' ' + link->dispatcher.waiting()).trimmed();
        report.status.waiting = whyWaiting(report, m_storeFault);
        reports.append(std::move(report));
    }
    return reports;
}

} // namespace wilco::station
