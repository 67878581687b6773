#pragma once

#include "core/base/markings.h"
#include "core/base/trace.h"
#include "core/io/files/convert.h"
#include "core/io/files/part.h"

#include <QList>

/// The values that cross between the station's thread and a link's.
namespace wilco::links {

enum class Content {
    Pdu,       ///< One part: a 47001 PDU. Files and memos travel inside one.
    PlainText, ///< One part: record text.
    File,      ///< One named part, with no 47001 header.
    Tape,      ///< One named part: a SIMH tape image.
    Fax,       ///< A part a page.
    CotEvent,  ///< One part: a Cursor-on-Target event in XML.
};

enum class JobId : qint64 {};
enum class ArrivalId : qint64 {};

/// Something for a link to send.
struct Job {
    JobId id{};
    Content content = Content::Pdu;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;
    QList<Part> parts;
    /// The sender's choices for this content, such as a fax's mode.
    QJsonObject details;
    /// "IP" or "IP:PORT"; empty on a link with one far end.
    QString address;
    /// Whether `address` is a broadcast or multicast one.
    bool shared = false;
    /// The IP type-of-service octet (47001 5.8.3.3).
    quint8 tos = 0;
    /// Asks for segments even if one datagram would do (47001D1 5.7.2.5.8).
    bool reliable = false;
};

enum class Outcome {
    Sent,      ///< It left whole, and nothing says that it arrived.
    Confirmed, ///< The far end confirmed all of it.
    Failed,    ///< The link has given up; the station raises the alarm.
    /// The far end aborted or lost this transfer; sending it again may work.
    Interrupted,
};

/// Something that a link received.
struct Arrival {
    ArrivalId id{};
    Content content = Content::Pdu;
    QList<Part> parts;
    /// Merged into the message's details. A string under "problem" says why it is damaged or incomplete.
    QJsonObject details;
    /// Where an answer would go, as Job::address.
    QString address;
    /// The far end's own name for itself, such as a fax terminal ID.
    QString sender;
    /// It was sent to a broadcast or multicast address.
    bool shared = false;
    /// It came in segments.
    bool reliable = false;
    /// Arrivals with the same `document` join one message, so that a fax is committed page by page. All
    /// but the last have `more` set; the last may have no parts. Unique for ever: use a UUID.
    QString document;
    bool more = false;
    /// The "IP:PORT" that it really came from, on a link that has addresses.
    QString source;
};

enum class Direction { In, Out };

constexpr auto namesOf(Direction) {
    return std::to_array<EnumName<Direction>>({{Direction::In, "in"}, {Direction::Out, "out"}});
}

enum class FrameKind {
    Pdu,     ///< A whole 47001 PDU.
    Segment, ///< A 47001 segmentation/reassembly PDU.
    Other,   ///< Explained by Frame::dissect.
};

/// One unit of a link's traffic, for the inspector.
struct Frame {
    UtcTime time;
    QString link;
    Direction direction = Direction::In;
    FrameKind kind = FrameKind::Other;
    /// "IP:PORT" of each end, on a link that has addresses.
    QString source;
    QString destination;
    QByteArray octets;
    /// One line for the list; the inspector writes its own for 47001.
    QString summary;
    Trace (*dissect)(OctetView) = nullptr;
    quint8 tos = 0;
};

} // namespace wilco::links
