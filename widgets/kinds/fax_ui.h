#pragma once

#include "widgets/common/message_ui.h"

namespace wilco::widgets {

MessageUi faxUi();

} // namespace wilco::widgets
