#include "core/station/kinds/cot/tracks.h"

#include "core/protocols/vmf/position.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/cot/chat.h"
#include "core/station/kinds/cot/cot_type.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/plotting.h"
#include "core/store/tracks.h"

#include <QJsonArray>

namespace wilco::station {
namespace {

/// In the details of its part: where it was before, oldest first.
constexpr QLatin1String trailKey("trail");
/// In the details of its message: when its sender deleted or cancelled it.
constexpr QLatin1String endedKey("ended");

struct TrailPoint {
    UtcTime time;
    double latitude = 0;
    double longitude = 0;
};

QList<TrailPoint> trailOf(const Part& part) {
    QList<TrailPoint> trail;
    for (const auto& point : part.details[trailKey].toArray())
        trail.append(
            {UtcTime(UtcTime::duration(point[0].toInteger())), point[1].toDouble(), point[2].toDouble()});
    return trail;
}

/// Adds where `earlier` was. Past the bound, points go where they lie closest together for their age.
QJsonArray trailWith(QList<TrailPoint> trail, const cot::Event& earlier, const cot::Event& latest) {
    const auto isAt = [&](double latitude, double longitude) {
        return earlier.point->latitude == latitude && earlier.point->longitude == longitude;
    };
    if (earlier.point && !(latest.point && isAt(latest.point->latitude, latest.point->longitude)) &&
        std::ranges::count(trail, earlier.time, &TrailPoint::time) == 0)
        trail.insert(std::ranges::lower_bound(trail, earlier.time, {}, &TrailPoint::time) - trail.begin(),
                     TrailPoint{earlier.time, earlier.point->latitude, earlier.point->longitude});
    trail.removeIf([&](const TrailPoint& point) {
        return point.time >= latest.time || latest.time - point.time > std::chrono::days(1);
    });
    if (trail.size() >= maxTrackPoints) {
        const auto worth = [&](qsizetype at) {
            return toSeconds(trail[at + 1].time - trail[at - 1].time) /
                   toSeconds(latest.time - trail[at].time);
        };
        qsizetype least = 1;
        for (qsizetype at = 2; at + 1 < trail.size(); ++at)
            least = worth(at) < worth(least) ? at : least;
        trail.removeAt(least);
    }
    QJsonArray points;
    for (const TrailPoint& point : std::as_const(trail))
        points.append(QJsonArray{static_cast<qint64>(point.time.time_since_epoch().count()), point.latitude,
                                 point.longitude});
    return points;
}

bool isEmergency(const cot::Event& event) {
    return cot::meaningOf(event) == cot::Meaning::Emergency;
}

store::Affiliation affiliationOf(const cot::Event& event) {
    using enum store::Affiliation;
    if (isEmergency(event))
        return Friendly;
    const QString side = event.type.startsWith(u"a-") ? event.type.section(u'-', 1, 1) : QString();
    // Assumed friends count as friends; suspects, jokers and fakers are drawn as hostile, as in MIL-STD-2525.
    if (side == u"f" || side == u"a")
        return Friendly;
    if (side == u"h" || side == u"s" || side == u"j" || side == u"k")
        return Hostile;
    return side == u"n" ? Neutral : Unknown;
}

QString sideText(store::Affiliation affiliation) {
    switch (affiliation) {
    case store::Affiliation::Unknown: break;
    case store::Affiliation::Friendly: return StationText::tr("Friendly");
    case store::Affiliation::Neutral: return StationText::tr("Neutral");
    case store::Affiliation::Hostile: return StationText::tr("Hostile");
    }
    return StationText::tr("Unknown");
}

QString titleOf(const cot::Event& event) {
    const QString name = !event.caller.isEmpty()     ? event.caller
                         : !event.callsign.isEmpty() ? event.callsign
                                                     : event.uid;
    if (!isEmergency(event))
        return subjectFrom(name);
    const QString what =
        event.type.startsWith(u"b-r-f-h-c") ? u"CASEVAC"_qs : event.emergency.value_or(QString());
    return subjectFrom(StationText::tr("Emergency: %1").arg(what.isEmpty() ? name : name + u", "_qs + what));
}

store::Plot plotOfEvent(const cot::Event& event, const cot::Point& point) {
    store::Plot plot{.track = (isEmergency(event) ? u"cot emergency:"_qs : u"cot:"_qs) + event.uid,
                     .name = titleOf(event),
                     .affiliation = affiliationOf(event),
                     .time = event.time,
                     .stale = event.stale,
                     .latitude = point.latitude,
                     .longitude = point.longitude,
                     .exercise = event.isExercise(),
                     .release = caveatsOf(event)};
    if (isEmergency(event)) {
        plot.role = store::PlotRole::Emergency;
        // A device gives it a few seconds, but one that has fallen silent needs help all the more.
        plot.stale = event.time + std::chrono::days(1);
        return plot;
    }
    // A marker names who placed it; a device that reports itself does not.
    if (!event.endpoint.isEmpty() ||
        (plot.affiliation == store::Affiliation::Friendly && event.linkedUid.isEmpty()))
        plot.role = store::PlotRole::Unit;
    // A unit that another Wilco shares is the one whose own reports may reach us too.
    if (plot.role == store::PlotRole::Unit && event.uid.section(u'.', 0, 0) == uidOfUnit(event.callsign))
        plot.track = unitTrack(event.callsign);
    return plot;
}

Reading readingOf(const cot::Event& event, const Part& part) {
    Reading reading{.kind = cotKind, .text = event.remarks};
    addMarkings(reading, event, titleOf(event));
    QList<Line>& lines = reading.lines;
    if (event.point) {
        const vmf::Position position{event.point->latitude, event.point->longitude};
        const QString grid = toQString(vmf::mgrsText(position));
        reading.details[key::summary] = grid;
        lines.append(
            {StationText::tr("Position"), u"%1 (%2)"_qs.arg(grid, toQString(vmf::decimalText(position)))});
        if (event.point->height)
            lines.append({StationText::tr("Height above the ellipsoid"),
                          u"%1 m"_qs.arg(qRound(*event.point->height))});
        if (event.point->error)
            lines.append({StationText::tr("Accuracy"), u"%1 m"_qs.arg(qRound(*event.point->error))});
        store::Plot plot = plotOfEvent(event, *event.point);
        for (const TrailPoint& point : trailOf(part)) {
            reading.plots.append(plot);
            store::Plot& earlier = reading.plots.last();
            std::tie(earlier.time, earlier.latitude, earlier.longitude) =
                std::tie(point.time, point.latitude, point.longitude);
            if (plot.stale)
                earlier.stale = point.time + (*plot.stale - plot.time);
        }
        reading.plots.append(std::move(plot));
    } else {
        lines.append({StationText::tr("Position"), StationText::tr("Not known")});
    }
    lines.append({StationText::tr("Time"), dtgText(event.time)});
    if (event.stale)
        lines.append({StationText::tr("Current until"), dtgText(*event.stale)});
    lines.append({StationText::tr("Type"), u"%1 (%2)"_qs.arg(sideText(affiliationOf(event)), event.type)});
    lines.append({u"UID"_qs, event.uid});
    for (const auto& [name, value] : event.particulars.asKeyValueRange())
        lines.append({name, value});
    attachFile(reading, part, u"event.cot"_qs);
    return reading;
}

QString emergencyKey(const QString& uid, bool exercise) {
    return u"emergency\n"_qs + trackKey(uid, exercise);
}

QString threadOf(const QString& link, const QString& key) {
    return u"cot:%1:%2"_qs.arg(link, key);
}

bool isInTracksFolder(const store::Message& message) {
    return message.folder.compare(tracksFolder, Qt::CaseInsensitive) == 0;
}

QString openTracksFolder(Context& context) {
    for (const QString& folder : store::ownFolders(context.db()))
        if (folder.compare(tracksFolder, Qt::CaseInsensitive) == 0)
            return folder;
    store::addFolder(context.db(), tracksFolder);
    return tracksFolder;
}

/// The message of the track that gives way goes too, unless the operator has filed it elsewhere.
void makeRoom(Context& context, const QString& link) {
    if (store::countTracks(context.db(), link) < maxTracksOfLink)
        return;
    const store::Track least = *store::leastCurrentTrack(context.db(), link, context.now());
    store::removeTrack(context.db(), least);
    if (isInTracksFolder(*store::findMessage(context.db(), least.message)))
        store::removeMessage(context.db(), least.message);
    const bool current = !least.ended && least.stale > context.now();
    const std::optional<qint64> count = tally(context, link, current ? u"crowded out" : u"aged out");
    if (!count)
        return;
    const QString text =
        (current
             ? StationText::tr(
                   "Link %1 has reached its limit of %2 tracks. Current ones give way to new ones, and "
                   "leave the map: %3 so far.")
             : StationText::tr(
                   "Link %1 has reached its limit of %2 tracks. Stale ones give way to new ones: %3 so far."))
            .arg(link, QString::number(maxTracksOfLink), QString::number(*count));
    if (current)
        context.alarm({.topic = u"tracks "_qs + link, .text = text, .link = link});
    else
        context.log({.kind = store::LogKind::Link, .text = text, .link = link});
}

void keepTrack(Context& context, const store::Message& message, const QString& key, const cot::Event& event) {
    store::putTrack(context.db(),
                    {message.link, key, message.id, event.time, context.now(), staleTimeOf(event)});
}

/// A message is as classified as the highest of the events that its trail may hold.
void markTrack(Context& context, const links::LinkSettings& link, store::Message& message,
               const cot::Event& event) {
    const std::optional<Classification> stated = cot::markingIn(event.access);
    markArrival(message, link, stated);
    if (stated == message.classification || message.classification > link.cleared)
        message.details.remove(key::unmarked);
    if (stated > link.cleared && tally(context, link.name, u"above clearance"))
        context.alarm(
            {.kind = store::AlarmKind::Clearance,
             .topic = link.name,
             .text = StationText::tr("Positions marked %1 come over link %2, which is cleared only for %3.")
                         .arg(label(*stated), link.name, label(link.cleared)),
             .link = link.name});
}

/// Brings an event into a message, which is added if it has no id. A late event only joins the trail.
void follow(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
            store::Message& message, const cot::Event& event, bool isLatest) {
    store::Database& db = context.db();
    const bool isNew = message.id == store::MessageId();
    const Part kept = store::partOf(db, message.id, 0).value_or(Part());
    const cot::Event before = cot::readEvent(kept.octets).value_or(event);
    const cot::Event& latest = isLatest ? event : before;
    const Part part{.octets = isLatest ? arrival.parts.first().octets : kept.octets,
                    .details = {{trailKey, trailWith(trailOf(kept), isLatest ? before : event, latest)}}};
    const Reading reading = readingOf(latest, part);
    const bool renamed = std::exchange(message.subject, reading.subject) != reading.subject;
    markTrack(context, link, message, event);
    mergeInto(message.details, reading.details);
    message.details.remove(endedKey);
    if (isLatest && !arrival.source.isEmpty())
        message.details[key::cameFrom] = arrival.source;
    message.dtg = latest.time;
    message.filed = context.now();
    message.size = part.octets.size();
    if (isNew || renamed)
        message.originator = partiesOf(context, latest).first();

    // Without what changes with every event, since each change leaves its words in the search index.
    const QString text = QStringList{latest.uid, latest.type, latest.remarks}.join(u'\n');
    if (isNew) {
        store::addMessage(db, message, text);
    } else {
        store::updateMessage(db, message);
        if (renamed || latest.remarks != before.remarks || latest.type != before.type)
            store::setText(db, message, text);
        store::removeParts(db, message.id);
    }
    store::appendPart(db, message.id, part);
    if (!reading.plots.isEmpty()) // An emergency that has lost its fix stays where it last was.
        store::setPlots(db, message.id, reading.plots);
    const bool takesChat = !latest.endpoint.isEmpty() || (isEmergency(latest) && namesItsSender(latest)) ||
                           (!isEmergency(latest) && reading.plots.last().role == store::PlotRole::Unit);
    if (isNew || renamed || latest.endpoint != before.endpoint)
        store::setContacts(db, message, takesChat ? QStringList{message.originator} : QStringList());
}

/// Takes it off the map. Its messages stay, so that a late event cannot bring it back.
std::optional<store::Message> endTrack(Context& context, const QString& link, const QString& key,
                                       UtcTime time) {
    std::optional<store::Track> track = store::findTrack(context.db(), link, key);
    if (!track || track->ended || (time != track->time && !supersedes(time, track->time, context.now())))
        return std::nullopt;
    track->ended = true;
    track->time = time;
    store::putTrack(context.db(), *track);
    for (const store::Message& earlier : store::listMessages(context.db(), {.thread = threadOf(link, key)}))
        store::setPlots(context.db(), earlier.id, {});
    store::Message message = *store::findMessage(context.db(), track->message);
    store::setPlots(context.db(), message.id, {}); // It may be in the trash, which that list leaves out.
    message.details[endedKey] = isoText(time);
    message.details[key::summary] = StationText::tr("withdrawn by its sender");
    store::updateMessage(context.db(), message);
    return message;
}

void endEmergency(Context& context, const QString& link, const QString& key, UtcTime time) {
    if (const std::optional<store::Message> message = endTrack(context, link, key, time))
        context.alarm({.topic = u"emergency ended "_qs + QString::number(static_cast<qint64>(message->id)),
                       .text = headlineOf(*message),
                       .link = link,
                       .message = message->id});
}

/// The same event again, or one that has been overtaken by its deletion.
bool isNoNews(Context& context, const store::Track& track, const links::Arrival& arrival,
              const cot::Event& event) {
    if (supersedes(event.time, track.time, context.now()))
        return false;
    return track.ended || store::partOf(context.db(), track.message, 0).value_or(Part()).octets ==
                              arrival.parts.first().octets;
}

} // namespace

Reading readTrack(const Part& part) {
    const Result<cot::Event> event = cot::readEvent(part.octets);
    return event ? readingOf(*event, part) : readAsItIs(cotKind, part);
}

void completeTrack(Context&, const store::Message& message, Reading& reading) {
    if (!message.details.contains(endedKey))
        return;
    reading.lines.prepend({StationText::tr("Withdrawn by its sender"), message.details[endedKey].toString()});
    reading.plots.clear();
}

QString trackKey(const QString& uid, bool exercise) {
    return (exercise ? u"e:"_qs : u"o:"_qs) + uid;
}

void takePosition(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                  const cot::Event& event) {
    const QString key = trackKey(event.uid, event.isExercise());
    const std::optional<store::Track> track = store::findTrack(context.db(), link.name, key);
    if (track && isNoNews(context, *track, arrival, event))
        return;
    const bool isNewer = !track || supersedes(event.time, track->time, context.now());
    const bool isLatest = isNewer || event.time == track->time;
    std::optional<store::Message> message =
        track ? store::findMessage(context.db(), track->message) : std::nullopt;
    // What the operator has filed elsewhere stays as it is, and another message takes its place.
    if (!message || !isInTracksFolder(*message)) {
        if (!isNewer)
            return;
        if (!track)
            makeRoom(context, link.name);
        message = store::Message{.kind = cotKind,
                                 .folder = openTracksFolder(context),
                                 .addressees = settingsOf(context).name,
                                 .link = link.name,
                                 .thread = threadOf(link.name, key)};
    }
    follow(context, link, arrival, *message, event, isLatest);
    if (!isLatest)
        return;
    keepTrack(context, *message, key, event);
    passOnEvent(context, *message, key, event);
}

void takeDeletion(Context& context, const links::LinkSettings& link, const cot::Event& event) {
    // An exercise deletes nothing that is real.
    for (const bool exercise : event.isExercise() ? QList{true} : QList{true, false}) {
        const QString key = trackKey(event.linkedUid, exercise);
        if (const std::optional<store::Message> message = endTrack(context, link.name, key, event.time))
            passOnEvent(context, *message, key, event);
        endEmergency(context, link.name, emergencyKey(event.linkedUid, exercise), event.time);
    }
}

bool followEmergency(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                     const cot::Event& event) {
    const QString key = emergencyKey(event.uid, event.isExercise());
    if (event.cancels) {
        endEmergency(context, link.name, key, event.time);
        return true;
    }
    const std::optional<store::Track> track = store::findTrack(context.db(), link.name, key);
    if (!track)
        return false;
    if (!supersedes(event.time, track->time, context.now()))
        return true;
    // A device repeats its emergency every few seconds, so one that follows a silence is another.
    const cot::Event before = storedEvent(context, track->message).value_or(cot::Event());
    if (track->ended || context.now() - track->heard > std::chrono::minutes(10) ||
        std::tie(before.type, before.emergency, before.particulars) !=
            std::tie(event.type, event.emergency, event.particulars))
        return false;
    store::Message message = *store::findMessage(context.db(), track->message);
    follow(context, link, arrival, message, event, true);
    keepTrack(context, message, key, event);
    return true;
}

void beginEmergency(Context& context, store::Message message, const cot::Event& event) {
    const QString key = emergencyKey(event.uid, event.isExercise());
    message.thread = threadOf(message.link, key);
    store::updateMessage(context.db(), message);
    store::setPlots(context.db(), message.id, readingOf(event, {}).plots);
    if (!store::findTrack(context.db(), message.link, key))
        makeRoom(context, message.link);
    keepTrack(context, message, key, event);
}

} // namespace wilco::station
