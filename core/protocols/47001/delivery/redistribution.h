#pragma once

#include "core/protocols/47001/header/pdu.h"

/// The markings that a forward takes from the PDU within it (D1 5.6.4.2).
namespace wilco::delivery {

/// Copies the Operation Indicator and the release marking of the first message in `forward.userData`, which
/// is not yet compressed.
void markLikeOriginal(header::Message& forward);

/// Drops a copied release marking that `revision` cannot spell, since no table translates between them.
void dropForeignRelease(header::Message& forward, header::Revision revision);

} // namespace wilco::delivery
