#include "core/station/kinds/vmf/vmf_type.h"

#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/vmf/forms.h"
#include "core/station/kinds/vmf/rereading.h"

namespace wilco::station {
namespace {

Result<> packVmf(Context& context, const Draft& draft, header::Message& message, QStringList& changes) {
    FormBody body =
        WILCO_TRY(writeForm(*context.catalogue(), draft.form, draft.fields, draft.text, context.now()));
    message.vmf = body.id;
    message.standardVersion = body.standardVersion;
    message.userData = std::move(body.octets);
    changes.append(body.changes);
    return {};
}

void addFormEchoes(Context& context, const Draft& draft, Estimate& estimate) {
    const auto catalogue = context.catalogue();
    const auto form = catalogue->find(draft.form.toStdString());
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
    return readForm(body.catalogue, body.handling.vmf, asOctets(body.octets));
}

Result<Draft> vmfAgain(Context& context, const store::Message& message, Draft composed) {
    if (composed.form.isEmpty())
        composed.text = store::textOf(context.db(), message.id);
    return composed;
}

Result<Draft> vmfAnew(Context&, const store::Message&, const header::Message& handling,
                      const Reading& reading, Draft draft) {
    if (handling.vmf == vmf::freeTextForm().identity) {
        draft.text = reading.text;
    } else {
        draft.form = VmfDetails::of(reading.details).form;
        draft.fields = reading.fields;
    }
    return draft;
}

Result<Exported> exportVmf(Context& context, const ExportRequest& request) {
    return request.bodyOnly ? exportOctets(context, request) : Exported{.typeset = true};
}

} // namespace

MessageType vmfType() {
    return {
        .kind = vmfKind,
        .label = [] { return u"VMF"_qs; },
        .layout = MessageType::Layout::Prose,
        .draftSubject =
            [](const Draft& draft) { return draft.form.isEmpty() ? subjectFrom(draft.text) : draft.form; },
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
