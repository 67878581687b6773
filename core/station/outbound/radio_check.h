#pragma once

#include "core/links/link.h"
#include "core/station/context/context.h"

/// A short message that asks for a machine receipt, and what its fate says of the way to a unit.
namespace wilco::station {

/// The words that are sent, in every language.
inline constexpr QLatin1String radioCheckText("Radio check");

struct RadioCheck {
    enum class Verdict {
        Waiting,
        Answered,
        LinkDown,
        NoReceipt,
        Refused,
        NotSent,
        Impossible, ///< Nothing that is sent to this unit brings a receipt.
    };

    Verdict verdict = Verdict::Waiting;
    /// What happened, and what to look at.
    QString words;
    std::optional<store::MessageId> message;
    std::optional<std::chrono::milliseconds> roundTrip;
};

constexpr auto namesOf(RadioCheck::Verdict) {
    using enum RadioCheck::Verdict;
    return std::to_array<EnumName<RadioCheck::Verdict>>({{Waiting, "waiting"},
                                                         {Answered, "answered"},
                                                         {LinkDown, "link-down"},
                                                         {NoReceipt, "no-receipt"},
                                                         {Refused, "refused"},
                                                         {NotSent, "not-sent"},
                                                         {Impossible, "impossible"}});
}

/// What the running engine says of each link, by name.
using LinkStatuses = QMap<QString, links::LinkStatus>;

/// Queues the message, unless it is plain already that no receipt can come.
Result<RadioCheck> startRadioCheck(Context& context, const QString& unit, const LinkStatuses& links);
/// How it stands now. This only reads.
Result<RadioCheck> followRadioCheck(Context& context, store::MessageId id, const LinkStatuses& links);
/// Cancels a check that is still under way, so that it does not go out when nobody waits for it.
/// One that was answered dismisses the alarm of the unit's failed check.
Result<> endRadioCheck(Context& context, store::MessageId id);

} // namespace wilco::station
