#include "core/station/kinds/vmf/forms.h"

#include "core/base/text/ascii.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/editions.h"
#include "core/protocols/vmf/places.h"
#include "core/station/context/details.h"
#include "core/station/context/form_words.h"
#include "core/station/kinds/plotting.h"
#include "core/station/kinds/vmf/vmf_type.h"

namespace wilco::station {
namespace {

/// A few compressed octets could otherwise fill the index, and the map.
constexpr std::size_t maxPlotsOfForm = 1000;

store::Plot plotOf(const vmf::Form& form, const vmf::Place& place) {
    const vmf::Meaning& meaning = *place.field->meaning;
    store::Plot plot{.name = subjectFrom(toQString(place.name).simplified()),
                     .role = meaning.isUnit ? store::PlotRole::Unit : store::PlotRole::Report,
                     .affiliation = *fromName<store::Affiliation>(toName(place.side)),
                     .time = place.time.value_or(untimed),
                     .latitude = place.position.latitude,
                     .longitude = place.position.longitude};
    // What another side calls by the name of one of our units must not move that unit.
    if (meaning.isUnit && place.side != vmf::Side::Friendly && !plot.name.isEmpty())
        plot.track = u"contact:"_qs + plot.name.toUpper();
    else if (meaning.isUnit && place.side == vmf::Side::Friendly &&
             (!plot.name.isEmpty() || meaning.nameField.empty()))
        plot.track = unitTrack(plot.name);
    if (plot.name.isEmpty())
        plot.name = subjectFrom(
            toQString(form.plottedFields > 1 ? form.title + ": " + place.field->label : form.title));
    return plot;
}

void addPlots(Reading& reading, const vmf::Form& form, const vmf::DecodedBody& decoded) {
    const std::vector<vmf::Place> places = vmf::placesIn(form, decoded);
    for (std::size_t index = 0; index < std::min(places.size(), maxPlotsOfForm); ++index)
        reading.plots.append(plotOf(form, places[index]));
    if (places.size() > maxPlotsOfForm)
        reading.lines.prepend(
            {StationText::tr("Take care"),
             StationText::tr("Only the first %1 of its positions are on the map.").arg(maxPlotsOfForm)});
}

} // namespace

Result<FormBody> writeForm(const vmf::Catalogue& catalogue, const QString& form, const QString& fields,
                           const QString& text, UtcTime now) {
    if (form.isEmpty()) {
        if (text.trimmed().isEmpty())
            return failWith(ErrorCode::Invalid, StationText::tr("There is no text to send."));
        const vmf::Form& freeText = vmf::freeTextForm();
        Octets body = WILCO_TRY(vmf::freeTextBody(text.toStdString()));
        return FormBody{freeText.identity, freeText.edition, std::move(body),
                        toQString(text::transliterate(text.toStdString()).summary())};
    }
    const vmf::Form& chosen = *WILCO_TRY(catalogue.find(form.toStdString()));
    const vmf::EncodedBody body = vmf::encodeBody(chosen, fields.toStdString(), now);
    QStringList notes;
    for (const vmf::Remark& note : body.notes)
        notes.append(toQString(note.sentence()));
    Octets octets = WILCO_TRY(body.result());
    return FormBody{chosen.identity, chosen.edition, std::move(octets), notes.join(u"; ")};
}

Reading readForm(const vmf::Catalogue& catalogue, const header::Message& handling, OctetView body) {
    using header::CantproReason;
    Reading reading{.kind = vmfKind, .file = Part{u"message.vmf"_qs, toByteArray(body)}};
    if (!handling.vmf) {
        reading.refusal = {CantproReason::UnknownMessageNumber,
                           "Its header does not say which VMF message it is."};
        return reading;
    }
    const auto [form, remark] = catalogue.choose(*handling.vmf, handling.standardVersion, body);
    if (!form) {
        const std::string_view name =
            handling.vmf->subtype ? header::subtypeName(*handling.vmf->subtype) : "";
        reading.subject = toQString(fmt::format("VMF {} {}", handling.vmf->text(), name)).trimmed();
        reading.text = hexPreview(reading.file->octets);
        reading.details[key::undescribed] = reading.undescribed = toQString(remark);
        return reading;
    }

    const vmf::DecodedBody decoded = vmf::decodeBody(*form, body);
    const QString edition =
        form->edition ? StationText::tr("edition %1").arg(toQString(vmf::editionText(*form->edition)))
                      : QString();
    if (!decoded.fits) {
        const bool repeats = decoded.fault && decoded.fault->code == ErrorCode::TooLarge;
        reading.subject = toQString("VMF " + handling.vmf->text());
        reading.refusal = {
            repeats ? CantproReason::TooManyRepeats : CantproReason::FieldContentInvalid,
            fmt::format("It does not fit the form \"{}\", so it may be of another edition. {}",
                        catalogue.nameOf(*form),
                        decoded.fault ? decoded.fault->message : decoded.problems.back().text)};
        return reading;
    }
    reading.details = VmfDetails{toQString(form->id)}.toJson();
    if (!decoded.summary.empty() && remark.empty())
        reading.details[key::summary] = subjectFrom(toQString(decoded.summary).simplified());
    if (!remark.empty())
        reading.details[key::assumed] = toQString(remark);
    reading.fields = toQString(decoded.values);
    if (decoded.isOneText) {
        reading.text = toQString(decoded.text());
        reading.subject = subjectFrom(reading.text);
    } else {
        for (const vmf::Line& line : decoded.lines)
            reading.lines.append({labelOf(*form, line), valueOf(*form, line), line.depth});
    }
    if (!remark.empty())
        reading.lines.prepend({StationText::tr("Take care"), toQString(remark)});
    reading.form = formWord(*form, form->caption()) + u", "_qs + toQString(handling.vmf->text());
    if (!edition.isEmpty())
        reading.form += u", "_qs + edition;
    if (reading.subject.isEmpty())
        reading.subject = toQString(form->caption());
    if (!decoded.problems.empty())
        reading.refusal = {CantproReason::FieldContentInvalid, decoded.problems.front().sentence()};
    else
        addPlots(reading, *form, decoded);
    return reading;
}

} // namespace wilco::station
