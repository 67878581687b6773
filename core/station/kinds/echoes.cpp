#include "core/station/kinds/echoes.h"

#include "core/base/text/times.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/kinds/memo/memo_draft.h"

namespace wilco::station {
namespace {

QString timeEcho(std::string_view field, const memo::Date& date) {
    return toQString(date.hasTime
                         ? fmt::format("{}: {} ({})", field, text::militaryTime(date.time), isoText(date))
                         : fmt::format("{}: {}", field, isoText(date)));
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

void addMemoEchoes(Context& context, const Draft& draft, Estimate& estimate) {
    const MemoExtras extras = MemoExtras::of(draft);
    for (const memo::FieldId id : typedMemoFields)
        if (memo::ruleOf(id).holds == memo::Holds::Dates)
            for (const QString& typed : extras.fields[id])
                if (const auto date = readMemoDate(typed, context.now()))
                    estimate.understood.append(timeEcho(toName(id), date->value));
}

} // namespace

void addEchoes(Context& context, const Draft& draft, Estimate& estimate) {
    estimate.notes += draft.notes;
    if (draft.kind == store::Kind::Vmf && !draft.form.isEmpty())
        addFormEchoes(context, draft, estimate);
    else if (draft.kind == store::Kind::Memo)
        addMemoEchoes(context, draft, estimate);
    if (draft.perishes)
        estimate.understood.append(timeEcho("perishes", {*draft.perishes}));
}

} // namespace wilco::station
