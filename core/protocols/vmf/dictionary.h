#pragma once

#include "core/protocols/vmf/form.h"

namespace wilco::vmf {

inline constexpr std::size_t maxDictionaryOctets = std::size_t{8} * 1024 * 1024;
/// In one file, with every named type written out.
inline constexpr std::size_t maxDictionaryFields = 50'000;
inline constexpr std::size_t maxDictionaryChoices = 500'000;
inline constexpr std::size_t maxGroupFields = 1000;
inline constexpr std::size_t maxGroupDepth = 12;
inline constexpr std::size_t maxDictionaryFaults = 100;

struct Fault {
    std::string file;
    std::size_t line = 1;
    std::string cause;

    /// "file:line: cause"
    [[nodiscard]] std::string sentence() const { return fmt::format("{}:{}: {}", file, line, cause); }
};

struct Dictionary {
    /// None when there are faults.
    std::vector<Form> forms;
    std::vector<Fault> faults;
};

/// Reads a dictionary file in any of the encodings of text::readText(). `file` only names it.
Dictionary parseDictionary(const std::string& file, OctetView contents);

} // namespace wilco::vmf
