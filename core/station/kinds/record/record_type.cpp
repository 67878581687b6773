#include "core/station/kinds/record/record_type.h"

#include "core/base/text/ascii.h"
#include "core/base/text/encoding.h"
#include "core/links/modevi/modevi_traffic.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/modevi/bare.h"
#include "core/station/context/details.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/record/bare.h"
#include "core/station/kinds/record/sections_reading.h"

namespace wilco::station {
namespace {

using memo::FieldId;
using memo::Memo;

/// Empty unless the text is JANAP-128.
std::optional<Memo> recordIn(const QByteArray& text) {
    const std::string_view record = asText(asOctets(text));
    if (!memo::looksLikeJanap(record))
        return std::nullopt;
    const Result<Memo> memo = memo::fromJanap(record);
    return memo ? std::optional(*memo) : std::nullopt;
}

QByteArray recordTextOf(const Part& part) {
    const std::optional<modevi::Message> bare = links::bareMessageIn(part);
    return bare ? textOfSections(*bare) : part.octets;
}

/// JANAP-128 text is marked at least as high as it says that it is.
Result<Draft> finishRecord(Context&, const Draft& draft, QStringList&) {
    Draft marked = draft;
    marked.classification = std::max(
        draft.classification,
        recordMarking(draft.parts.isEmpty() ? draft.text.toUtf8() : recordTextOf(draft.parts.first())));
    return marked;
}

Result<QList<Part>> packBareRecord(const Part& part, const BareDetails& details) {
    if (part.octets.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("The file is empty."));
    const auto pack = details.form == BareForm::Cards ? modevi::bareCards : modevi::bareBinary;
    const modevi::Message message =
        WILCO_TRY(pack(asOctets(part.octets), {details.header.toStdString(), details.trailer.toStdString()}));
    return QList<Part>{links::toBarePart(message)};
}

Result<QList<Part>> packRecord(const Draft& draft, QStringList& changes) {
    const BareDetails bare = BareDetails::of(draft.details);
    Part part{{}, draft.text.toUtf8()};
    if (!draft.parts.isEmpty() || bare.form != BareForm::No)
        part = WILCO_TRY(onlyPart(draft));
    if (!bare.takesEnvelope() && links::bareMessageIn(part))
        return QList<Part>{part};
    WILCO_TRY(checkContentSize(part.octets.size()));
    if (bare.takesEnvelope())
        return packBareRecord(part, bare);
    // Text that is ASCII already goes octet for octet: its line ends may be the point.
    if (!std::ranges::all_of(part.octets, [](unsigned char c) { return c > 0 && c < 0x80; })) {
        const std::string typed = WILCO_TRY(text::decodeText(asOctets(part.octets)));
        part.octets = QByteArray::fromStdString(WILCO_TRY(text::toAscii(typed)));
        changes.append(toQString(text::transliterate(typed).summary()));
    }
    if (part.octets.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("There is no text to send."));
    return QList<Part>{part};
}

Reading readRecord(const Part& part) {
    Reading reading{.kind = recordKind};
    if (const std::optional<modevi::Message> bare = links::bareMessageIn(part)) {
        reading = readSections(recordKind, *bare);
    } else {
        reading.text = preview(part.octets, true);
        reading.subject = subjectFrom(reading.text);
        attachFile(reading, part, u"message.txt"_qs);
    }
    if (const auto record = recordIn(recordTextOf(part))) {
        if (const QString subject = subjectFrom(toQString(recordSubject(*record))); !subject.isEmpty())
            reading.subject = subject;
        reading.innerMarking = classificationOf(*record);
        mergeInto(reading.details, RecordDetails{u"JANAP-128"_qs}.toJson());
        reading.fields = fieldsText(*record);
    }
    return reading;
}

/// Gives the classification that the heading states.
std::optional<Classification> fileUnderRecordHeading(store::Message& message, const QByteArray& text) {
    const auto record = recordIn(text);
    if (!record)
        return std::nullopt;
    message.details[key::via] = message.originator;
    message.originator = subjectFrom(toQString(record->text(FieldId::From)));
    message.addressees =
        (textsOf(*record, FieldId::To) + textsOf(*record, FieldId::Cc)).join(u", ").left(1000);
    message.precedence = std::max(message.precedence, record->precedence().value_or(Precedence::Routine));
    if (const auto dates = record->dates(FieldId::Date); !dates.empty())
        message.dtg = dates.front().time;
    return statesItsClassification(*record) ? std::optional(classificationOf(*record)) : std::nullopt;
}

ArrivalFindings takeRecord(Context& context, store::Message& message, const links::Arrival& arrival) {
    ArrivalFindings found = takeOnePart(context, message, arrival);
    found.stated = fileUnderRecordHeading(message, recordTextOf(arrival.parts.value(0)));
    return found;
}

QJsonObject forwardedRecord(const store::Message&, const QList<Part>& parts) {
    return BareDetails{links::bareMessageIn(parts.value(0)) ? BareForm::Unchanged : BareForm::No}.addedTo();
}

/// What was sent bare is stored with its header and trailer in it.
Result<Draft> recordAgain(Context&, const store::Message& message, Draft composed) {
    composed.details = forwardedRecord(message, composed.parts);
    return composed;
}

} // namespace

Classification recordMarking(const QByteArray& text) {
    const auto record = recordIn(text);
    return record ? classificationOf(*record) : Classification::Unclassified;
}

MessageType recordType() {
    return {.kind = recordKind,
            .label = [] { return StationText::tr("Record text"); },
            .bareContent = links::Content::PlainText,
            .finish = finishRecord,
            .packParts = packRecord,
            .explain = explainBare,
            .readPart = readRecord,
            .takeArrival = takeRecord,
            .draftAgain = recordAgain,
            .forwardedDetails = forwardedRecord,
            .fileEnding = u"txt"_qs};
}

} // namespace wilco::station
