#include "core/station/kinds/vmf/edition_choice.h"

#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/editions.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/file/data_type.h"

namespace wilco::station {
namespace {

QString editionName(std::uint8_t edition) {
    return toQString(vmf::editionText(edition));
}

/// One of the addressees that have an edition set, if they agree on it.
Result<std::optional<store::Unit>> unitWithEdition(Context& context, const Draft& draft) {
    std::optional<store::Unit> found;
    for (const store::Unit& unit : WILCO_TRY(resolveAddressees(context, draft.to + draft.info))) {
        if (found && unit.edition && unit.edition != found->edition)
            return failWith(
                ErrorCode::Invalid,
                StationText::tr("%1 reads edition %2 and %3 reads edition %4. Send to each apart.")
                    .arg(found->name, editionName(*found->edition), unit.name, editionName(*unit.edition)));
        if (unit.edition)
            found = unit;
    }
    return found;
}

} // namespace

bool isReadyMade(const Draft& draft) {
    return draft.format == header::Format::Vmf && draft.form.isEmpty();
}

Result<Draft> chooseEdition(Context& context, const Draft& draft, QStringList& changes) {
    if (draft.form.isEmpty() && !isReadyMade(draft))
        return draft;
    const auto catalogue = context.catalogue();
    const Result<const vmf::Form*> named = catalogue->find(draft.form.toStdString());
    DataDetails details = DataDetails::of(draft.details);
    if (named && (*named)->local && !(*named)->edition) // It is in no edition of the catalogue.
        return draft;
    const std::optional<store::Unit> unit =
        details.standardVersion ? std::nullopt : WILCO_TRY(unitWithEdition(context, draft));
    if (unit)
        details.standardVersion = unit->edition;
    // Octets that nothing describes cannot be brought to another edition.
    if (const auto reader =
            isReadyMade(draft) ? unitWithEdition(context, draft).value_or(std::nullopt) : std::nullopt;
        reader && reader->edition != details.standardVersion)
        changes.append(
            StationText::tr("%1 reads edition %2, but this body goes as edition %3.")
                .arg(reader->name, editionName(*reader->edition), editionName(*details.standardVersion)));
    Draft finished = draft;
    finished.details = details.toJson();
    const std::vector<const vmf::Form*> editions = catalogue->editionsOf(draft.form.toStdString());
    if (!details.standardVersion || editions.empty() || !editions.front()->edition)
        return finished;

    const QString wanted = editionName(*details.standardVersion);
    const QString why =
        unit ? StationText::tr("%1 reads edition %2.").arg(unit->name, wanted) + u' ' : QString();
    const auto fitting = std::ranges::find(editions, details.standardVersion, &vmf::Form::edition);
    if (fitting == editions.end())
        return failWith(ErrorCode::NotFound,
                        why + StationText::tr("No dictionary describes edition %1 of %2.")
                                  .arg(wanted, toQString(editions.front()->identity.text())));
    finished.form = toQString(catalogue->nameOf(**fitting));
    if (named && *named != *fitting) {
        const QString goes = why + StationText::tr("It goes as the form \"%1\".").arg(finished.form);
        if (const auto body = vmf::encodeBody(**fitting, draft.fields.toStdString(), context.now()).result();
            !body)
            return failWith(ErrorCode::Invalid, goes + u' ' + toQString(body.error().message));
        changes.append(goes);
    }
    return finished;
}

} // namespace wilco::station
