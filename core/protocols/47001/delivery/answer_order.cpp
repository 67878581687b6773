#include "core/protocols/47001/delivery/answer_order.h"

namespace wilco::delivery {
namespace {

/// Of each state, with and without a DTG. Two show a conflict, and a peer cannot fill the store with more.
constexpr int keptOfAKind = 2;

bool isNewer(const Heard& one, const Heard& other) {
    return one.order && other.order && *one.order > *other.order;
}

/// Whether `answer` would withdraw `earlier`, were it the newer.
bool contradicts(const Heard& answer, const Heard& earlier) {
    if (answer.state == earlier.state)
        return isSetback(answer.state) &&
               (answer.reason != earlier.reason || answer.amplification != earlier.amplification);
    if (earlier.state == State::Cantco)
        return answer.state == State::Wilco || answer.state == State::Havco;
    return earlier.state == State::Cantpro || answer.state == State::Cantco;
}

/// CANTCO says more than CANTPRO, since an operator has read the message.
bool saysLess(const Heard& one, const Heard& other) {
    return std::pair(one.state == State::Cantco, one) < std::pair(other.state == State::Cantco, other);
}

} // namespace

bool Answers::add(const Heard& heard) {
    if (std::ranges::binary_search(m_heard, heard))
        return false;
    m_heard.insert(std::ranges::upper_bound(m_heard, heard), heard);
    const auto isOfItsKind = [&](const Heard& other) {
        return other.state == heard.state && other.order.has_value() == heard.order.has_value();
    };
    if (std::ranges::count_if(m_heard, isOfItsKind) > keptOfAKind)
        m_heard.erase(std::ranges::find_if(m_heard, isOfItsKind));
    return std::ranges::binary_search(m_heard, heard);
}

std::optional<Verdict> Answers::verdict() const {
    std::vector<Heard> current;
    std::ranges::copy_if(m_heard, std::back_inserter(current), [&](const Heard& heard) {
        return std::ranges::none_of(
            m_heard, [&](const Heard& other) { return isNewer(other, heard) && contradicts(other, heard); });
    });
    if (current.empty())
        return std::nullopt;
    Verdict verdict{std::ranges::max(current, saysLess), std::nullopt};
    if (isSetback(verdict.current.state))
        for (const Heard& other : current)
            if (contradicts(other, verdict.current) && !isNewer(verdict.current, other))
                verdict.conflict = other;
    return verdict;
}

} // namespace wilco::delivery
