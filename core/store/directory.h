#pragma once

#include "core/links/link_type.h"
#include "core/store/database.h"

#include <QMap>

/// What the station knows of itself and its correspondents: settings, links and the address book.
namespace wilco::store {

struct Unit {
    QString name;
    QString link;
    std::optional<quint32> urn;
    /// As links::Job::address.
    QString address;
    /// Of 47001: B, C or D1.
    QString revision = u"B"_qs;
    /// Everyone who hears the address: messages to it name no addressee (47001 5.7.2.2.6).
    bool broadcast = false;
    QStringList groups;
    /// Its address becomes the one that it last wrote from, as a unit behind NAT needs.
    bool followsSource = false;
    /// The Message Standard Version of the VMF messages that it is sent.
    std::optional<std::uint8_t> edition;
    /// It knows no URNs: in what it is sent, every station goes by its name.
    bool byName = false;
    /// Its URN is that of a multicast group, whose members do not answer.
    bool isGroup = false;
    /// What it is sent is compressed whenever that saves airtime.
    bool compresses = false;
    /// The entry that is tried when this one's link is down, or brings no receipt.
    QString fallback;
    /// What timed out to it is sent again, unasked, when it is heard again.
    bool retriesWhenHeard = false;

    bool operator==(const Unit&) const = default;
};

QMap<QString, QString> storedSettings(Database& db);
void putSetting(Database& db, const QString& key, const QString& value);

/// How far some long work on the store has come. It is kept beside the settings, but is not one of them.
QString bookmark(Database& db, const QString& work);
void putBookmark(Database& db, const QString& work, const QString& place);

QList<links::LinkSettings> listLinks(Database& db);
std::optional<links::LinkSettings> findLink(Database& db, const QString& name);
void putLink(Database& db, const links::LinkSettings& link);
void removeLink(Database& db, const QString& name);

/// Names are compared without regard to case.
QList<Unit> listUnits(Database& db);
std::optional<Unit> findUnit(Database& db, const QString& name);
/// A station that is reached over several links has an entry for each; that on `link` is preferred.
std::optional<Unit> findUnit(Database& db, quint32 urn, const QString& link);
bool hasUnits(Database& db);
QList<Unit> unitsOnLink(Database& db, const QString& link);
QList<Unit> unitsInGroup(Database& db, const QString& group);
QStringList listGroups(Database& db);
void putUnit(Database& db, const Unit& unit);
void removeUnit(Database& db, const QString& name);

} // namespace wilco::store
