#pragma once

#include "widgets/common/message_ui.h"

namespace wilco::widgets {

MessageUi memoUi();

} // namespace wilco::widgets
