#pragma once

#include "core/protocols/47001/delivery/state.h"

#include <cstdint>

/// A net repeats and reorders acknowledgments, so the order in which they come says nothing. A recipient's
/// state is a function of the set of its answers alone.
namespace wilco::delivery {

/// One acknowledgment from a recipient.
struct Heard {
    /// Received to Cantpro.
    State state = State::Received;
    /// Grows with the acknowledgment's own Originator DTG and extension; empty if it has none.
    std::optional<std::int64_t> order;
    /// The word of a CANTCO's reason, or the number of a CANTPRO's.
    std::string reason;
    std::string amplification;

    auto operator<=>(const Heard&) const = default;
};

struct Verdict {
    Heard current;
    /// An answer that contradicts the standing refusal, and may be the newer of the two.
    std::optional<Heard> conflict;

    bool operator==(const Verdict&) const = default;
};

class Answers {
public:
    /// False for a duplicate (5.7.5.3a), and for an answer that newer ones of its kind have made idle.
    bool add(const Heard& heard);

    /// A refusal stands until a newer answer withdraws it; only WILCO and HAVCO withdraw a CANTCO. Otherwise
    /// the answer that says most stands, so that a repeated receipt never hides a reply.
    [[nodiscard]] std::optional<Verdict> verdict() const;

    [[nodiscard]] const std::vector<Heard>& all() const { return m_heard; }

private:
    std::vector<Heard> m_heard; ///< Sorted.
};

} // namespace wilco::delivery
