#include "core/station/kinds/memo/memo_draft.h"

#include "core/base/text/ascii.h"
#include "core/base/text/times.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/memo/memo_type.h"

#include <QJsonArray>

namespace wilco::station {
namespace {

using memo::FieldId;

bool isMemoBase(const Part& part) {
    return part.details.contains(u"memo");
}

Draft addressedAs(Draft draft, const memo::Memo& memo) {
    draft.kind = memoKind;
    draft.to = textsOf(memo, FieldId::To);
    draft.info = textsOf(memo, FieldId::Cc);
    draft.precedence = memo.precedence().value_or(draft.precedence);
    draft.classification = std::max(draft.classification, classificationOf(memo));
    draft.parts.clear();
    return draft;
}

} // namespace

MemoExtras MemoExtras::of(const Draft& draft) {
    MemoExtras extras{.circulate = draft.details[u"circulate"].toBool(),
                      .finished = draft.details[u"finished"].toBool(),
                      .note = draft.details[u"note"].toString()};
    extras.least = fromName<Classification>(draft.details[u"least"].toString()).value_or(extras.least);
    const QJsonObject typed = draft.details[u"fields"].toObject();
    for (auto entry = typed.begin(); entry != typed.end(); ++entry)
        if (const auto id = fromName<FieldId>(entry.key()))
            extras.fields[*id] = entry.value().toVariant().toStringList();
    for (const auto& id : draft.details[u"obsoletes"].toArray())
        extras.obsoletes.append(store::MessageId{id.toInteger()});
    if (const auto part = std::ranges::find_if(draft.parts, isMemoBase); part != draft.parts.end())
        extras.base = part->octets;
    return extras;
}

void MemoExtras::storeIn(Draft& draft) const {
    QJsonObject typed;
    for (auto entry = fields.begin(); entry != fields.end(); ++entry)
        if (!entry.value().isEmpty())
            typed[toQString(entry.key()).toLower()] = QJsonArray::fromStringList(entry.value());
    QJsonArray numbers;
    for (const store::MessageId id : obsoletes)
        numbers.append(static_cast<qint64>(id));
    draft.kind = memoKind;
    draft.details = {{u"fields"_qs, typed},      {u"circulate"_qs, circulate},    {u"obsoletes"_qs, numbers},
                     {u"finished"_qs, finished}, {u"least"_qs, toQString(least)}, {u"note"_qs, note}};
    draft.parts.removeIf(isMemoBase);
    if (!base.isEmpty())
        draft.parts.append({memoFileName, base, {{u"memo"_qs, true}}});
}

QList<Part> attachmentsOf(const Draft& draft) {
    QList<Part> parts = draft.parts;
    parts.removeIf(isMemoBase);
    return parts;
}

QList<Part> attachmentsOfDraft(const QList<Part>& parts) {
    QList<Part> all;
    for (const Part& part : parts) {
        if (!isMemoBase(part))
            all.append(part);
        else if (const auto base = memo::Memo::decode(asOctets(part.octets)))
            for (const memo::Attachment& attachment : allAttachments(*base))
                all.append({toQString(attachment.name), toByteArray(attachment.octets)});
    }
    for (Part& part : all)
        part.name = toQString(text::safeFileName(part.name.toStdString()));
    return all;
}

Result<Noted<memo::Date>> readMemoDate(const QString& typed, UtcTime now) {
    const auto time = text::readTime(typed.toStdString(), now);
    if (const auto date = memo::parseDate(typed.toStdString()))
        return Noted<memo::Date>{*date, time && time->value == date->time ? time->notes : Notes()};
    if (!time)
        return Failure(time.error());
    return Noted<memo::Date>{{time->value}, time->notes};
}

QStringList textsOf(const memo::Memo& memo, FieldId id) {
    QStringList texts;
    for (const std::string& each : memo.texts(id))
        texts.append(toQString(each).trimmed());
    return texts;
}

QStringList knownUnits(Context& context, const QStringList& names, QStringList* unknown) {
    QStringList known;
    for (const QString& name : names) {
        const QStringList spellings{name, name.section(u'<', 0, 0),
                                    name.section(u'<', -1).section(u'@', 0, 0)};
        const qsizetype before = known.size();
        for (qsizetype index = 0;
             index < (name.contains(u'@') ? spellings.size() : 1) && known.size() == before; ++index)
            for (const store::Unit& unit :
                 resolveAddressees(context, {spellings[index]}).value_or(QList<store::Unit>()))
                known.append(unit.name);
        if (unknown && known.size() == before)
            unknown->append(name);
    }
    known.removeDuplicates();
    return known;
}

QStringList blindAddressees(const Draft& draft) {
    return draft.details[u"bcc"].toVariant().toStringList();
}

QStringList blindAddressees(const store::Message& sent) {
    return blindAddressees(Draft{.details = draftDetailsOf(sent)});
}

Draft editableMemo(Draft draft, memo::Memo memo) {
    draft = addressedAs(std::move(draft), memo);
    MemoExtras extras{.circulate = memo.has(FieldId::CirculateTo)};
    if (extras.circulate)
        draft.to = textsOf(memo, FieldId::CirculateTo);
    draft.text = toQString(bodyOf(memo));
    for (const memo::Attachment& attachment : memo.attachments())
        draft.parts.append({toQString(attachment.name), toByteArray(attachment.octets)});
    for (const FieldId id : typedMemoFields) {
        extras.fields[id] = textsOf(memo, id);
        memo.remove(id);
    }
    using enum memo::FieldId;
    for (const FieldId id : {To, Cc, CirculateTo, CirculateNext, Text, Attachments, Sender, PostedDate,
                             MessageId, FieldId::Precedence, ReceivedDate, ReceivedFrom})
        memo.remove(id);
    if (!memo.element().children.empty())
        extras.base = toByteArray(memo.encode());
    extras.storeIn(draft);
    return draft;
}

Draft finishedMemo(Draft draft, const memo::Memo& memo) {
    draft = addressedAs(std::move(draft), memo);
    MemoExtras{.fields = {{FieldId::Bcc, textsOf(memo, FieldId::Bcc)}},
               .base = toByteArray(memo.encode()),
               .finished = true}
        .storeIn(draft);
    return draft;
}

} // namespace wilco::station
