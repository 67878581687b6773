#pragma once

#include "widgets/common/message_ui.h"

namespace wilco::widgets {

/// In the order of the Station menu and of the composer's choices, and in the present language.
const QList<MessageUi>& messageUis();

const MessageUi& uiOf(const store::Kind& kind);

/// The composer that fits the draft's kind.
DraftWindow* makeComposer(Workspace& workspace, const ComposerSetting& setting, const station::Draft& draft,
                          std::optional<store::MessageId> saved);

} // namespace wilco::widgets
