#include "core/station/kinds/cot/cot_common.h"

#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/store/directory.h"

#include <QRegularExpression>

namespace wilco::station {

QString uidOfUnit(const QString& name) {
    return u"Wilco-"_qs +
           QLatin1String(name.simplified().toUpper().toUtf8().toPercentEncoding({}, "._~", '_'));
}

QString ownFlowTag(Context& context) {
    const Settings settings = settingsOf(context);
    return uidOfUnit(settings.name) + u'.' + QString::number(settings.urn);
}

QString contactName(const QString& name) {
    return subjectFrom(QString(name).replace(u',', u' ').simplified());
}

QString accessFor(const links::LinkSettings& link, Classification classification, const QString& caveats) {
    if (!caveats.isEmpty())
        return label(classification) + u"//"_qs + caveats;
    return link.cleared == Classification::Unclassified ? QString() : label(classification);
}

QString caveatsOf(const cot::Event& event) {
    // "Undefined" is TAK's word for none.
    static const QRegularExpression level(
        uR"(^(UNDEFINED|U|UNCLAS(SIFIED)?|C|CONFIDENTIAL|S|SECRET|TS|TOP[ _-]?SECRET)\s*(/+|$))"_qs,
        QRegularExpression::CaseInsensitiveOption);
    QStringList caveats = QStringList{QString(event.access).remove(level).trimmed()} + event.caveats;
    caveats.removeAll(QString());
    return caveats.join(u'/');
}

header::Operation operationOf(const cot::Event& event) {
    using enum header::Operation;
    return !event.isExercise()                                ? Operation
           : event.opex.startsWith(u'e', Qt::CaseInsensitive) ? Exercise
                                                              : Simulation;
}

void addMarkings(Reading& reading, const cot::Event& event, const QString& subject) {
    reading.subject =
        subjectFrom(event.isExercise() ? label(operationOf(event)) + u": "_qs + subject : subject);
    reading.innerMarking = cot::markingIn(event.access).value_or(Classification::Unclassified);
    if (event.isExercise())
        reading.lines.append({StationText::tr("Purpose"), label(operationOf(event))});
    if (const QString caveats = caveatsOf(event); !caveats.isEmpty())
        reading.lines.append({StationText::tr("Release marking"), caveats});
}

Result<cot::Event> storedEvent(Context& context, store::MessageId id) {
    return cot::readEvent(store::partOf(context.db(), id, 0).value_or(Part()).octets);
}

bool supersedes(UtcTime time, UtcTime known, UtcTime now) {
    const UtcTime credible = now + std::chrono::minutes(10);
    return time > known || (known > credible && time <= credible);
}

std::optional<qint64> tally(Context& context, const QString& link, QStringView what) {
    const QString key = u"tally %1 %2"_qs.arg(what, link);
    const QString kept = store::bookmark(context.db(), key);
    const qint64 count = kept.section(u' ', 0, 0).toLongLong() + 1;
    const UtcTime told{UtcTime::duration(kept.section(u' ', 1).toLongLong())};
    const bool due = std::chrono::abs(context.now() - told) >= std::chrono::minutes(10);
    store::putBookmark(context.db(), key,
                       u"%1 %2"_qs.arg(count).arg((due ? context.now() : told).time_since_epoch().count()));
    return due ? std::optional(count) : std::nullopt;
}

} // namespace wilco::station
