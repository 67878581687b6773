#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

/// A binary file (47001 5.6.4.1), and any body that no other kind claims. Its only detail is key::fileName.
MessageType fileType();

} // namespace wilco::station
