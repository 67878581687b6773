#pragma once

#include "core/station/kinds/draft.h"

namespace wilco::station {

/// Makes every check that send() makes, and changes nothing.
Result<Estimate> estimate(Context& context, const Draft& draft);

/// Files the message in the outbox and queues it for each addressee. `saved` is the draft that it replaces.
Result<store::MessageId> send(Context& context, const Draft& draft,
                              std::optional<store::MessageId> saved = {});

/// The same for messages that go concatenated in one PDU (47001 5.7.5.5). Each is tracked on its own.
Result<QList<store::MessageId>> sendTogether(Context& context, const QList<Draft>& drafts,
                                             const QList<store::MessageId>& saved = {});

} // namespace wilco::station
