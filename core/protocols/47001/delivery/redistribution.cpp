#include "core/protocols/47001/delivery/redistribution.h"

#include "core/protocols/47001/header/codec.h"

namespace wilco::delivery {

void markLikeOriginal(header::Message& forward) {
    const header::Pdu original = header::decodePdu(forward.userData).pdu;
    if (original.messages.empty())
        return;
    const header::Message& first = original.messages.front();
    forward.operation = first.operation;
    forward.releaseText = first.releaseText;
    forward.releaseCountries = first.releaseCountries;
}

void dropForeignRelease(header::Message& forward, header::Revision revision) {
    using enum header::Revision;
    if (revision < D)
        forward.releaseCountries.clear();
    if (revision >= D || (revision == B && forward.releaseText.value_or("").size() != 2))
        forward.releaseText.reset();
}

} // namespace wilco::delivery
