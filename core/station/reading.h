#pragma once

#include "core/delivery/screening.h"
#include "core/station/desk.h"

namespace wilco::station {

/// One labelled value, or the heading of the deeper lines after it.
struct Line {
    QString label;
    QString value;
    int depth = 0;

    bool operator==(const Line&) const = default;
};

/// A message's content as a person reads it.
struct Reading {
    store::Kind kind = store::Kind::Unreadable;
    QString subject;
    QList<Line> lines;
    /// Running text, shown after the lines.
    QString text;
    /// The originals within a memo, shown after its text, and the attachments of them all.
    QList<Line> enclosed;
    QList<Part> attachments;
    /// A VMF form's title and number, and its values as JSON text.
    QString form;
    QString fields;
    /// What can be saved octet for octet.
    std::optional<Part> file;
    /// For store::Message::details.
    QJsonObject details;
    /// The highest marking within it, such as that of a forwarded message.
    Classification innerMarking = Classification::Unclassified;
    /// Why it cannot be processed, if it cannot.
    std::optional<delivery::Refusal> refusal;
    /// The work that it took: the octets of its body, and of each forwarded body within that.
    qint64 unpacked = 0;

    /// The lines and the text together, for searching and for a terminal.
    [[nodiscard]] QString plainText() const;
};

inline constexpr int maxForwardDepth = 8;

/// Expands and reads message `index` of a PDU.
Reading readMessage(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index);

/// Reads record text, a file or a tape that has no 47001 header.
Reading readPart(store::Kind kind, const Part& part);

/// What the header says about message `index`, beyond its addresses and markings.
QList<Line> headerLines(const header::Pdu& pdu, std::size_t index);

QString faxSubject(qsizetype pages);
/// The first line of a text, cut to fit a list.
QString subjectFrom(const QString& text);

} // namespace wilco::station
