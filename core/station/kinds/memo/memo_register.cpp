#include "core/station/kinds/memo/memo_register.h"

#include "core/protocols/memo/functions.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/store/memos.h"

namespace wilco::station {
namespace {

using memo::FieldId;
using memo::Memo;
using store::MemoKey;
using store::Occasion;

constexpr qint64 maxRemindersAtOnce = 200;

QString threadNamedAfter(const QString& memoId) {
    return u"memo:"_qs + memoId;
}

void joinThread(Context& context, store::Message& message, const Memo& memo, const QString& own) {
    QStringList earlier;
    for (const std::string& id : ancestorsOf(memo))
        if (earlier.size() < maxMemoKeys)
            earlier.append(toQString(id).trimmed());
    // A thread is named after its first memo, which need not have come yet.
    if (!earlier.isEmpty() || (!own.isEmpty() && message.thread == message.identity))
        message.thread = threadNamedAfter(earlier.isEmpty() ? own : earlier.first());
    for (const QString& id : std::as_const(earlier)) {
        if (const auto known = store::memosWithKey(context.db(), MemoKey::Own, id); !known.isEmpty()) {
            message.thread = store::findMessage(context.db(), known.first())->thread;
            break;
        }
    }
    if (!own.isEmpty() && message.thread != threadNamedAfter(own))
        store::mergeThread(context.db(), threadNamedAfter(own), message.thread);
}

void markObsolete(Context& context, store::Message& older, store::MessageId newer) {
    MemoDetails{.obsoletedBy = newer}.storeIn(older.details);
    store::removeReminders(context.db(), older.id);
    context.log({.text = StationText::tr("Memo %1 was replaced by memo %2.")
                             .arg(static_cast<qint64>(older.id))
                             .arg(static_cast<qint64>(newer)),
                 .message = older.id});
}

/// By the 47001 header, since From is only a claim. A unit may be renamed, or may give its name at one time
/// and its URN at another.
bool haveOneOriginator(const store::Message& one, const store::Message& other) {
    const std::string address = delivery::originatorIn(one.identity.toStdString());
    return one.direction == other.direction &&
           (one.direction == links::Direction::Out || one.originator == other.originator ||
            (!address.empty() && address == delivery::originatorIn(other.identity.toStdString())));
}

/// Only its own originator can replace a memo. Either of the two may come first.
void applyObsoletes(Context& context, store::Message& message, const Memo& memo, const QString& own) {
    const QList<store::MessageId> claimants = store::memosWithKey(context.db(), MemoKey::Obsoleted, own);
    const auto newest = std::find_if(claimants.rbegin(), claimants.rend(), [&](store::MessageId id) {
        return haveOneOriginator(message, *store::findMessage(context.db(), id));
    });
    if (newest != claimants.rend())
        markObsolete(context, message, *newest);
    for (const QString& id : textsOf(memo, FieldId::Obsoletes).mid(0, maxMemoKeys)) {
        if (id.isEmpty() || id == own)
            continue;
        store::addMemoKey(context.db(), message.id, MemoKey::Obsoleted, id);
        for (const store::MessageId found : store::memosWithKey(context.db(), MemoKey::Own, id)) {
            store::Message older = *store::findMessage(context.db(), found);
            if (!haveOneOriginator(message, older))
                continue;
            markObsolete(context, older, message.id);
            store::updateMessage(context.db(), older);
        }
    }
}

void collectReminders(const Memo& memo, store::MessageId id, UtcTime now,
                      std::vector<store::Reminder>& reminders) {
    const std::vector<memo::Date> ends = memo.dates(FieldId::EndDate);
    const bool inForce = !ends.empty() && ends.front().time > now;
    for (const auto& [field, occasion] : {std::pair(FieldId::StartDate, Occasion::Start),
                                          {FieldId::EndDate, Occasion::End},
                                          {FieldId::WarningDate, Occasion::Warning}})
        for (const memo::Date& date : memo.dates(field))
            // A warning that fell due on the way still matters while the end is ahead.
            if (reminders.size() < maxMemoReminders &&
                (date.time > now || (occasion == Occasion::Warning && inForce)))
                reminders.push_back({id, std::max(date.time, now), occasion});
    for (const Memo& original : memo.originals())
        collectReminders(original, id, now, reminders);
}

void countSerials(Context& context, const Memo& memo) {
    for (const QString& serial : textsOf(memo, FieldId::SerialNumber).mid(0, maxMemoKeys)) {
        qsizetype digits = serial.size();
        while (digits > 0 && serial[digits - 1].isDigit())
            --digits;
        if (const int number = serial.mid(digits).toInt(); number > 0)
            store::raiseSerial(context.db(), serial.left(digits), number);
    }
}

QString reminderText(const store::Message& message, Occasion occasion) {
    const QString end = MemoDetails::of(message.details).endDate;
    const QString sentence =
        occasion == Occasion::Start ? StationText::tr("The memo from %1 has taken effect: %2")
        : occasion == Occasion::End ? StationText::tr("The memo from %1 has reached its end date: %2")
                                    : StationText::tr("Reminder of the memo from %1: %2");
    const QString text = sentence.arg(message.originator, message.subject);
    return occasion == Occasion::Warning && !end.isEmpty() ? StationText::tr("%1 (it ends %2)").arg(text, end)
                                                           : text;
}

} // namespace

void registerMemo(Context& context, store::Message& message, const Reading& reading) {
    const Memo memo = Memo::decode(asOctets(reading.file->octets)).value_or(Memo());
    const QString own = textsOf(memo, FieldId::MessageId).value(0);
    std::vector<store::Reminder> reminders;
    collectReminders(memo, message.id, context.now(), reminders);
    // Whoever passes a memo on or reissues it has its reminders already.
    const bool incoming = message.direction == links::Direction::In;
    const bool passing =
        memo.has(FieldId::CirculateTo) &&
        memo.texts(FieldId::To) != memo::Texts{textsOf(memo, FieldId::CirculateTo).value(0).toStdString()};
    for (const store::Reminder& reminder : reminders)
        if (incoming || (memo.originals().empty() && !passing))
            store::addReminder(context.db(), reminder);
    if (!incoming && !passing)
        countSerials(context, memo);
    joinThread(context, message, memo, own);
    applyObsoletes(context, message, memo, own);
    if (!own.isEmpty())
        store::addMemoKey(context.db(), message.id, MemoKey::Own, own);
    store::updateMessage(context.db(), message);
}

void raiseReminders(Context& context) {
    for (const store::Reminder& reminder :
         store::listReminders(context.db(), context.now(), maxRemindersAtOnce)) {
        store::removeReminder(context.db(), reminder);
        const store::Message message = *store::findMessage(context.db(), reminder.message);
        if (message.folder != store::folder::trash)
            context.alarm({.kind = store::AlarmKind::Reminder,
                           .topic = u"message %1"_qs.arg(static_cast<qint64>(message.id)),
                           .text = reminderText(message, reminder.occasion),
                           .message = message.id});
    }
}

} // namespace wilco::station
