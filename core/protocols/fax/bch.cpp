#include "core/protocols/fax/bch.h"

#include <array>
#include <bit>

namespace wilco::fax::bch {
namespace {

constexpr unsigned checkBits = wordBits - dataBits;
/// x^12 + x^10 + x^8 + x^5 + x^4 + x^3 + 1 without its first term, x^11 in bit 0.
constexpr unsigned generator = 0b1001'1100'1010;

struct Tables {
    std::array<std::uint16_t, 64> ofBit{};
    std::array<std::array<std::uint16_t, 256>, 8> ofOctet{};
    /// By syndrome; 0 where more than two bits are wrong.
    std::array<std::uint64_t, 1U << checkBits> errors{};

    constexpr Tables() {
        unsigned power = 1U << (checkBits - 1);
        for (unsigned bit = wordBits; bit-- > 0; power = power >> 1 ^ ((power & 1) != 0 ? generator : 0))
            ofBit[bit] = static_cast<std::uint16_t>(power);
        for (unsigned octet = 0; octet < ofOctet.size(); ++octet)
            for (unsigned value = 1; value < 256; ++value)
                ofOctet[octet][value] =
                    ofOctet[octet][value & (value - 1)] ^ ofBit[8 * octet + std::countr_zero(value)];
        for (unsigned first = 0; first < wordBits; ++first) {
            errors[ofBit[first]] = std::uint64_t{1} << first;
            for (unsigned second = 0; second < first; ++second)
                errors[ofBit[first] ^ ofBit[second]] = std::uint64_t{1} << first | std::uint64_t{1} << second;
        }
    }
};

constexpr Tables tables;

/// Chooses the wrong bits in rising order, so that each pattern is found once.
void collect(unsigned remainder, int weight, unsigned from, std::uint64_t chosen,
             std::vector<std::uint64_t>& patterns) {
    if (weight == 2) {
        const std::uint64_t pair = tables.errors[remainder];
        if ((pair & (pair - 1)) != 0 && static_cast<unsigned>(std::countr_zero(pair)) >= from)
            patterns.push_back(chosen | pair);
        return;
    }
    for (unsigned bit = from; bit < wordBits; ++bit)
        collect(remainder ^ tables.ofBit[bit], weight - 1, bit + 1, chosen | std::uint64_t{1} << bit,
                patterns);
}

} // namespace

std::uint64_t encode(std::uint64_t data) {
    return data | std::uint64_t{syndrome(data)} << dataBits;
}

unsigned syndrome(std::uint64_t word) {
    unsigned remainder = 0;
    for (const auto& table : tables.ofOctet) {
        remainder ^= table[word & 0xFF];
        word >>= 8;
    }
    return remainder;
}

std::optional<std::uint64_t> errorsOf(std::uint64_t word) {
    const unsigned remainder = syndrome(word);
    if (remainder != 0 && tables.errors[remainder] == 0)
        return std::nullopt;
    return tables.errors[remainder];
}

std::vector<std::uint64_t> errorPatterns(std::uint64_t word, int weight) {
    std::vector<std::uint64_t> patterns;
    collect(syndrome(word), weight, 0, 0, patterns);
    return patterns;
}

} // namespace wilco::fax::bch
