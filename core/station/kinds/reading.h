#pragma once

#include "core/protocols/47001/delivery/screening.h"
#include "core/station/context/context.h"
#include "core/store/plots.h"

namespace wilco::station {

/// What arrived but is not a 47001 PDU, and what is carried without being understood.
inline const store::Kind unreadableKind{u"unreadable"_qs};
inline const store::Kind fileKind{u"file"_qs};
inline const store::Kind dataKind{u"data"_qs};

/// One labelled value, or the heading of the deeper lines after it.
struct Line {
    QString label;
    QString value;
    int depth = 0;

    bool operator==(const Line&) const = default;
};

/// A message's content as a person reads it.
struct Reading {
    store::Kind kind = unreadableKind;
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
    /// The positions that it holds, for the map.
    QList<store::Plot> plots;
    /// For store::Message::details.
    QJsonObject details;
    /// The highest marking within it, such as that of a forwarded message.
    Classification innerMarking = Classification::Unclassified;
    /// Of a forward: the highest precedence within it, and when the last of its messages perishes.
    Precedence innerPrecedence = Precedence::Routine;
    std::optional<UtcTime> innerPerishes;
    /// Why it cannot be processed, if it cannot.
    std::optional<delivery::Refusal> refusal;
    /// Why nothing here describes it, if so. It is then only octets, which a link may be set to accept.
    QString undescribed;
    /// The work that it took: the octets of its body, and of each forwarded body within that.
    qint64 unpacked = 0;

    /// The lines and the text together, for searching and for a terminal.
    [[nodiscard]] QString plainText() const;
};

/// Longer content is exported to be read whole.
inline constexpr qsizetype maxShownText = 256 * 1024;
QString hexPreview(const QByteArray& octets);
/// Text as text, anything else as hexadecimal.
QString preview(const QByteArray& octets, bool knownText);
/// Its name and a preview, with no format looked for in it.
Reading readAsItIs(const store::Kind& kind, const Part& part);

/// Gives a reading its file, under a harmless name, and a subject if it has none yet.
void attachFile(Reading& reading, const Part& part, const QString& fallbackName = u"message.bin"_qs);

void mergeInto(QJsonObject& details, const QJsonObject& more);
/// The first line of a text, cut to fit a list.
QString subjectFrom(const QString& text);

} // namespace wilco::station
