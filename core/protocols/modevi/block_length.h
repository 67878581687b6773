#pragma once

#include "core/protocols/modevi/settings.h"

namespace wilco::modevi {

/// 5.9.5.
inline constexpr int maxTries = 8;

/// Estimates a line's bit error ratio from the fate of the last hundred or so blocks.
class ErrorEstimate {
public:
    void add(std::size_t characters, bool failed);
    [[nodiscard]] double ratio() const;

private:
    // A few clean blocks are taken on trust, so that the first error does not swing the estimate.
    double m_blocks = 4;
    double m_characters = 4.0 * normalBlockCharacters;
    double m_failures = 0;
};

/// How far the sending of a message has come.
struct Remainder {
    std::size_t messageCharacters = 0;
    /// Not yet cut into blocks.
    std::size_t characters = 0;
    /// The blocks that the present group still has room for.
    std::size_t room = 0;
};

/// The number of data characters in a block that should get a message through soonest (5.3.2 allows any).
std::size_t bestBlockLength(const Settings& settings, double errorRatio, Duration roundTrip,
                            const Remainder& remainder);

} // namespace wilco::modevi
