#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace wilco {

enum class Severity { None, Note, Warning, Fault };

/// One decoded field, or a group of the deeper fields that follow it.
struct TraceField {
    std::string name;
    std::size_t bitOffset = 0;
    std::size_t bitWidth = 0;
    std::string value;
    std::string meaning;
    int depth = 0;
    Severity severity = Severity::None;
};

/// What a decoder saw, in wire order. Decoders take a Trace*, and do no tracing work when it is null.
class Trace {
public:
    void add(std::string name, std::size_t bitOffset, std::size_t bitWidth, std::string value,
             std::string meaning = {}, Severity severity = Severity::None);

    /// Fields added until the matching close() become children of this one.
    void open(std::string name, std::size_t bitOffset, std::string meaning = {});
    void close(std::size_t endBitOffset);

    /// Adds the fields of `inner`, whose offsets count from `bitOffset`, at the present depth.
    void splice(const Trace& inner, std::size_t bitOffset);

    [[nodiscard]] const std::vector<TraceField>& fields() const { return m_fields; }

private:
    std::vector<TraceField> m_fields;
    std::vector<std::size_t> m_open;
};

} // namespace wilco
