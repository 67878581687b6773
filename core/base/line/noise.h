#pragma once

#include "core/base/octets.h"

#include <random>

namespace wilco::line {

/// What a line does to its bits. Each ratio is the chance that the event starts at any one bit.
struct Impairments {
    double errorRatio = 0;
    double burstRatio = 0;
    unsigned burstBits = 32; ///< Within a burst each bit is wrong with a chance of one half.
    double slipRatio = 0;    ///< A slip drops or repeats one bit.
    double outageRatio = 0;
    unsigned outageBits = 9600; ///< A line that is out holds mark: all ones.
    bool inverted = false;
    bool cut = false; ///< An outage that lasts for as long as this is set.

    bool operator==(const Impairments&) const = default;
};

struct NoiseCounters {
    std::uint64_t bits = 0;
    std::uint64_t wrongBits = 0; ///< From random errors and bursts.
    std::uint64_t bursts = 0;
    std::uint64_t slips = 0;
    std::uint64_t outages = 0;
};

/// Damages a bit stream. The same seed does the same damage, however the stream is cut into pieces.
class Noise {
public:
    Noise(const Impairments& impairments, std::uint64_t seed);

    void setImpairments(const Impairments& impairments);

    /// After a slip up to seven bits wait for the next call, so the result may be an octet shorter or longer.
    Octets apply(OctetView octets);

    [[nodiscard]] const NoiseCounters& counters() const { return m_counters; }

private:
    [[nodiscard]] std::uint64_t nextEvent(double ratio, std::uint64_t from);
    bool strikes(std::uint64_t& eventBit, double ratio);
    void damageBit(bool bit);
    void push(unsigned bits, unsigned width);

    Impairments m_impairments;
    std::mt19937_64 m_random;
    NoiseCounters m_counters;
    // Positions in the input, in bits.
    std::uint64_t m_errorAt = 0;
    std::uint64_t m_burstAt = 0;
    std::uint64_t m_slipAt = 0;
    std::uint64_t m_outageAt = 0;
    std::uint64_t m_burstEnd = 0;
    std::uint64_t m_outageEnd = 0;
    unsigned m_pending = 0;
    unsigned m_pendingBits = 0;
};

} // namespace wilco::line
