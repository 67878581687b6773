#include "core/station/kinds/memo/memo_reading.h"

#include "core/base/text/ascii.h"
#include "core/protocols/memo/code_pages.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/memo/rules.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_type.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wilco::station {
namespace {

using memo::FieldId;
using memo::Memo;

/// More than this is exported to be read whole.
constexpr qsizetype maxMemoText = 256 * 1024;
constexpr qsizetype maxMemoLines = 2000;
constexpr std::size_t maxShownViolations = 5;

QString withinLimit(const QString& text) {
    return text.size() <= maxMemoText
               ? text
               : text.left(maxMemoText) + u'\n' +
                     StationText::tr("[Only the beginning is shown. Export the message for all of it.]");
}

QString fieldValue(const memo::Element& field, std::optional<memo::Reissue> purpose = {}) {
    const auto id = fieldIdOf(field);
    if (purpose && id == FieldId::ReissueType)
        return purpose == memo::Reissue::Assignment
                   ? StationText::tr("Assigned: to the To addressees for action, to Cc for information")
                   : StationText::tr("Redistribution");
    return toQString(memo::joined(textsOf(field), id == FieldId::Comments ? "\n" : ", ")).trimmed();
}

/// A Printing-Name stands beside the field's own name, so that one field cannot pose as another.
QString fieldLabel(const memo::Element& field) {
    const auto id = fieldIdOf(field);
    QString own = id ? label(*id)
                  : field.type == memo::Type::Field
                      ? StationText::tr("Field %1").arg(toQString(field.qualifier.text()))
                      : StationText::tr("Not opened");
    const memo::Texts names = propertyTexts(field, memo::PropertyId::PrintingName);
    if (names.empty())
        return own;
    QString printed = subjectFrom(toQString(names.front())).left(40);
    printed.chop(printed.endsWith(u':') ? 1 : 0);
    return u"%1 (%2)"_qs.arg(printed, own);
}

void addComments(QList<Line>& lines, const memo::Element& element, int depth) {
    for (const std::string& comment : propertyTexts(element, memo::PropertyId::Comment))
        lines.append({StationText::tr("Comment"), toQString(comment), depth});
}

/// Identifiers are for machines (3.2.4.1): the thread shows them, and `show --json` has them.
bool isShownAsLine(FieldId id) {
    using enum memo::FieldId;
    return id != Text && id != Attachments && id != MessageId && id != InReplyTo && id != References;
}

QList<Line> fieldLines(const Memo& memo, int depth, const QList<FieldId>& omitted) {
    const auto purpose = reissueOf(memo);
    QList<Line> lines;
    for (const auto& [id, word] : namesOf(FieldId())) {
        for (const memo::Element& field : memo.element().children) {
            if (fieldIdOf(field) != id)
                continue;
            const Line line{fieldLabel(field), fieldValue(field, purpose), depth};
            if (isShownAsLine(id) && !omitted.contains(id) && (lines.isEmpty() || lines.last() != line))
                lines.append(line);
            addComments(lines, field, depth);
            for (const memo::Element& element : field.children)
                if (id != FieldId::Attachments)
                    addComments(lines, element, depth);
        }
    }
    for (const memo::Element& other : memo.element().children)
        if (!fieldIdOf(other) && other.type != memo::Type::Message && !other.isFiller())
            lines.append({fieldLabel(other),
                          other.type == memo::Type::Field ? fieldValue(other) : toQString(textOf(other)),
                          depth});
    addComments(lines, memo.element(), depth);
    for (const memo::Attachment& attachment : memo.attachments())
        lines.append({StationText::tr("Attachment"),
                      u"%1 (%2)"_qs.arg(subjectFrom(toQString(attachment.name)),
                                        sizeText(std::ssize(attachment.octets))),
                      depth});
    return lines;
}

void addOriginals(QList<Line>& lines, const Memo& memo, int depth) {
    for (const Memo& original : memo.originals()) {
        lines.append({StationText::tr("Original memo"), {}, depth});
        lines += fieldLines(original, depth + 1, {});
        if (original.has(FieldId::Text))
            lines.append({label(FieldId::Text), toQString(bodyOf(original)), depth + 1});
        addOriginals(lines, original, depth + 1);
    }
}

QList<Line> withinLimit(QList<Line> lines) {
    qsizetype room = maxMemoText;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        lines[index].value = withinLimit(lines[index].value);
        room -= lines[index].value.size();
        if (index + 1 < lines.size() && (room < 0 || index == maxMemoLines))
            return lines.first(index + 1)
                   << Line{u"…"_qs, StationText::tr(
                                        "[Only the beginning is shown. Export the message for all of it.]")};
    }
    return lines;
}

QList<Line> faultLines(const Memo& memo) {
    QList<Line> lines;
    for (const auto& violations : {checkSyntax(memo.element()), checkFields(memo.element())})
        for (std::size_t index = 0; index < std::min(violations.size(), maxShownViolations); ++index)
            lines.append({StationText::tr("Breaks RFC 841"), toQString(violations[index].sentence())});
    return lines;
}

QJsonObject fieldsJson(const Memo& memo) {
    QJsonObject json;
    for (const auto& [id, word] : namesOf(FieldId()))
        if (id != FieldId::Attachments && memo.has(id))
            json[toQString(word).toLower()] = QJsonArray::fromStringList(textsOf(memo, id));
    QJsonArray originals;
    for (const Memo& original : memo.originals())
        originals.append(fieldsJson(original));
    if (!originals.isEmpty())
        json[u"originals"] = originals;
    return json;
}

Reading readMemo(const Memo& received, const Part& file, Precedence precedence) {
    const Result<Noted<Memo>> recoded = withStringsInUtf8(received);
    const Memo& memo = recoded ? recoded->value : received;
    Reading reading{.kind = memoKind, .subject = subjectFrom(toQString(subjectOf(memo)))};
    QList<FieldId> omitted;
    if (reading.subject == toQString(memo.text(FieldId::Subject)).trimmed())
        omitted.append(FieldId::Subject);
    if (memo.precedence() == precedence)
        omitted.append(FieldId::Precedence);
    if (reading.subject.isEmpty())
        reading.subject = subjectFrom(toQString(recordSubject(memo)));
    if (reading.subject.isEmpty())
        reading.subject = label(memoKind);
    reading.lines = withinLimit(fieldLines(memo, 0, omitted)) + faultLines(received);
    if (!recoded || !recoded->notes.empty())
        reading.lines.append(
            {StationText::tr("Encoding"),
             (recoded ? toQString(recoded->notes[0].text) : StationText::tr("Its encoding is unknown.")) +
                 u' ' + StationText::tr("To choose one, export the memo and import it.")});
    reading.text = withinLimit(toQString(bodyOf(memo)));
    addOriginals(reading.enclosed, memo, 0);
    reading.enclosed = withinLimit(std::move(reading.enclosed));
    reading.fields = fieldsText(memo);
    reading.file = Part{memoFileName, file.octets};
    reading.innerMarking = classificationOf(memo);
    for (const memo::Attachment& attachment : allAttachments(memo))
        reading.attachments.append(
            {toQString(text::safeFileName(attachment.name)), toByteArray(attachment.octets)});

    const auto first = [&](FieldId id) { return subjectFrom(textsOf(memo, id).value(0)); };
    MemoDetails{.messageId = first(FieldId::MessageId),
                .attachments = reading.attachments.size(),
                .startDate = first(FieldId::StartDate),
                .endDate = first(FieldId::EndDate),
                .circulateNext = first(FieldId::CirculateNext)}
        .storeIn(reading.details);
    return reading;
}

} // namespace

QString fieldsText(const Memo& memo) {
    return QString::fromUtf8(QJsonDocument(fieldsJson(memo)).toJson(QJsonDocument::Compact));
}

std::optional<Reading> readMemoBody(ReceivedBody& body) {
    const Part file = body.asFile();
    const bool named = file.name == memoFileName;
    const bool likely = file.octets.startsWith('\x4D') || file.octets.startsWith('\xCD');
    if (body.handling.format != header::Format::BinaryFile || (!named && !likely))
        return std::nullopt;
    const Result<Memo> memo = Memo::decode(asOctets(file.octets));
    if (memo && (named || memo->has(FieldId::From) || memo->has(FieldId::To)))
        return readMemo(*memo, file, body.handling.precedence);
    if (!named)
        return std::nullopt;
    Reading reading = readAsItIs(fileKind, file);
    reading.lines.append({StationText::tr("Breaks RFC 841"), toQString(memo.error().message)});
    return reading;
}

Memo asDelivered(Memo memo, const store::Message& message) {
    if (message.direction != links::Direction::In)
        return memo;
    const QString source = message.details[key::source].toString();
    // It is part of the memo, and so is not translated.
    const QString path = message.originator + (source.isEmpty() ? QString() : u" at "_qs + source) +
                         u" over link "_qs + message.link;
    return delivered(std::move(memo), message.filed, path.toStdString());
}

QString label(FieldId id) {
    using enum memo::FieldId;
    switch (id) {
    case From: return StationText::tr("From");
    case Author: return StationText::tr("Author");
    case Sender: return StationText::tr("Sender");
    case ReplyTo: return StationText::tr("Reply to");
    case To: return StationText::tr("To");
    case Cc: return StationText::tr("Cc");
    case Bcc: return StationText::tr("Bcc");
    case CirculateTo: return StationText::tr("Circulation");
    case CirculateNext: return StationText::tr("Still to see it");
    case Subject: return StationText::tr("Subject");
    case ReissueType: return StationText::tr("Reissued as");
    case SerialNumber: return StationText::tr("Serial number");
    case FieldId::Precedence: return StationText::tr("Precedence");
    case MessageClass: return StationText::tr("Class");
    case Keywords: return StationText::tr("Keywords");
    case Date: return StationText::tr("Dated");
    case PostedDate: return StationText::tr("Posted");
    case StartDate: return StationText::tr("Starts");
    case WarningDate: return StationText::tr("Reminders");
    case EndDate: return StationText::tr("Ends");
    case Obsoletes: return StationText::tr("Replaces");
    case Comments: return StationText::tr("Comments");
    case Text: return StationText::tr("Text");
    default: return toQString(id);
    }
}

QList<Line> memoEnvelope(const store::Message& message, const Reading& reading) {
    QList<Line> lines;
    // From is only what the memo claims; the header says which station sent it.
    if (!reading.lines.contains(Line{label(FieldId::From), message.originator}))
        lines.append({StationText::tr("Sent by"), message.originator});
    if (const QStringList blind = blindAddressees(message); !blind.isEmpty())
        lines.append({label(FieldId::Bcc), blind.join(u", ")});
    const MemoDetails details = MemoDetails::of(message.details);
    if (details.obsoletedBy)
        lines.append(
            {StationText::tr("Obsolete"),
             StationText::tr("Replaced by message %1").arg(static_cast<qint64>(*details.obsoletedBy))});
    if (details.passedOn)
        lines.append({StationText::tr("Passed on"),
                      StationText::tr("As message %1").arg(static_cast<qint64>(*details.passedOn))});
    return lines;
}

} // namespace wilco::station
