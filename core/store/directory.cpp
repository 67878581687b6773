#include "core/store/directory.h"

#include "core/store/sql.h"

namespace wilco::store {
namespace {

const QString selectLinks = u"SELECT name, protocol, cleared, stopped, options FROM links "_qs;

links::LinkSettings readLink(Row& row) {
    links::LinkSettings link;
    row.into(link.name, link.protocol, link.cleared, link.stopped, link.options);
    return link;
}

QList<Unit> unitsWhere(Database& db, const QString& condition, const Values& values) {
    const QString sql =
        u"SELECT name, link, urn, address, revision, broadcast, follows_source, habits, "
        "(SELECT group_concat(m.name, char(10)) FROM memberships AS m WHERE unit = units.name) FROM units WHERE %1 ORDER BY name"_qs
            .arg(condition);
    return db.connection().all<Unit>(sql, values, [](Row& row) {
        Unit unit;
        row.into(unit.name, unit.link, unit.urn, unit.address, unit.revision, unit.broadcast,
                 unit.followsSource);
        const auto habits = row.next<QJsonObject>();
        if (habits.contains(u"edition"))
            unit.edition = static_cast<std::uint8_t>(habits[u"edition"].toInt());
        unit.byName = habits[u"by_name"].toBool();
        unit.isGroup = habits[u"is_group"].toBool();
        unit.compresses = habits[u"compresses"].toBool();
        unit.retriesWhenHeard = habits[u"retries_when_heard"].toBool();
        unit.fallback = habits[u"fallback"].toString();
        unit.groups = row.next<QString>().split(u'\n', Qt::SkipEmptyParts);
        return unit;
    });
}

/// Only what is set, since a unit is read for each PDU.
QJsonObject habitsOf(const Unit& unit) {
    QJsonObject habits;
    if (unit.edition)
        habits[u"edition"] = *unit.edition;
    for (const auto& [key, set] : {std::pair(u"by_name"_qs, unit.byName),
                                   {u"is_group"_qs, unit.isGroup},
                                   {u"compresses"_qs, unit.compresses},
                                   {u"retries_when_heard"_qs, unit.retriesWhenHeard}})
        if (set)
            habits[key] = true;
    if (!unit.fallback.isEmpty())
        habits[u"fallback"] = unit.fallback;
    return habits;
}

std::optional<Unit> firstOf(const QList<Unit>& units) {
    return units.isEmpty() ? std::nullopt : std::optional(units.first());
}

} // namespace

QMap<QString, QString> storedSettings(Database& db) {
    QMap<QString, QString> settings;
    db.connection().each(u"SELECT key, value FROM settings WHERE key < '~'"_qs, {},
                         [&](Row& row) { row.into(settings[row.next<QString>()]); });
    return settings;
}

void putSetting(Database& db, const QString& key, const QString& value) {
    db.connection().run(u"INSERT OR REPLACE INTO settings VALUES (?, ?)"_qs, {key, value});
}

QString bookmark(Database& db, const QString& work) {
    return db.connection()
        .scalar<QString>(u"SELECT value FROM settings WHERE key = '~bookmark ' || ?"_qs, {work})
        .value_or(QString());
}

void putBookmark(Database& db, const QString& work, const QString& place) {
    putSetting(db, u"~bookmark "_qs + work, place);
}

QList<links::LinkSettings> listLinks(Database& db) {
    return db.connection().all(selectLinks + u"ORDER BY name"_qs, {}, readLink);
}

std::optional<links::LinkSettings> findLink(Database& db, const QString& name) {
    return db.connection().one(selectLinks + u"WHERE name = ?"_qs, {name}, readLink);
}

void putLink(Database& db, const links::LinkSettings& link) {
    db.connection().run(
        u"INSERT INTO links VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET (protocol, cleared, stopped, "
        "options) = (excluded.protocol, excluded.cleared, excluded.stopped, excluded.options)"_qs,
        {link.name, link.protocol, link.cleared, link.stopped, link.options});
}

void removeLink(Database& db, const QString& name) {
    db.connection().run(u"DELETE FROM links WHERE name = ?"_qs, {name});
}

QList<Unit> listUnits(Database& db) {
    return unitsWhere(db, u"true"_qs, {});
}

std::optional<Unit> findUnit(Database& db, const QString& name) {
    return firstOf(unitsWhere(db, u"name = ?"_qs, {name}));
}

std::optional<Unit> findUnit(Database& db, quint32 urn, const QString& link) {
    const QList<Unit> units = unitsWhere(db, u"urn = ?"_qs, {urn});
    const auto preferred = std::ranges::find_if(
        units, [&](const Unit& unit) { return unit.link.compare(link, Qt::CaseInsensitive) == 0; });
    return preferred == units.end() ? firstOf(units) : *preferred;
}

bool hasUnits(Database& db) {
    return *db.connection().scalar<bool>(u"SELECT EXISTS (SELECT 1 FROM units)"_qs);
}

QList<Unit> unitsOnLink(Database& db, const QString& link) {
    return unitsWhere(db, u"link = ?"_qs, {link});
}

QList<Unit> unitsInGroup(Database& db, const QString& group) {
    return unitsWhere(db, u"name IN (SELECT unit FROM memberships AS m WHERE m.name = ?)"_qs, {group});
}

QStringList listGroups(Database& db) {
    return db.connection().column<QString>(u"SELECT DISTINCT name FROM memberships ORDER BY name"_qs);
}

void putUnit(Database& db, const Unit& unit) {
    removeUnit(db, unit.name);
    db.connection().run(u"INSERT INTO units VALUES (?, ?, ?, ?, ?, ?, ?, ?)"_qs,
                        {unit.name, unit.link, unit.urn, unit.address, unit.revision, unit.broadcast,
                         unit.followsSource, habitsOf(unit)});
    for (const QString& group : unit.groups)
        db.connection().run(u"INSERT OR IGNORE INTO memberships VALUES (?, ?)"_qs, {unit.name, group});
}

void removeUnit(Database& db, const QString& name) {
    db.connection().run(u"DELETE FROM units WHERE name = ?"_qs, {name});
}

} // namespace wilco::store
