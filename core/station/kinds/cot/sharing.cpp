#include "core/station/kinds/cot/sharing.h"

#include "core/links/cot/cot_link.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/cot/tracks.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/plotting.h"
#include "core/store/directory.h"
#include "core/store/tracks.h"

#include <QCryptographicHash>

namespace wilco::station {
namespace {

using namespace std::chrono_literals;

constexpr qint64 maxWaitingShares = 5000;

QList<links::LinkSettings> linksToShareOn(Context& context, const store::Message& source) {
    QList<links::LinkSettings> all = store::listLinks(context.db());
    all.removeIf([&](const links::LinkSettings& link) {
        return !links::sharesPositions(link) || link.name == source.link;
    });
    return all;
}

Result<> queueShare(Context& context, const links::LinkSettings& link, const store::Message& source,
                    const QString& key, cot::Event event, std::optional<UtcTime> countsAs = {}) {
    WILCO_TRY(checkClearance(link, source.classification));
    if (!caveatsOf(event).isEmpty())
        return failWith(ErrorCode::Refused,
                        StationText::tr("It has a release marking, which TAK would not heed."));
    event.stale = staleTimeOf(event);
    if (event.stale <= context.now())
        return failWith(ErrorCode::Refused, StationText::tr("It was stale already."));
    if (store::queueLength(context.db(), link.name) >= maxWaitingShares)
        return failWith(ErrorCode::TooLarge, StationText::tr("The queue of link %1 is full.").arg(link.name));
    event.access = accessFor(link, source.classification, {});
    event.flowTags[ownFlowTag(context)] = cot::timeText(context.now());
    store::putShare(context.db(), key, source.id, countsAs.value_or(event.time),
                    {.role = store::Role::Relay,
                     .link = link.name,
                     .classification = source.classification,
                     .pdu = store::addPdu(context.db(), cot::writeEvent(event)),
                     .tracking = delivery::Tracking::start({.perishes = event.stale}),
                     .changed = context.now()});
    return {};
}

/// `place` tells apart the plots of one message that belong to no track.
cot::Event eventOfPlot(Context& context, const store::Message& message, const store::Plot& plot,
                       qsizetype place) {
    const Settings own = settingsOf(context);
    const QString side =
        plot.affiliation == store::Affiliation::Unknown ? u"u"_qs : toQString(plot.affiliation).left(1);
    const bool isUnit = plot.role == store::PlotRole::Unit;
    cot::Event event{.uid = uidOfUnit(plot.name),
                     .type = (isUnit ? u"a-%1-G-U"_qs : u"a-%1-G"_qs).arg(side),
                     .how = u"m-r"_qs,
                     .caveats = plot.release.isEmpty() ? QStringList() : QStringList{plot.release},
                     .time = plot.time,
                     .stale =
                         plot.stale.value_or(plot.time + (isUnit ? 30min : 120min)), // As on our own map.
                     .point = cot::Point{plot.latitude, plot.longitude},
                     .callsign = plot.name};
    if (plot.track != unitTrack(plot.name)) {
        const QString thing =
            !plot.track.isEmpty()
                ? plot.track
                : u"%1 %2 %3"_qs.arg(own.urn).arg(static_cast<qint64>(message.id)).arg(place);
        event.uid =
            u"Wilco.report."_qs +
            QLatin1String(
                QCryptographicHash::hash(thing.toUtf8(), QCryptographicHash::Sha256).left(12).toHex());
        event.linkedUid = uidOfUnit(own.name);
        event.remarks = message.originator + u": "_qs + headlineOf(message);
    }
    // TAK knows a thing by its uid alone, and an exercise must not move a real unit there.
    if (plot.exercise) {
        event.uid += u".exercise"_qs;
        event.opex = u"e"_qs;
        event.remarks = (u"EXERCISE "_qs + event.remarks).trimmed();
    }
    return event;
}

/// Whether the link has carried this position or a later one, in either direction.
bool isKnownOn(Context& context, const QString& link, const QString& key, UtcTime time) {
    const std::optional<UtcTime> shared = store::lastShared(context.db(), link, key);
    const std::optional<store::Track> heard = store::findTrack(context.db(), link, key);
    // Two reports of one unit can bear the same minute.
    return (shared && time != shared && !supersedes(time, *shared, context.now())) ||
           (heard && !supersedes(time, heard->time, context.now()));
}

} // namespace

UtcTime staleTimeOf(const cot::Event& event) {
    // A deletion is given a few seconds of life, but is true for good.
    return cot::meaningOf(event) == cot::Meaning::Deletion ? event.time + 24h
                                                           : event.stale.value_or(event.time + 30min);
}

void sharePositions(Context& context, const store::Message& message) {
    for (const links::LinkSettings& link : linksToShareOn(context, message)) {
        const QList<store::StoredPlot> plots = store::listPlots(context.db(), {.message = message.id});
        QString why;
        bool shared = false;
        for (qsizetype place = 0; place < plots.size(); ++place) {
            cot::Event event = eventOfPlot(context, message, plots[place], place);
            const QString key = trackKey(event.uid, event.isExercise());
            if (isKnownOn(context, link.name, key, event.time))
                continue;
            if (event.uid == uidOfUnit(settingsOf(context).name))
                event.endpoint = links::chatEndpointOf(link);
            if (const Result<> queued = queueShare(context, link, message, key, std::move(event)); !queued)
                why = toQString(queued.error().message);
            else
                shared = true;
        }
        // Its own recipients may never get it, and the operator must know that it has gone elsewhere.
        if (shared && message.direction == links::Direction::Out)
            context.log({.kind = store::LogKind::Queued,
                         .text = StationText::tr("The positions in message %1 are shared on link %2.")
                                     .arg(QString::number(static_cast<qint64>(message.id)), link.name),
                         .link = link.name,
                         .message = message.id});
        if (!why.isEmpty())
            context.log({.kind = store::LogKind::Link,
                         .text = StationText::tr("A position in message %1 was not shared on link %2. %3")
                                     .arg(QString::number(static_cast<qint64>(message.id)), link.name, why),
                         .link = link.name,
                         .message = message.id});
    }
}

void takeBackShares(Context& context, const store::Message& message) {
    if (!store::listPlots(context.db(), {.message = message.id}).isEmpty())
        return; // Somebody has had it, so it stays on our own map too.
    for (const auto& [name, key] : store::sharesOf(context.db(), message.id)) {
        const std::optional<links::LinkSettings> link = store::findLink(context.db(), name);
        const QString uid = key.section(u':', 1);
        const cot::Event deletion{.uid = uid + u".delete"_qs,
                                  .type = u"t-x-d-d"_qs,
                                  .opex = key == trackKey(uid, true) ? u"e"_qs : QString(),
                                  .time = context.now(),
                                  .linkedUid = uid};
        // With the time of what it deletes, so that a correction of the same minute is still shared.
        const Result<> queued = link ? queueShare(context, *link, message, key, deletion,
                                                  store::lastShared(context.db(), name, key))
                                     : Result<>();
        context.log(
            {.kind = store::LogKind::Queued,
             .text = queued ? StationText::tr("Link %1 is to take back what it shared of message %2.")
                                  .arg(name, QString::number(static_cast<qint64>(message.id)))
                            : StationText::tr("What link %1 shared of message %2 cannot be taken back. %3")
                                  .arg(name, QString::number(static_cast<qint64>(message.id)),
                                       toQString(queued.error().message)),
             .link = name,
             .message = message.id});
    }
}

void passOnEvent(Context& context, const store::Message& message, const QString& key,
                 const cot::Event& event) {
    const bool deletes = cot::meaningOf(event) == cot::Meaning::Deletion;
    for (const links::LinkSettings& link : linksToShareOn(context, message)) {
        const std::optional<UtcTime> shared = store::lastShared(context.db(), link.name, key);
        // Where it is heard too, it may have come from; that also ends any ring, whatever becomes of our tag.
        const std::optional<store::Track> heard = store::findTrack(context.db(), link.name, key);
        if (isKnownOn(context, link.name, key, event.time) ||
            (heard && context.now() - heard->heard < 10min) || (deletes ? !shared : shared == event.time))
            continue;
        cot::Event passed = event;
        passed.endpoint.clear(); // Chat does not cross from link to link.
        if (const Result<> queued = queueShare(context, link, message, key, std::move(passed)); !queued)
            noteUnshared(context, link.name, toQString(queued.error().message));
    }
}

bool isEchoOfShare(Context& context, const links::LinkSettings& link, const QString& key,
                   const cot::Event& event) {
    const std::optional<UtcTime> shared = store::lastShared(context.db(), link.name, key);
    return (shared && !supersedes(event.time, *shared, context.now())) ||
           (!event.flowTags.isEmpty() && event.flowTags.contains(ownFlowTag(context)));
}

Result<> fillSharedJob(Context& context, const links::LinkSettings& link, const store::Delivery& share,
                       links::Job& job) {
    if (!links::sharesPositions(link))
        return failWith(ErrorCode::Refused, StationText::tr("The link no longer shares positions."));
    job.content = links::Content::CotEvent;
    job.parts = {{.octets = store::pduOctets(context.db(), *share.pdu)}};
    return checkClearance(link, share.classification);
}

void noteUnshared(Context& context, const QString& link, const QString& why) {
    // By its cause, so that a frequent one hides no other.
    if (const std::optional<qint64> count = tally(context, link, u"unshared "_qs + why))
        context.log(
            {.kind = store::LogKind::Link,
             .text = StationText::tr("A position was not shared on link %1. %2 So far that has held back %3.")
                         .arg(link, why, QString::number(*count)),
             .link = link});
}

} // namespace wilco::station
