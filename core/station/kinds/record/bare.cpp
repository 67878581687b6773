#include "core/station/kinds/record/bare.h"

namespace wilco::station {

BareDetails BareDetails::of(const QJsonObject& json) {
    return {fromName<BareForm>(json[u"bare"].toString()).value_or(BareForm::No), json[u"header"].toString(),
            json[u"trailer"].toString()};
}

QJsonObject BareDetails::addedTo(QJsonObject json) const {
    const auto set = [&json](QStringView key, const QString& value) {
        if (value.isEmpty())
            json.remove(key);
        else
            json[key] = value;
    };
    set(u"bare", form == BareForm::No ? QString() : toQString(form));
    set(u"header", header);
    set(u"trailer", trailer);
    return json;
}

Result<Draft> bareDraft(Draft draft, const QString& header, const QString& trailer) {
    BareDetails details{BareDetails::of(draft.details).form, header, trailer};
    const std::optional<links::Content> content = typeOf(draft.kind).bareContent;
    if (draft.kind == fileKind) {
        draft.kind = typeOf(links::Content::PlainText).kind;
        details.form = BareForm::Binary;
    } else if (content == links::Content::Tape) {
        details.form = BareForm::Tape;
    } else if (content != links::Content::PlainText) {
        return failWith(ErrorCode::Usage, StationText::tr("Only a file, cards or a tape can be sent bare."));
    }
    if (details.hasEnvelope() && !details.takesEnvelope())
        return failWith(ErrorCode::Usage,
                        StationText::tr("This message goes as it is, and takes no header or trailer."));
    if (details.hasEnvelope() || details.form != BareDetails::of(draft.details).form)
        draft.details = details.addedTo(draft.details);
    return draft;
}

void explainBare(Context&, const Draft& draft, Estimate& estimate) {
    const BareDetails details = BareDetails::of(draft.details);
    if (details.takesEnvelope())
        estimate.notes.append(StationText::tr("It goes bare, with no file name, precedence, classification "
                                              "or CRC. The far end learns only what "
                                              "the header says."));
    if (details.form == BareForm::Cards)
        estimate.notes.append(
            StationText::tr("Each line is a card, and is filled with spaces to 80 columns."));
}

} // namespace wilco::station
