#include "core/base/trace.h"

namespace wilco {

void Trace::add(std::string name, std::size_t bitOffset, std::size_t bitWidth, std::string value,
                std::string meaning, Severity severity) {
    m_fields.push_back({std::move(name), bitOffset, bitWidth, std::move(value), std::move(meaning),
                        static_cast<int>(m_open.size()), severity});
}

void Trace::open(std::string name, std::size_t bitOffset, std::string meaning) {
    add(std::move(name), bitOffset, 0, {}, std::move(meaning));
    m_open.push_back(m_fields.size() - 1);
}

void Trace::close(std::size_t endBitOffset) {
    TraceField& group = m_fields[m_open.back()];
    group.bitWidth = endBitOffset - group.bitOffset;
    m_open.pop_back();
}

void Trace::splice(const Trace& inner, std::size_t bitOffset) {
    for (TraceField field : inner.m_fields) {
        field.bitOffset += bitOffset;
        field.depth += static_cast<int>(m_open.size());
        m_fields.push_back(std::move(field));
    }
}

} // namespace wilco
