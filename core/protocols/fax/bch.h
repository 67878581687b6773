#pragma once

#include <cstdint>
#include <optional>
#include <vector>

/// The BCH (63,51) code of 5.2.3.3. Bit n of a word is the nth sent: 51 data bits, then 12 check bits.
namespace wilco::fax::bch {

inline constexpr unsigned wordBits = 63;
inline constexpr unsigned dataBits = 51;

std::uint64_t encode(std::uint64_t data);

/// The remainder by the generator, its highest power in bit 0. It is 0 for a codeword.
unsigned syndrome(std::uint64_t word);

/// The two wrong bits or fewer that explain `word`, if there are such.
std::optional<std::uint64_t> errorsOf(std::uint64_t word);

/// Every pattern of exactly `weight` wrong bits, three or more, that explains `word`.
std::vector<std::uint64_t> errorPatterns(std::uint64_t word, int weight);

} // namespace wilco::fax::bch
