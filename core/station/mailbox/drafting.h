#pragma once

#include "core/station/kinds/draft.h"

/// Drafts that are kept in the store, or made from what is there.
namespace wilco::station {

/// Keeps a draft, however incomplete, in the drafts or templates folder. `existing` is overwritten.
Result<store::MessageId> saveDraft(Context& context, const Draft& draft,
                                   std::optional<store::MessageId> existing,
                                   const QString& folder = store::folder::drafts, const QString& title = {});

/// A saved draft or template, or a message of ours to send again.
Result<Draft> loadDraft(Context& context, store::MessageId id);

/// A new message to the originator of a stored one, which it refers to where the header can.
Result<Draft> replyDraft(Context& context, store::MessageId id);

} // namespace wilco::station
