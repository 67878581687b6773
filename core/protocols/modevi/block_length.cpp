#include "core/protocols/modevi/block_length.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace wilco::modevi {
namespace {

constexpr double estimateMemory = 0.99;
constexpr double negligibleRatio = 1e-5;
constexpr std::size_t shortestBlock = 8;
constexpr std::size_t lengthStep = 4;

/// The character times that the rest of the message is expected to take.
double timeToFinish(std::size_t length, double errorRatio, double groupBlocks, double roundTripCharacters,
                    const Remainder& remainder) {
    constexpr double answerCharacters = 4;
    constexpr double handshakeCharacters = 30;
    const auto data = static_cast<double>(length);
    const double framed = data + (length == normalBlockCharacters ? 4 : 5);
    const double slot = framed + synBetweenBlocks;
    const double failure = 1 - std::pow(1 - errorRatio, 8 * (framed + answerCharacters));

    // A group ends with the line idle: two round trips, and one for each round of repeats of its last blocks.
    const double inFlight = std::min(groupBlocks, 1 + roundTripCharacters / slot);
    const double rounds = 2 + std::log1p(inFlight * failure) / -std::log(failure);
    const double idle = handshakeCharacters + rounds * roundTripCharacters;
    const double rest = std::max(1.0, static_cast<double>(remainder.characters));
    const double blocks = std::ceil(rest / data);
    // Whole groups, since a few blocks that spill into another cost all its idle time.
    const double groups =
        1 + std::ceil(std::max(0.0, blocks - static_cast<double>(remainder.room)) / groupBlocks);

    // One block that fails eight times cancels the message, on average half way through the rest.
    const double cancellations = blocks * std::pow(failure, maxTries);
    const double wasted = static_cast<double>(remainder.messageCharacters) / rest - 0.5;
    const double sending = blocks * slot / (1 - failure);
    return sending + groups * idle + cancellations * wasted * (sending + idle * blocks / groupBlocks);
}

} // namespace

void ErrorEstimate::add(std::size_t characters, bool failed) {
    m_blocks = m_blocks * estimateMemory + 1;
    m_characters = m_characters * estimateMemory + static_cast<double>(characters);
    m_failures = m_failures * estimateMemory + (failed ? 1 : 0);
}

double ErrorEstimate::ratio() const {
    constexpr double worstShare = 0.98;
    return -std::log1p(-std::min(m_failures / m_blocks, worstShare)) / (8 * m_characters / m_blocks);
}

std::size_t bestBlockLength(const Settings& settings, double errorRatio, Duration roundTrip,
                            const Remainder& remainder) {
    std::size_t best = normalBlockCharacters;
    if (!settings.adaptive || errorRatio < negligibleRatio)
        return best;
    double lowest = std::numeric_limits<double>::infinity();
    for (std::size_t length = normalBlockCharacters; length >= shortestBlock; length -= lengthStep) {
        const double cost = timeToFinish(length, errorRatio, settings.groupBlocks,
                                         toSeconds(roundTrip) * settings.rate / 8, remainder);
        if (cost < lowest) {
            lowest = cost;
            best = length;
        }
    }
    return best;
}

} // namespace wilco::modevi
