#include "core/station/kinds/tape/tape_type.h"

#include "core/station/kinds/draft_files.h"

namespace wilco::station {
namespace {

Result<QList<Part>> packTape(const Draft& draft, QStringList&) {
    const Part image = WILCO_TRY(onlyPart(draft));
    WILCO_TRY(checkContentSize(image.octets.size()));
    return QList<Part>{image};
}

void explainTape(Context&, const Draft& draft, Estimate& estimate) {
    if (TapeDetails::of(draft.details).tracks == 7)
        estimate.notes.append(StationText::tr(
            "A seven-track tape carries six bits of each octet; its parity bit is not sent."));
}

QJsonObject forwardedTape(const store::Message& tape, const QList<Part>&) {
    return TapeDetails::of(tape.direction == links::Direction::In ? tape.details : draftDetailsOf(tape))
        .toJson();
}

} // namespace

MessageType tapeType() {
    return {.kind = tapeKind,
            .label = [] { return StationText::tr("Tape"); },
            .bareContent = links::Content::Tape,
            .packParts = packTape,
            .explain = explainTape,
            .forwardedDetails = forwardedTape};
}

} // namespace wilco::station
