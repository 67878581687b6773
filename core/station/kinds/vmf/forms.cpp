#include "core/station/kinds/vmf/forms.h"

#include "core/base/text/ascii.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/details.h"
#include "core/station/context/form_words.h"
#include "core/station/kinds/vmf/vmf_type.h"

namespace wilco::station {

Result<FormBody> writeForm(const vmf::Catalogue& catalogue, const QString& form, const QString& fields,
                           const QString& text, UtcTime now) {
    if (form.isEmpty()) {
        if (text.trimmed().isEmpty())
            return failWith(ErrorCode::Invalid, StationText::tr("There is no text to send."));
        const vmf::Form& freeText = vmf::freeTextForm();
        Octets body = WILCO_TRY(vmf::freeTextBody(text.toStdString()));
        return FormBody{freeText.identity, freeText.standardVersion, std::move(body),
                        toQString(text::transliterate(text.toStdString()).summary())};
    }
    const vmf::Form& chosen = *WILCO_TRY(catalogue.find(form.toStdString()));
    const vmf::EncodedBody body = vmf::encodeBody(chosen, fields.toStdString(), now);
    QStringList notes;
    for (const vmf::Remark& note : body.notes)
        notes.append(toQString(note.sentence()));
    Octets octets = WILCO_TRY(body.result());
    return FormBody{chosen.identity, chosen.standardVersion, std::move(octets), notes.join(u"; ")};
}

Reading readForm(const vmf::Catalogue& catalogue, const std::optional<header::VmfId>& id, OctetView body) {
    using header::CantproReason;
    Reading reading{.kind = vmfKind, .file = Part{u"message.vmf"_qs, toByteArray(body)}};
    const vmf::Form* form = id ? catalogue.find(*id) : nullptr;
    if (!form) {
        reading.refusal = {CantproReason::UnknownMessageNumber,
                           id ? fmt::format("No dictionary of this station describes {}.", id->text())
                              : "Its header does not say which VMF message it is."};
        return reading;
    }

    const vmf::DecodedBody decoded = vmf::decodeBody(*form, body);
    reading.details = VmfDetails{toQString(form->id)}.toJson();
    if (!decoded.summary.empty())
        reading.details[key::summary] = subjectFrom(toQString(decoded.summary).simplified());
    reading.fields = toQString(decoded.values);
    if (decoded.isOneText) {
        reading.text = toQString(decoded.text());
        reading.subject = subjectFrom(reading.text);
    } else {
        for (const vmf::Line& line : decoded.lines)
            reading.lines.append({labelOf(*form, line), valueOf(*form, line), line.depth});
    }
    reading.form = formWord(*form, form->caption()) + u", "_qs + toQString(id->text());
    if (reading.subject.isEmpty())
        reading.subject = toQString(form->caption());

    if (decoded.fault)
        reading.refusal = {decoded.fault->code == ErrorCode::TooLarge ? CantproReason::TooManyRepeats
                                                                      : CantproReason::FieldContentInvalid,
                           decoded.fault->message};
    else if (!decoded.problems.empty())
        reading.refusal = {CantproReason::FieldContentInvalid, decoded.problems.front().sentence()};
    return reading;
}

} // namespace wilco::station
