#include "core/station/kinds/vmf/vmf_type.h"

#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/details.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/file/data_type.h"
#include "core/station/kinds/vmf/edition_choice.h"
#include "core/station/kinds/vmf/forms.h"
#include "core/station/kinds/vmf/rereading.h"

namespace wilco::station {
namespace {

Result<> packVmf(Context& context, const Draft& draft, header::Message& message, QStringList& changes) {
    const std::optional<std::uint8_t> version = DataDetails::of(draft.details).standardVersion;
    if (isReadyMade(draft)) {
        WILCO_TRY(packData(context, draft, message, changes));
        message.fileName.reset();
        message.standardVersion = version.value_or(header::localStandardVersion);
        return {};
    }
    FormBody body =
        WILCO_TRY(writeForm(*context.catalogue(), draft.form, draft.fields, draft.text, context.now()));
    message.vmf = body.id;
    message.standardVersion = body.edition.value_or(version.value_or(header::localStandardVersion));
    message.userData = std::move(body.octets);
    changes.append(body.changes);
    return {};
}

void addFormEchoes(Context& context, const Draft& draft, Estimate& estimate) {
    const auto catalogue = context.catalogue();
    QStringList edition;
    const auto form =
        catalogue->find(chooseEdition(context, draft, edition).value_or(draft).form.toStdString());
    if (!edition.isEmpty()) {
        estimate.notes += edition;
        estimate.changes.remove(edition.first() + u"; "_qs).remove(edition.first());
    }
    if (!form)
        return;
    const vmf::EncodedBody body = vmf::encodeBody(**form, draft.fields.toStdString(), context.now());
    for (const vmf::Remark& remark : body.assumptions)
        estimate.notes.append(toQString(remark.sentence()));
    for (const vmf::Remark& remark : body.understood)
        estimate.understood.append(toQString(remark.sentence()));
}

std::optional<Reading> readVmf(ReceivedBody& body) {
    if (body.handling.format != header::Format::Vmf)
        return std::nullopt;
    return readForm(body.catalogue, body.handling, asOctets(body.octets));
}

Result<Draft> vmfAgain(Context& context, const store::Message& message, Draft composed) {
    if (isReadyMade(composed))
        composed.parts << WILCO_TRY(fileOf(context, message.id));
    else if (composed.form.isEmpty())
        composed.text = store::textOf(context.db(), message.id);
    return composed;
}

Result<Draft> vmfAnew(Context& context, const store::Message&, const header::Message& handling,
                      const Reading& reading, Draft draft) {
    if (handling.vmf == vmf::freeTextForm().identity) {
        draft.text = reading.text;
    } else if (!reading.undescribed.isEmpty()) {
        draft.format = header::Format::Vmf;
        draft.parts = {*reading.file};
        draft.details = DataDetails::of(handling).toJson();
    } else {
        const auto catalogue = context.catalogue();
        const vmf::Form* form =
            catalogue->choose(*handling.vmf, handling.standardVersion, asOctets(reading.file->octets)).form;
        draft.form = form ? toQString(catalogue->nameOf(*form)) : VmfDetails::of(reading.details).form;
        draft.fields = reading.fields;
    }
    return draft;
}

Result<Exported> exportVmf(Context& context, const ExportRequest& request) {
    const bool forReading = request.fileName.endsWith(u".pdf", Qt::CaseInsensitive) ||
                            request.fileName.endsWith(u".txt", Qt::CaseInsensitive);
    const bool onlyOctets = request.message.details.contains(key::undescribed) && !forReading;
    return request.bodyOnly || onlyOctets ? exportOctets(context, request) : Exported{.typeset = true};
}

} // namespace

MessageType vmfType() {
    return {.kind = vmfKind,
            .label = [] { return u"VMF"_qs; },
            .layout = MessageType::Layout::Prose,
            .draftSubject =
                [](const Draft& draft) {
                    return isReadyMade(draft)     ? DataDetails::of(draft.details).vmfNumber
                           : draft.form.isEmpty() ? subjectFrom(draft.text)
                                                  : draft.form;
                },
            .finish = chooseEdition,
            .packBody = packVmf,
            .explain = addFormEchoes,
            .readBody = readVmf,
            .catchUp = rereadForms,
            .draftAgain = vmfAgain,
            .draftAnew = vmfAnew,
            .exportAs = exportVmf,
            .fileEnding = u"pdf"_qs};
}

} // namespace wilco::station
