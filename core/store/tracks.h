#pragma once

#include "core/store/deliveries.h"

/// For links on which many parties keep saying where they are: what was heard, what was passed on, and who is
/// there.
namespace wilco::store {

/// One thing that a link reports again and again.
struct Track {
    QString link;
    QString key;
    MessageId message{};
    /// Of its latest report, by its sender's clock, and when that came, by ours.
    UtcTime time;
    UtcTime heard;
    UtcTime stale;
    /// Its sender has deleted or cancelled it.
    bool ended = false;
};

std::optional<Track> findTrack(Database& db, const QString& link, const QString& key);
void putTrack(Database& db, const Track& track);
void removeTrack(Database& db, const Track& track);
qint64 countTracks(Database& db, const QString& link);
/// The one heard longest ago of those that have ended or are stale, else of all.
std::optional<Track> leastCurrentTrack(Database& db, const QString& link, UtcTime now);

/// The time of the latest position of `key` that was queued for the link.
std::optional<UtcTime> lastShared(Database& db, const QString& link, const QString& key);
/// Queues `delivery`, which holds a position from `source`, in place of any for `key` that still waits.
void putShare(Database& db, const QString& key, MessageId source, UtcTime time, Delivery delivery);
/// The link and the key of each thing whose latest share came from this message.
QList<std::pair<QString, QString>> sharesOf(Database& db, MessageId source);
/// Such a delivery is a relay for whoever hears the link, and what it holds is no PDU.
inline bool isShare(const Delivery& delivery) {
    return delivery.role == Role::Relay && delivery.name.isEmpty();
}

/// A person or a room that a link has heard of.
struct Contact {
    QString name;
    QString link;
    MessageId message{};

    /// "VIPER@tak", which no unit of that name can be taken for.
    [[nodiscard]] QString fullName() const { return name + u'@' + link; }
};

/// Replaces the contacts that a message tells of.
void setContacts(Database& db, const Message& message, const QStringList& names);
/// By its name or its full name. Of several, that of the newest message.
std::optional<Contact> findContact(Database& db, const QString& name);
/// The newest few messages that tell of a contact with this name on its link.
QList<MessageId> messagesOfContact(Database& db, const Contact& contact);

} // namespace wilco::store
