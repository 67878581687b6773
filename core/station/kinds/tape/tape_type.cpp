#include "core/station/kinds/tape/tape_type.h"

#include "core/station/kinds/draft_files.h"

namespace wilco::station {
namespace {

Result<QList<Part>> packTape(const Draft& draft, QStringList&) {
    const Part image = WILCO_TRY(onlyPart(draft));
    WILCO_TRY(checkContentSize(image.octets.size()));
    return QList<Part>{image};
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
            .forwardedDetails = forwardedTape};
}

} // namespace wilco::station
