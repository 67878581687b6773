#include "widgets/kinds/memo_ui.h"

#include "core/station/context/details.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_type.h"
#include "widgets/kinds/kind_text.h"
#include "widgets/memo/memo_bar.h"
#include "widgets/memo/memo_composer.h"

namespace wilco::widgets {
namespace {

using station::MemoAction;

DraftWindow* composeMemo(Workspace& workspace, const station::Draft& draft,
                         std::optional<store::MessageId> saved) {
    return new MemoComposer(workspace, draft, saved);
}

MessageViewer memoViewer(Workspace& workspace) {
    auto* bar = new MemoBar(workspace);
    return {bar, 0, [bar](const station::Content& content, bool) { bar->setContent(content); }};
}

template <MemoAction Action>
Result<station::Draft> memoDraftFor(station::Context& context, store::MessageId id) {
    return station::memoDraft(context, id, Action);
}

Result<station::Draft> replyToAll(station::Context& context, store::MessageId id) {
    return station::quotingReply(context, id, MemoAction::ReplyAll);
}

bool memoHasAttachments(const store::Message& memo) {
    return station::MemoDetails::of(memo.details).attachments > 0;
}

bool isMemo(const store::Message& message) {
    return message.kind == station::memoKind;
}

bool isOwnMemo(const store::Message& message) {
    return isMemo(message) && message.direction == links::Direction::Out;
}

/// JANAP-128 text, which is filed under its own originator, converts to a memo.
bool canBeReissued(const store::Message& message) {
    return isMemo(message) || message.details.contains(station::key::via);
}

QList<DraftAction> memoActions() {
    const QString reissue = KindText::tr("Reissue");
    return {{u"replyAll"_qs,
             KindText::tr("Reply to all"),
             Qt::CTRL | Qt::SHIFT | Qt::Key_R,
             {},
             isMemo,
             replyToAll},
            {u"redistribute"_qs,
             KindText::tr("Redistribute, for information"),
             {},
             reissue,
             canBeReissued,
             memoDraftFor<MemoAction::Redistribute>},
            {u"assign"_qs,
             KindText::tr("Assign, for action"),
             {},
             reissue,
             canBeReissued,
             memoDraftFor<MemoAction::Assign>},
            {u"replaceMemo"_qs,
             KindText::tr("Replace with a newer memo"),
             {},
             {},
             isOwnMemo,
             memoDraftFor<MemoAction::Replace>}};
}

QString obsoleteBadge(const store::Message& memo) {
    return station::MemoDetails::of(memo.details).obsoletedBy ? KindText::tr("Obsolete") : QString();
}

QString circulationBadge(const store::Message& memo) {
    return station::awaitsPassingOn(memo) ? KindText::tr("To pass on") : QString();
}

} // namespace

MessageUi memoUi() {
    return {.kind = station::memoKind,
            .icon = u"memo"_qs,
            .newAction = {{u"composeMemo"_qs, u"memo"_qs, KindText::tr("New memo"), Qt::CTRL | Qt::Key_M}},
            .compose = composeMemo,
            .makeViewer = memoViewer,
            .markBadge = obsoleteBadge,
            .taskBadge = circulationBadge,
            .hasAttachments = memoHasAttachments,
            .actions = memoActions(),
            .forwardDraft = memoDraftFor<MemoAction::Forward>,
            .exportFilter =
                KindText::tr("PDF, e-mail, encoded memo, JSON, JANAP-128 or text files (*.pdf *.eml "
                             "*.fips98 *.json *.janap *.txt)")};
}

} // namespace wilco::widgets
