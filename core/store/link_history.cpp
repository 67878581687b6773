#include "core/store/link_history.h"

#include "core/store/sql.h"

namespace wilco::store {
namespace {

/// These rows share the table of settings. The tilde sorts them after all that storedSettings() reads.
QString lastHeardKey(FarEnd farEnd, const QString& name) {
    return (farEnd == FarEnd::Unit ? u"~heard unit "_qs : u"~heard link "_qs) + name.toLower();
}

QString lastLinkKey(const QString& unit) {
    return u"~heard by "_qs + unit.toLower();
}

} // namespace

void putLastHeard(Database& db, FarEnd farEnd, const QString& name, UtcTime time) {
    const auto second = std::chrono::floor<std::chrono::seconds>(time).time_since_epoch();
    db.connection().run(u"INSERT INTO settings VALUES (?, ?) ON CONFLICT DO UPDATE "
                        "SET value = excluded.value WHERE value != excluded.value"_qs,
                        {lastHeardKey(farEnd, name), QString::number(second.count())});
}

std::optional<UtcTime> lastHeard(Database& db, FarEnd farEnd, const QString& name) {
    const auto second = db.connection().scalar<QString>(u"SELECT value FROM settings WHERE key = ?"_qs,
                                                        {lastHeardKey(farEnd, name)});
    if (!second)
        return std::nullopt;
    return UtcTime(std::chrono::seconds(second->toLongLong()));
}

void putLastLink(Database& db, const QString& unit, const QString& link) {
    db.connection().run(u"INSERT INTO settings VALUES (?, ?) ON CONFLICT DO UPDATE "
                        "SET value = excluded.value WHERE value != excluded.value"_qs,
                        {lastLinkKey(unit), link});
}

QString lastLinkOf(Database& db, const QString& unit) {
    return db.connection()
        .scalar<QString>(u"SELECT value FROM settings WHERE key = ?"_qs, {lastLinkKey(unit)})
        .value_or(QString());
}

void forgetLastHeard(Database& db, FarEnd farEnd, const QString& name) {
    if (farEnd == FarEnd::Unit)
        db.connection().run(u"DELETE FROM settings WHERE key = ?"_qs, {lastLinkKey(name)});
    db.connection().run(u"DELETE FROM settings WHERE key = ?"_qs, {lastHeardKey(farEnd, name)});
}

void reviseAlarm(Database& db, const Alarm& alarm) {
    db.connection().run(
        u"UPDATE alarms SET (kind, topic, text) = (?, ?, ?) WHERE id = ? AND NOT dismissed"_qs,
        {alarm.kind, alarm.topic, alarm.text, alarm.id});
}

} // namespace wilco::store
