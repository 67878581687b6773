#pragma once

#include "core/base/markings.h"
#include "core/base/trace.h"
#include "core/io/files/convert.h"

#include <QCoreApplication>
#include <QMap>
#include <QStringList>

/// Cursor-on-Target events in plain XML: MITRE's base event, and the details that TAK puts in it.
namespace wilco::cot {

struct CotText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Cot)
};

inline constexpr qsizetype maxEventOctets = qsizetype{64} * 1024;
inline constexpr qsizetype maxDepth = 32;
inline constexpr qsizetype maxAttributes = 2000;
inline constexpr qsizetype maxUidLength = 512;

/// The room that every TAK user is in; it is its id too.
inline const QString allChatRooms = u"All Chat Rooms"_qs;

struct Point {
    double latitude = 0;
    double longitude = 0;
    /// In metres, above the ellipsoid and around the point.
    std::optional<double> height;
    std::optional<double> error;
};

struct Chat {
    QString sender;
    QString senderUid;
    /// A room, or the one person that it is for.
    QString room;
    QString roomId;
    QString parent;
    QString messageId;
    /// The uids of those whom it is for.
    QStringList members;
};

struct Event {
    QString uid;
    QString type;
    QString how;
    QString access;
    /// Only read: what its `caveat` and `releasableTo` add to that.
    QStringList caveats;
    QString opex;
    UtcTime time;
    std::optional<UtcTime> stale;
    /// Empty if it is off the globe, or is the 0, 0 of a device without a fix.
    std::optional<Point> point;

    QString callsign;
    /// Where its sender takes chat. Only a person's own position has one.
    QString endpoint;
    QString remarks;
    /// Who placed a marker, or what a deletion deletes.
    QString linkedUid;
    Chat chat;
    /// What kind of emergency it is, if it is one, and whose.
    std::optional<QString> emergency;
    QString caller;
    bool cancels = false;
    /// The attributes of a request for casualty evacuation, on which no two makers agree.
    QMap<QString, QString> particulars;
    /// Each system that has passed it on, and when.
    QMap<QString, QString> flowTags;
    /// Only written: whom a server is to pass it to, each as an attribute's name and value.
    QList<std::pair<QString, QString>> destinations;

    [[nodiscard]] bool isExercise() const;
};

enum class Meaning {
    Position,
    Chat,
    Emergency,
    Deletion,
    Control, ///< A ping, or a server's offer of another protocol.
    NotShown,
};

Meaning meaningOf(const Event& event);
/// What to call an event that is Meaning::NotShown, such as "shape (u-d-f)".
QString nameOfUnshown(const Event& event);
/// The highest classification that an `access` attribute names.
std::optional<Classification> markingIn(const QString& access);

/// An error's message is a few words that name the cause, and are the same for every event with that fault.
Result<Event> readEvent(const QByteArray& xml, Trace* trace = nullptr);
/// As a TAK server wants it: a declaration, a line break, the event, and nothing after it.
QByteArray writeEvent(const Event& event);

QString withoutIllegalCharacters(const QString& text);
QString timeText(UtcTime time);

} // namespace wilco::cot
