#include "core/station/mailbox/mailbox.h"

#include "core/station/context/labels.h"
#include "core/station/kinds/draft.h"

namespace wilco::station {
namespace {

namespace folders = store::folder;

Result<> editMessages(Context& context, const MessageIds& ids,
                      const std::function<Result<>(store::Message&)>& edit) {
    for (const store::MessageId id : ids) {
        store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
        WILCO_TRY(edit(message));
        store::updateMessage(context.db(), message);
    }
    return {};
}

void moveTo(store::Message& message, QString folder) {
    if (folder == folders::outbox || folder == folders::sent) // It may have gone out meanwhile.
        folder = message.state == delivery::State::Queued || message.state == delivery::State::Failed
                     ? folders::outbox
                     : folders::sent;
    if (folder != message.folder)
        message.formerFolder = std::exchange(message.folder, folder);
}

} // namespace

Result<QString> findFolder(Context& context, const QString& name) {
    const QStringList known = folders::builtIn + store::ownFolders(context.db());
    for (const QString& folder : known)
        for (const QString& spelling : {folder, folderLabel(folder)})
            if (spelling.compare(name.simplified(), Qt::CaseInsensitive) == 0)
                return folder;
    return failWith(
        ErrorCode::NotFound,
        StationText::tr("There is no folder \"%1\". There are: %2.").arg(name, known.join(u", ")));
}

Result<> addFolder(Context& context, const QString& name) {
    if (name.simplified().isEmpty() || std::cmp_greater(name.size(), header::maxNameLength))
        return failWith(ErrorCode::Invalid, StationText::tr("A name needs 1 to 64 characters."));
    if (findFolder(context, name))
        return failWith(ErrorCode::Refused, StationText::tr("There is already a folder \"%1\".").arg(name));
    store::addFolder(context.db(), name.simplified());
    return {};
}

Result<> removeFolder(Context& context, const QString& name) {
    const QString folder = WILCO_TRY(findFolder(context, name));
    if (folders::builtIn.contains(folder))
        return failWith(ErrorCode::Refused,
                        StationText::tr("%1 is one of the station's own folders.").arg(folderLabel(folder)));
    store::removeFolder(context.db(), folder);
    return {};
}

/// The station's own folders say something about a message, so it can be put only where that is true. The
/// oldest of "rejected" are also removed, which must never befall a real message.
bool belongsIn(const store::Message& message, const QString& folder) {
    if (folder == folders::trash || folder == message.folder || folder == message.formerFolder)
        return true;
    if (isDraft(message))
        return folder == folders::drafts || folder == folders::templates;
    if (folder == folders::inbox)
        return message.direction == links::Direction::In;
    if (folder == folders::sent)
        return message.direction == links::Direction::Out;
    return folder == folders::archive || !folders::builtIn.contains(folder);
}

Result<> moveMessages(Context& context, const MessageIds& ids, const QString& name) {
    const QString folder = WILCO_TRY(findFolder(context, name));
    return editMessages(context, ids, [&](store::Message& message) -> Result<> {
        if (!belongsIn(message, folder))
            return failWith(ErrorCode::Refused, StationText::tr("Message %1 cannot be moved to %2.")
                                                    .arg(static_cast<qint64>(message.id))
                                                    .arg(folderLabel(folder)));
        moveTo(message, folder);
        return {};
    });
}

Result<> restoreMessages(Context& context, const MessageIds& ids) {
    return editMessages(context, ids, [](store::Message& message) -> Result<> {
        if (message.formerFolder.isEmpty())
            return failWith(
                ErrorCode::Refused,
                StationText::tr("Message %1 has not been moved.").arg(static_cast<qint64>(message.id)));
        moveTo(message, message.formerFolder);
        return {};
    });
}

Result<> markRead(Context& context, const MessageIds& ids, bool read) {
    return editMessages(context, ids, [read](store::Message& message) -> Result<> {
        message.unread = !read;
        return {};
    });
}

Result<> dismissAlarm(Context& context, store::AlarmId id) {
    const std::optional<store::Alarm> alarm = store::dismissAlarm(context.db(), id);
    if (!alarm)
        return failWith(ErrorCode::NotFound,
                        StationText::tr("There is no standing alarm %1.").arg(static_cast<qint64>(id)));
    context.log({.text = StationText::tr("The operator dismissed an alarm: %1").arg(alarm->text),
                 .link = alarm->link,
                 .message = alarm->message});
    return {};
}

Result<> dismissAllAlarms(Context& context) {
    for (const store::Alarm& alarm : store::listAlarms(context.db()))
        WILCO_TRY(dismissAlarm(context, alarm.id));
    return {};
}

} // namespace wilco::station
