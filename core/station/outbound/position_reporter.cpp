#include "core/station/outbound/position_reporter.h"

#include "core/protocols/vmf/position.h"
#include "core/station/context/labels.h"
#include "core/station/context/receiver_watch.h"
#include "core/station/outbound/sending.h"
#include "core/station/outbound/tracker.h"
#include "core/store/directory.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>
#include <numbers>

namespace wilco::station {
namespace {

/// Between two reports, however fast the station moves.
constexpr std::chrono::seconds leastReportGap{10};
/// A report is made only from so young a fix, which leaves it most of maxFixAge to wait in.
constexpr std::chrono::seconds maxAgeToReport{10};
constexpr std::chrono::seconds blockedBeforeAlarm{120};
const QString latestReportBookmark = u"position report"_qs;
/// In the details of an automatic report.
constexpr QLatin1String automaticKey("automatic");

/// On a sphere, which is within half a per cent.
double metresBetweenFixes(const Fix& a, const Fix& b) {
    constexpr double earthRadius = 6'371'000;
    constexpr double radians = std::numbers::pi / 180;
    const auto haversine = [](double degrees) { return std::pow(std::sin(degrees * radians / 2), 2); };
    const double share = haversine(b.latitude - a.latitude) + std::cos(a.latitude * radians) *
                                                                  std::cos(b.latitude * radians) *
                                                                  haversine(b.longitude - a.longitude);
    return 2 * earthRadius * std::asin(std::sqrt(std::min(share, 1.0)));
}

/// It asks for no receipt: the next report repairs a lost one better than a repeat could.
Draft positionReportOf(const Settings& settings, const Fix& fix, const QStringList& to) {
    constexpr qsizetype nameCharacters = 32;
    QJsonObject unit{
        {u"name"_qs, settings.name.left(nameCharacters)},
        {u"position"_qs, QJsonObject{{u"latitude"_qs, fix.latitude}, {u"longitude"_qs, fix.longitude}}},
        {u"time"_qs, isoText(fix.time)}};
    // What the form has no room for is left out, rather than the whole report.
    if (fix.elevation && *fix.elevation >= -500 && *fix.elevation <= 16'000)
        unit[u"elevation"] = qRound(*fix.elevation);
    if (fix.course && fix.speed && *fix.speed <= 1000)
        unit[u"movement"] = QJsonObject{{u"course"_qs, qRound(*fix.course) % 360}, {u"speed"_qs, *fix.speed}};
    return {.to = to,
            .classification = settings.classification,
            .operation = settings.operation,
            .form = u"position-report"_qs,
            .fields =
                QString::fromUtf8(QJsonDocument(QJsonObject{{u"units"_qs, QJsonArray{unit}}}).toJson())};
}

store::MessageId latestReport(Context& context) {
    return store::MessageId{store::bookmark(context.db(), latestReportBookmark).toLongLong()};
}

bool hasNotLeft(const store::Delivery& delivery) {
    return delivery.tracking.queued || delivery.tracking.state == delivery::State::Failed;
}

/// Makes room in Sent. What the operator has moved elsewhere stays.
void shelveReport(Context& context, store::MessageId id) {
    std::optional<store::Message> message = store::findMessage(context.db(), id);
    if (!message || message->folder != store::folder::sent)
        return;
    const QStringList own = store::ownFolders(context.db());
    const auto known = std::ranges::find_if(own, [](const QString& name) {
        return name.compare(earlierReportsFolder, Qt::CaseInsensitive) == 0;
    });
    message->folder = known == own.end() ? earlierReportsFolder : *known;
    if (known == own.end())
        store::addFolder(context.db(), message->folder);
    store::updateState(context.db(), *message);
    qsizetype kept = 0;
    for (const store::Message& earlier : store::listMessages(context.db(), {.folder = message->folder}))
        if (earlier.details.contains(automaticKey) && ++kept > maxEarlierReports)
            store::removeMessage(context.db(), earlier.id);
}

} // namespace

void PositionReporter::takeSettings(Context& context, const Settings& settings) {
    // What an earlier run or other settings left waiting is of unknown age, or no longer wanted.
    *this = {};
    m_waiting = latestReport(context);
    withdrawLatest(context);
    m_settings = settings.positioning;
    m_typed = settings.position;
    if (m_settings->reports() && m_settings->receiver.isEmpty())
        if (const auto position = vmf::parsePosition(m_typed.toStdString()))
            m_typedFix = Fix{position->latitude, position->longitude};
}

void PositionReporter::run(Context& context, const ReceiverReport& receiver) {
    const Settings settings = settingsOf(context);
    if (m_settings != settings.positioning || m_typed != settings.position)
        takeSettings(context, settings);
    if (isIdle())
        return;
    const UtcTime now = context.now();
    if (m_waiting && std::ranges::none_of(store::deliveriesOf(context.db(), *m_waiting), hasNotLeft)) {
        m_waiting.reset();
        m_blockedSince.reset();
        m_complained = false;
    }
    if (m_waiting && m_waitingFix && std::chrono::abs(now - *m_waitingFix) > maxFixAge)
        m_owed = withdrawLatest(context);

    std::optional<Fix> fix = m_typedFix;
    if (fix)
        fix->time = now;
    else if (m_settings->receiver.isEmpty())
        complain(context, StationText::tr("No position is typed, and no receiver is set."));
    else if (receiver.source == m_settings->receiver && receiver.current &&
             std::chrono::abs(now - receiver.fix->time) <= maxAgeToReport)
        fix = receiver.fix;
    if (!fix || (m_lastRefusal && std::chrono::abs(now - *m_lastRefusal) < leastReportGap))
        return;
    if (isDue(*fix, now)) {
        withdrawLatest(context);
        report(context, settings, *fix, m_settings->reportTo);
        if (!m_lastRefusal)
            m_last = Fix{fix->latitude, fix->longitude, now};
    } else if (!m_owed.isEmpty()) {
        report(context, settings, *fix, std::exchange(m_owed, {}));
    }
}

bool PositionReporter::isDue(const Fix& fix, UtcTime now) const {
    if (!m_last)
        return true;
    const auto passed = std::chrono::abs(now - m_last->time);
    return (m_settings->reportInterval.count() > 0 && passed >= m_settings->reportInterval) ||
           (m_settings->reportMetres > 0 && passed >= leastReportGap &&
            metresBetweenFixes(*m_last, fix) >= m_settings->reportMetres);
}

QStringList PositionReporter::withdrawLatest(Context& context) {
    const std::optional<store::MessageId> id = std::exchange(m_waiting, std::nullopt);
    const QList<store::Delivery> deliveries =
        id ? store::deliveriesOf(context.db(), *id) : QList<store::Delivery>();
    QStringList unreached;
    QStringList queued;
    for (const store::Delivery& delivery : deliveries) {
        if (hasNotLeft(delivery))
            unreached.append(delivery.name);
        if (delivery.tracking.queued)
            queued.append(delivery.name);
    }
    if (unreached.isEmpty())
        return {};
    withdraw(context, *id);
    if (std::ranges::none_of(deliveries, [](const store::Delivery& delivery) {
            return delivery.tracking.state > delivery::State::Queued &&
                   delivery.tracking.state < delivery::State::TimedOut;
        }))
        store::removeMessage(context.db(), *id);
    context.log({.kind = store::LogKind::Queued,
                 .text = StationText::tr("Position report %1 was withdrawn before it left for %2.")
                             .arg(QString::number(static_cast<qint64>(*id)), unreached.join(u", ")),
                 .message = id});
    // A link that fails a report has raised an alarm itself.
    if (!queued.isEmpty() && m_blockedSince &&
        std::chrono::abs(context.now() - *m_blockedSince) >= blockedBeforeAlarm)
        complain(context, StationText::tr("They wait too long for the link to %1.").arg(queued.join(u", ")));
    return queued;
}

void PositionReporter::report(Context& context, const Settings& settings, const Fix& fix,
                              const QStringList& to) {
    const Result<store::MessageId> sent =
        context.db().write([&] { return send(context, positionReportOf(settings, fix, to)); });
    if (!sent) {
        m_lastRefusal = context.now();
        return complain(context, toQString(sent.error().message));
    }
    store::Message message = *store::findMessage(context.db(), *sent);
    message.details[automaticKey] = true;
    store::updateMessage(context.db(), message);
    shelveReport(context, latestReport(context));
    store::putBookmark(context.db(), latestReportBookmark, QString::number(static_cast<qint64>(*sent)));
    m_lastRefusal.reset();
    m_owed.clear();
    m_waiting = *sent;
    m_waitingFix = m_typedFix ? std::nullopt : std::optional(fix.time);
    m_blockedSince = m_blockedSince.value_or(context.now());
}

void PositionReporter::complain(Context& context, const QString& why) {
    if (!std::exchange(m_complained, true))
        context.alarm(
            {.kind = store::AlarmKind::Failed,
             .topic = u"\nposition reports"_qs,
             .text = StationText::tr("Automatic position reports are not being sent. %1").arg(why)});
}

} // namespace wilco::station
