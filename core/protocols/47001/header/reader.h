#pragma once

#include "core/base/bit_reader.h"
#include "core/protocols/47001/header/layout.h"

namespace wilco::header::layout {

/// Fills a Pdu from the wire, and tells `Observer` of each entry. After a fault it sets nothing more.
template <typename Observer>
class Reader {
public:
    static constexpr bool fills = true;

    Reader(OctetView octets, Observer& observer) : m_in(octets), m_observer(observer) {}

    template <typename T>
    void number(const Field& field, T& value) {
        const auto code = static_cast<unsigned>(take(field.name, field.width));
        if (m_fault)
            return;
        value = static_cast<T>(code);
        m_observer.number(field, m_in.position(), code);
    }

    void text(const Field& field, std::string& value, bool fixedLength) {
        const std::size_t start = m_in.position();
        while (value.size() < field.width) {
            const auto character = static_cast<char>(take(field.name, 7));
            if (m_fault)
                return;
            if (character == endOfLiteral && !fixedLength)
                break;
            value += character;
        }
        m_observer.text(field, start, m_in.position(), value);
    }

    void bits(const Field& field, Octets& value, std::size_t count) {
        const std::size_t start = m_in.position();
        for (std::size_t done = 0; done < count && !m_fault; done += 8) {
            const auto width = static_cast<unsigned>(std::min<std::size_t>(8, count - done));
            value.push_back(static_cast<std::uint8_t>(take(field.name, width)));
        }
        if (!m_fault)
            m_observer.bits(field, start, m_in.position(), value);
    }

    std::size_t length(const Field& field, std::size_t unit, std::size_t) {
        std::size_t code = 0;
        number({"Length", {}, field.width}, code);
        return (code + 1) * unit;
    }

    void dtg(const Field& field, Dtg& value) {
        const std::size_t start = m_in.position();
        dtgFields(*this, value);
        if (!m_fault)
            m_observer.dtg(field, start, m_in.position(), value);
    }

    bool presence(const Group& group, bool) {
        const bool present = take(group.name, 1) != 0;
        if (!m_fault)
            m_observer.presence(group, m_in.position(), present);
        return present;
    }

    template <typename T>
    void optional(const Group& group, std::optional<T>& value, auto describe) {
        if (!presence(group, false))
            return;
        m_observer.open(group, std::nullopt, m_in.position());
        describe(value.emplace());
        m_observer.close(group, m_in.position());
        if (m_fault)
            value.reset();
    }

    template <typename T>
    void repeated(const Group& group, std::vector<T>& items, auto describe) {
        for (bool more = true; more && !m_fault;) {
            if (items.size() == maxDecodedRepeats)
                return refuseRepeats(group);
            m_observer.open(group, items.size(), m_in.position());
            more = take(group.name, 1) != 0;
            if (!m_fault) {
                m_observer.recurrence(group, m_in.position(), more);
                describe(items.emplace_back());
                // Part of a message is still worth having: its DTG lets the station answer CANTPRO.
                if (m_fault && !std::is_same_v<T, Message>)
                    items.pop_back();
            }
            m_observer.close(group, m_in.position());
        }
    }

    void fill(Field field, std::uint8_t& value) {
        field.width = static_cast<unsigned>(m_in.remaining() % 8);
        if (field.width != 0)
            number(field, value);
    }

    void lacks(std::string_view, bool) {}
    void outside(std::string_view, Octets&, bool) {}

    [[nodiscard]] std::size_t position() const { return m_in.position(); }
    std::optional<Error> takeFault() { return std::move(m_fault); }

private:
    std::uint64_t take(std::string_view name, unsigned width) {
        if (m_fault || m_in.position() + width > m_in.size()) [[unlikely]]
            return runOut(name);
        return m_in.read(width);
    }

    [[gnu::noinline]] std::uint64_t runOut(std::string_view name) {
        if (!m_fault)
            m_fault =
                failAt(ErrorCode::Truncated, m_in.position(),
                       "The header is cut short: it ends after {} octets, at {}.", m_in.size() / 8, name)
                    .value();
        return 0;
    }

    void refuseRepeats(const Group& group) {
        m_fault = failAt(ErrorCode::TooLarge, m_in.position(), "{} repeats more than {} times.", group.name,
                         maxDecodedRepeats)
                      .value();
    }

    BitReader m_in;
    Observer& m_observer;
    std::optional<Error> m_fault;
};

/// Reads `octets` once more, into `trace`, knowing from `decoded` where its violations lie.
void traceHeader(OctetView octets, const Decoded& decoded, Trace& trace);

} // namespace wilco::header::layout
