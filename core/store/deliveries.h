#pragma once

#include "core/store/messages.h"

namespace wilco::store {

enum class DeliveryId : qint64 {};

enum class Role {
    Action,
    Information,
    Broadcast,
    Answer, ///< Our own acknowledgment of an incoming message.
    Relay,  ///< Another station's PDU, passing through. It has no message.
};

constexpr auto namesOf(Role) {
    using enum Role;
    return std::to_array<EnumName<Role>>({{Action, "action"},
                                          {Information, "information"},
                                          {Broadcast, "broadcast"},
                                          {Answer, "answer"},
                                          {Relay, "relay"}});
}

/// One message on its way to one addressee: a place in a link's queue, and a row of the tracker.
struct Delivery {
    DeliveryId id{};
    /// Empty for an automatic answer, which is forgotten once it is sent.
    std::optional<MessageId> message;
    Role role = Role::Action;
    QString name;
    std::optional<quint32> urn;
    QString link;
    QString address;
    bool shared = false;
    bool reliable = false;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;
    /// The 47001 PDU in the addressee's revision. Without one, the message's parts are what is sent.
    std::optional<PduId> pdu;
    /// The Originator DTG and its extension as one number, by which answers find it.
    std::optional<qint64> stamp;
    /// Deliveries of one batch are concatenated where their headers allow it.
    std::optional<qint64> batch;
    delivery::Tracking tracking;
    std::optional<UtcTime> transmitted;
    UtcTime changed;
    /// The word of a CANTCO's reason, or the number of a CANTPRO's. For an answer of ours, what it says.
    QString reason;
    /// The answer's amplification, or what last went wrong.
    QString detail;
};

void addDelivery(Database& db, Delivery& delivery);
void updateDelivery(Database& db, const Delivery& delivery);
void removeDelivery(Database& db, DeliveryId id);

std::optional<Delivery> findDelivery(Database& db, DeliveryId id);
QList<Delivery> deliveriesOf(Database& db, MessageId id);
QList<Delivery> deliveriesStamped(Database& db, qint64 stamp);
QList<Delivery> deliveriesDue(Database& db, UtcTime now, int limit);
std::optional<UtcTime> nextDeadline(Database& db);

struct QueueEntry {
    DeliveryId id{};
    Precedence precedence = Precedence::Routine;
    Role role = Role::Action;
    QString address;
};

/// The head of a link's queue: by precedence, then answers, since a timer runs at the far end, then in order.
QList<QueueEntry> queueOf(Database& db, const QString& link, qint64 limit);
struct QueuedSize {
    DeliveryId id{};
    Precedence precedence = Precedence::Routine;
    bool isPdu = false;
    qint64 octets = 0;
};

/// In the same order.
QList<QueuedSize> queuedSizes(Database& db, const QString& link, qint64 limit);
qint64 queueLength(Database& db, const QString& link);
/// A lane of a queue is the deliveries to one address at one precedence: those that go in segments, being
/// longer than `largestPlain`, or those that do not.
QString laneOf(Database& db, DeliveryId id, qint64 largestPlain);
bool isSegmentedLane(const QString& lane);

/// What to leave out of a queue, so as to see what waits behind it.
struct HeldBack {
    qint64 largestPlain = 0;
    QStringList lanes;
    /// Of these, all but answers, and messages of Flash and above.
    QStringList addresses;
};
QList<QueueEntry> queueOutside(Database& db, const QString& link, const HeldBack& heldBack, qint64 limit);

/// The open deliveries of our own messages and of the operator's replies, newest first; then, if asked, the
/// latest of the others.
QList<Delivery> trackedDeliveries(Database& db, bool finishedToo, qint64 limit);

/// Those of our own messages that timed out or failed, oldest first.
QList<Delivery> unreachedDeliveries(Database& db, const QString& name);
/// The queued PDUs for one unit on one link.
QList<Delivery> deliveriesQueuedFor(Database& db, const QString& name, const QString& link, qint64 limit);
/// Stores its link and address, which updateDelivery() leaves alone.
void updateRoute(Database& db, const Delivery& delivery);

/// Points what has not yet reached `name` at a new link and address. Of our answers, only those on the
/// link `answersOn` follow.
void rerouteDeliveries(Database& db, const QString& name, const QString& link, const QString& address,
                       const QString& answersOn);

/// The clock has moved by `step`: moves every running timer with it.
void shiftTimers(Database& db, std::chrono::milliseconds step);
/// Cuts each timer that has more than its whole length left. Gives their number.
int shortenTimers(Database& db, UtcTime now);

/// Counts one more message with this Originator DTG, and gives how many there were before.
int useStamp(Database& db, std::chrono::sys_seconds dtg);
/// Raises that count to `used`.
void useStampsUpTo(Database& db, std::chrono::sys_seconds dtg, int used);

/// A received message's duplicate key (47001 5.7.5.3).
struct DuplicateKey {
    QString identity;
    UtcTime time;
    MessageId message{};
    /// Of the body, to notice an originator who gives two messages one key.
    QByteArray digest;
    /// It was answered CANTPRO, so a repeat is judged afresh.
    bool refused = false;
};

void putDuplicateKey(Database& db, const DuplicateKey& duplicateKey);
std::optional<DuplicateKey> findDuplicateKey(Database& db, const QString& identity);
/// Forgets older keys whose message is gone. Older stamps shrink to one row an hour, so that none is
/// given twice even if the clock returns to them.
void forgetKeysBefore(Database& db, UtcTime time);

} // namespace wilco::store
