#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind forwardKind{u"forward"_qs};

inline constexpr int maxForwardDepth = 8;

/// Another PDU, whole (47001 5.6.4.2). It has no details of its own.
MessageType forwardType();

/// Makes `draft` a forward of `pdu`, marked at least as high as all that it holds.
Draft forwardOf(Context& context, Draft draft, const Part& pdu);

} // namespace wilco::station
