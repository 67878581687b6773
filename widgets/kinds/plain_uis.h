#pragma once

#include "widgets/common/message_ui.h"

/// The kinds that the general composer writes, and that need no viewer of their own.
namespace wilco::widgets {

MessageUi vmfUi();
MessageUi fileUi();
MessageUi dataUi();
MessageUi recordUi();
MessageUi tapeUi();
MessageUi forwardUi();
MessageUi chatUi();
MessageUi cotUi();
MessageUi unreadableUi();

} // namespace wilco::widgets
