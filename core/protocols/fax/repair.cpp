#include "core/protocols/fax/repair.h"

namespace wilco::fax {
namespace {

constexpr std::size_t attemptsPerBit = 4;
constexpr std::size_t maxAttempts = 20'000;

// How unlikely each guess is, in steps of about ten to one.
constexpr int miscorrection = 1;
constexpr int fourthError = 2;
constexpr int leftWrong = 3;
/// The search widens through these until it finds a valid line.
constexpr std::array allowances{1, 2, 3};
/// A less likely guess has to bring the line this much nearer to the one above, per step.
constexpr int pelsPerStep = 24;

} // namespace

bool Repairer::touched(Position from, Position to, bool byFailed) const {
    for (const Suspect& suspect : m_suspects) {
        if (suspect.start >= to)
            break;
        if ((suspect.failed || !byFailed) && suspect.start + bch::dataBits > from)
            return true;
    }
    return false;
}

void Repairer::dropBefore(Position at) {
    while (!m_suspects.empty() && m_suspects.front().start + bch::dataBits <= at)
        m_suspects.pop_front();
}

Repairer::Outcome Repairer::repair(Position start, bool trusted, bool complete,
                                   const std::function<Attempt()>& attempt) {
    dropBefore(start);
    m_credit = m_creditedTo == 0
                   ? maxAttempts
                   : std::min(maxAttempts, m_credit + attemptsPerBit * (m_data.end() - m_creditedTo));
    m_creditedTo = m_data.end();
    m_attempt = &attempt;
    m_fixedBefore = trusted ? start : 0;
    m_starved = false;
    m_bestCost.reset();
    for (const int allowance : allowances) {
        m_allowance = allowance;
        explore(0, 0);
        if (m_starved && !complete)
            return Outcome::NeedsMore;
        if (m_bestCost)
            break;
    }
    if (!m_bestCost)
        return Outcome::Failed;
    for (const Change& change : m_best) {
        Suspect& suspect = m_suspects[change.suspect];
        m_data.flip(suspect.start, change.mask);
        suspect.failed = suspect.settled = true;
    }
    return Outcome::Repaired;
}

/// Changes the suspects from `from` on, in the order of the stream, so that each set of changes is met once.
void Repairer::explore(std::size_t from, int improbability) {
    if (m_credit == 0)
        return;
    --m_credit;
    const Attempt attempt = (*m_attempt)();
    const bool whole = attempt.parsed.fit == Fit::Whole;
    m_starved = m_starved || attempt.parsed.fit == Fit::Short;

    // Nothing past the codeword at which decoding stopped can be the cause.
    const Position reach = attempt.parsed.end + (whole ? 0 : eolBits + 1);
    for (std::size_t index = from; index < m_suspects.size() && m_suspects[index].start < reach; ++index) {
        const Suspect& suspect = m_suspects[index];
        if (suspect.failed || !whole) {
            const int guess = improbability + (suspect.failed ? 0 : miscorrection);
            tryPatterns(index, 3, guess);
            tryPatterns(index, 4, guess + fourthError);
        }
        if (suspect.failed && !suspect.settled)
            improbability += leftWrong;
        if (improbability > m_allowance)
            return;
    }
    const int cost = attempt.differingPels + pelsPerStep * improbability;
    if (whole && (!m_bestCost || cost < *m_bestCost)) {
        m_bestCost = cost;
        m_best = m_changes;
    }
}

void Repairer::tryPatterns(std::size_t index, int weight, int improbability) {
    if (improbability > m_allowance)
        return;
    Suspect& suspect = m_suspects[index];
    auto& patterns = suspect.patterns[weight - 3];
    if (!patterns)
        patterns = bch::errorPatterns(suspect.received, weight);
    const std::uint64_t present = m_data.peek(suspect.start);
    const std::uint64_t fixed = lowBits(std::max(m_fixedBefore, suspect.start) - suspect.start);
    for (const std::uint64_t pattern : *patterns) {
        const std::uint64_t mask = (suspect.received ^ pattern ^ present) & lowBits(bch::dataBits);
        if ((mask & fixed) != 0)
            continue;
        m_data.flip(suspect.start, mask);
        m_changes.push_back({index, mask});
        explore(index + 1, improbability);
        m_changes.pop_back();
        m_data.flip(suspect.start, mask);
    }
}

} // namespace wilco::fax
