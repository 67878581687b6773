#include "core/station/kinds/memo/memo_finishing.h"

#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/memo/rules.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/memo/stored_memo.h"
#include "core/store/memos.h"

#include <QRandomGenerator>

namespace wilco::station {
namespace {

using memo::FieldId;
using memo::Memo;

memo::Texts plainTexts(const QStringList& texts) {
    memo::Texts plain;
    for (const QString& each : texts)
        plain.push_back(each.toStdString());
    return plain;
}

Result<QStringList> unitNames(Context& context, const QStringList& names) {
    QStringList units;
    for (const store::Unit& unit : WILCO_TRY(resolveAddressees(context, names)))
        units.append(unit.name);
    return units;
}

/// "OPS-###" becomes "OPS-007" after "OPS-006".
QString numbered(Context& context, QString serial) {
    int width = 0;
    for (; serial.endsWith(u'#'); ++width)
        serial.chop(1);
    return width == 0
               ? serial
               : serial +
                     QString::number(store::lastSerial(context.db(), serial) + 1).rightJustified(width, u'0');
}

Result<> referToStored(Context& context, Memo& memo, FieldId field, store::MessageId id) {
    const std::vector<memo::Element> key = WILCO_TRY(memoOf(context, id)).contents(FieldId::MessageId);
    if (key.empty())
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("Memo %1 has no Message-ID to refer to.").arg(static_cast<qint64>(id)));
    memo.add(field, key);
    return {};
}

Result<> addCrossReferences(Context& context, Draft& draft, const MemoExtras& extras, Memo& memo) {
    for (const store::MessageId id : std::exchange(draft.references, {})) {
        if (WILCO_TRY(store::getMessage(context.db(), id)).kind == memoKind)
            WILCO_TRY(referToStored(context, memo, FieldId::References, id));
        else
            draft.references.append(id);
    }
    for (const store::MessageId id : extras.obsoletes)
        WILCO_TRY(referToStored(context, memo, FieldId::Obsoletes, id));
    return {};
}

Result<> addAddressees(Context& context, Draft& draft, const MemoExtras& extras, Memo& memo) {
    const QStringList to = WILCO_TRY(unitNames(context, draft.to));
    if (to.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("Name at least one addressee."));
    if (extras.circulate) {
        circulate(memo, plainTexts(to));
        draft.to = {to.first()};
    } else if (!extras.finished || !memo.has(FieldId::To)) {
        WILCO_TRY(memo.setTexts(FieldId::To, plainTexts(to)));
    }
    if (extras.finished)
        return {};
    QStringList copies = WILCO_TRY(unitNames(context, draft.info));
    copies.removeIf([&to](const QString& name) { return to.contains(name); });
    draft.info = copies;
    return memo.setTexts(FieldId::Cc, plainTexts(copies));
}

/// Whom a finished memo names only in Bcc stays hidden even when the operator addresses it to them.
Result<QStringList> hideBlind(Context& context, Draft& draft, const MemoExtras& extras, Memo& memo) {
    QStringList blind = WILCO_TRY(unitNames(context, extras.fields[FieldId::Bcc]));
    const QStringList named = knownUnits(context, textsOf(memo, FieldId::To) + textsOf(memo, FieldId::Cc));
    QStringList hidden = knownUnits(context, textsOf(memo, FieldId::Bcc));
    hidden.removeIf([&named](const QString& name) { return named.contains(name); });
    for (QStringList* names : {&draft.to, &draft.info})
        for (const QString& name : WILCO_TRY(unitNames(context, std::exchange(*names, {}))))
            (hidden.contains(name) ? blind : *names).append(name);
    memo.remove(FieldId::Bcc);
    blind.removeDuplicates();
    return blind;
}

Result<> addContent(Context& context, const Draft& draft, const MemoExtras& extras, Memo& memo) {
    for (auto field = extras.fields.begin(); field != extras.fields.end(); ++field) {
        QStringList values = field.value();
        for (QString& value : values)
            value = field.key() == FieldId::SerialNumber ? numbered(context, value) : value;
        if (field.key() != FieldId::Bcc)
            WILCO_TRY(memo.setTexts(field.key(), plainTexts(values)));
    }
    const auto starts = memo.dates(FieldId::StartDate);
    const auto ends = memo.dates(FieldId::EndDate);
    if (!extras.finished && !starts.empty() && !ends.empty() && ends[0].time < starts[0].time)
        return failWith(ErrorCode::Invalid, StationText::tr("The memo would end before it starts."));
    if (!draft.text.isEmpty())
        memo.addString(FieldId::Text, draft.text.toStdString());
    for (const Part& part : attachmentsOf(draft))
        memo.attach({part.name.toStdString(), toOctets(asOctets(part.octets))});
    if (!extras.finished && subjectOf(memo).empty() && !memo.has(FieldId::Text) &&
        !memo.has(FieldId::Attachments) && memo.originals().empty())
        return failWith(ErrorCode::Invalid,
                        StationText::tr("Give the memo a subject, a text or an attachment."));
    return {};
}

Result<> addPostmark(Context& context, const Draft& draft, const MemoExtras& extras, Memo& memo) {
    const Settings settings = settingsOf(context);
    const std::string self = settings.name.toStdString();
    if (!memo.has(FieldId::From))
        memo.addString(FieldId::From, self);
    if (!extras.finished) {
        if (memo.text(FieldId::From) != self)
            memo.addString(FieldId::Sender, self);
        memo.addString(FieldId::Precedence, memo::precedenceName(draft.precedence));
    }
    if (memo.has(FieldId::PostedDate))
        return {};
    memo.setDate(FieldId::PostedDate, context.now());
    if (memo.has(FieldId::MessageId))
        return {};
    // 3.2.4.1: the station's own code, and a value that is unique within it even after a restored backup.
    return memo.setTexts(
        FieldId::MessageId,
        {fmt::format("{:016x}@{}.wilco", QRandomGenerator::global()->generate64(), settings.urn)});
}

/// An original's faults are not ours to repair, since it must go untouched.
Result<> checkOwnPart(OctetView octets) {
    memo::Element own = WILCO_TRY(Memo::decode(octets)).element();
    std::erase_if(own.children, [](const memo::Element& child) { return child.type == memo::Type::Message; });
    for (const auto& violations : {checkSyntax(own), checkFields(own)})
        if (!violations.empty())
            return failWith(
                ErrorCode::Invalid,
                StationText::tr("The memo breaks RFC 841. %1").arg(toQString(violations.front().sentence())));
    return {};
}

} // namespace

Result<Draft> finishMemo(Context& context, const Draft& draft, QStringList& changes) {
    const MemoExtras extras = MemoExtras::of(draft);
    WILCO_TRY(checkMarking(draft, extras.least));
    Memo memo = extras.base.isEmpty() ? Memo() : WILCO_TRY(Memo::decode(asOctets(extras.base)));
    // An encoded memo has no field for its marking, so an exported one is known again by its Message-ID.
    for (const store::MessageId id :
         store::memosWithKey(context.db(), store::MemoKey::Own, textsOf(memo, FieldId::MessageId).value(0)))
        WILCO_TRY(checkMarking(draft, store::findMessage(context.db(), id)->classification));
    Draft open = draft;
    const QStringList blind = WILCO_TRY(hideBlind(context, open, extras, memo));
    // Only a finished memo, with a To field of its own, can go to blind addressees alone.
    if (!open.to.isEmpty() || blind.isEmpty() || !memo.has(FieldId::To))
        WILCO_TRY(addAddressees(context, open, extras, memo));
    WILCO_TRY(addCrossReferences(context, open, extras, memo));
    WILCO_TRY(addContent(context, open, extras, memo));
    WILCO_TRY(addPostmark(context, open, extras, memo));
    const Octets octets = memo.encode();
    WILCO_TRY(checkOwnPart(octets));
    if (!memo::isAscii(subjectOf(memo) + bodyOf(memo)))
        changes.append(StationText::tr("what is not ASCII goes as UTF-8, which other systems may not show"));

    open.classification = std::max(open.classification, classificationOf(memo));
    open.text.clear();
    open.parts = {{memoFileName, toByteArray(octets)}};
    open.details = {{u"bcc"_qs, QJsonValue::fromVariant(blind)}};
    return open;
}

QStringList idleObsoletesNotes(Context& context, const Draft& draft) {
    const MemoExtras extras = MemoExtras::of(draft);
    QList<store::MessageId> claimed = extras.obsoletes;
    for (const QString& key :
         textsOf(Memo::decode(asOctets(extras.base)).value_or(Memo()), FieldId::Obsoletes))
        claimed += store::memosWithKey(context.db(), store::MemoKey::Own, key);
    QStringList notes;
    for (const store::MessageId id : std::as_const(claimed))
        if (const auto older = store::findMessage(context.db(), id);
            older && older->direction == links::Direction::In)
            notes.append(
                StationText::tr("Memo %1 came from %2, and only its own originator can replace it. No Wilco "
                                "station will mark it obsolete.")
                    .arg(QString::number(static_cast<qint64>(id)), older->originator));
    return notes;
}

} // namespace wilco::station
