#include "core/station/kinds/tape/tape_type.h"

#include "core/links/modevi/modevi_traffic.h"
#include "core/protocols/modevi/bare.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/record/bare.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/record/sections_reading.h"

namespace wilco::station {
namespace {

modevi::Tracks tracksOfDraft(const Draft& draft) {
    return TapeDetails::of(draft.details).tracks == 7 ? modevi::Tracks::Seven : modevi::Tracks::Nine;
}

/// A tape that came bare keeps its own header and trailer if it goes on bare, and is given no others.
bool goesUnchanged(const Draft& draft) {
    const BareDetails details = BareDetails::of(draft.details);
    const std::optional<modevi::Message> bare = links::bareMessageIn(draft.parts.value(0));
    return bare && bare->select == modevi::selectOf(tracksOfDraft(draft)) && details.form != BareForm::No &&
           !details.hasEnvelope();
}

Reading readTape(const Part& part) {
    const std::optional<modevi::Message> bare = links::bareMessageIn(part);
    if (!bare)
        return readAsItIs(tapeKind, part);
    Reading reading = readSections(tapeKind, *bare);
    reading.innerMarking = recordMarking(textOfSections(*bare));
    return reading;
}

Result<QList<Part>> packTape(const Draft& draft, QStringList&) {
    Part image = WILCO_TRY(onlyPart(draft));
    if (goesUnchanged(draft))
        return QList<Part>{image};
    if (links::bareMessageIn(image))
        image = readTape(image).file.value_or(Part());
    WILCO_TRY(checkContentSize(image.octets.size()));
    const BareDetails details = BareDetails::of(draft.details);
    if (details.form == BareForm::No)
        return QList<Part>{image};
    const modevi::Message message =
        WILCO_TRY(modevi::bareTape(asOctets(image.octets), tracksOfDraft(draft),
                                   {details.header.toStdString(), details.trailer.toStdString()}));
    return QList<Part>{links::toBarePart(message, image.name)};
}

void explainTape(Context& context, const Draft& draft, Estimate& estimate) {
    explainBare(context, draft, estimate);
    if (BareDetails::of(draft.details).form == BareForm::No && links::bareMessageIn(draft.parts.value(0)))
        estimate.notes.append(StationText::tr("Wilco's own lines take the place of the tape's header and "
                                              "trailer. Send it bare to keep those."));
    if (TapeDetails::of(draft.details).tracks == 7)
        estimate.notes.append(StationText::tr(
            "A seven-track tape carries six bits of each octet; its parity bit is not sent."));
}

QJsonObject forwardedTape(const store::Message& tape, const QList<Part>&) {
    return tape.direction == links::Direction::In ? TapeDetails::of(tape.details).toJson()
                                                  : draftDetailsOf(tape);
}

} // namespace

MessageType tapeType() {
    return {.kind = tapeKind,
            .label = [] { return StationText::tr("Tape"); },
            .bareContent = links::Content::Tape,
            .packParts = packTape,
            .explain = explainTape,
            .readPart = readTape,
            .forwardedDetails = forwardedTape};
}

} // namespace wilco::station
