#include "core/base/bit_writer.h"
#include "core/protocols/47001/header/layout.h"

namespace wilco::header {
namespace {

using layout::Field;
using layout::Group;

/// Packs a Pdu's header, and remembers the first value that cannot be packed.
class Writer {
public:
    static constexpr bool fills = false;

    explicit Writer(Revision revision) : m_revision(revision) {}

    template <typename T>
    void number(const Field& field, const T& value) {
        const auto code = static_cast<std::uint64_t>(value);
        if (code >> field.width != 0)
            refuse(fmt::format("{} {} is too large: the field holds up to {}.", field.name, code,
                               (1U << field.width) - 1));
        m_out.write(code, field.width);
    }

    void text(const Field& field, const std::string& value, bool fixedLength) {
        if (fixedLength ? value.size() != field.width : value.size() > field.width)
            refuse(fmt::format("{} has {} characters, but takes {} {}.", field.name, value.size(),
                               fixedLength ? "exactly" : "at most", field.width));
        for (const char character : value) {
            const auto code = static_cast<unsigned char>(character);
            if (code > layout::endOfLiteral || (code == layout::endOfLiteral && !fixedLength))
                refuse(fmt::format("{} takes 7-bit ASCII only, without DEL.", field.name));
            m_out.write(code, 7);
        }
        if (value.size() < field.width)
            m_out.write(layout::endOfLiteral, 7);
    }

    void bits(const Field& field, const Octets& value, std::size_t count) {
        if (value.size() != (count + 7) / 8)
            return refuse(
                fmt::format("{} has {} octets where {} are due.", field.name, value.size(), (count + 7) / 8));
        for (std::size_t done = 0; done < count; done += 8)
            m_out.write(value[done / 8], static_cast<unsigned>(std::min<std::size_t>(8, count - done)));
    }

    std::size_t length(const Field& field, std::size_t unit, std::size_t octets) {
        if (octets == 0 || octets % unit != 0 || octets > unit << field.width)
            refuse(fmt::format("{} has {} octets, but takes a multiple of {} from {} to {}.", field.name,
                               octets, unit, unit, unit << field.width));
        m_out.write(octets / unit - 1, field.width);
        return octets;
    }

    void dtg(const Field&, const Dtg& value) { layout::dtgFields(*this, value); }

    bool presence(const Group&, bool present) {
        m_out.writeBit(present);
        return present;
    }

    void optional(const Group& group, const auto& value, auto describe) {
        if (presence(group, value.has_value()))
            describe(*value);
    }

    void repeated(const Group& group, const auto& items, auto describe) {
        if (items.empty())
            refuse(fmt::format("A header needs at least one {}.", group.name));
        for (const auto& item : items) {
            m_out.writeBit(&item != &items.back());
            describe(item);
        }
    }

    void fill(const Field&, std::uint8_t value) {
        m_out.write(value, static_cast<unsigned>((8 - m_out.position() % 8) % 8));
    }

    void lacks(std::string_view what, bool given) {
        if (given)
            refuse(fmt::format("Version {} ({}) has no {}.", static_cast<int>(m_revision), nameOf(m_revision),
                               what));
    }

    void outside(std::string_view, const Octets&, bool) {}

    Result<Octets> finish() {
        if (m_refusal)
            return fail(ErrorCode::Invalid, "{}", *m_refusal);
        return m_out.finish();
    }

private:
    void refuse(std::string cause) {
        if (!m_refusal)
            m_refusal = std::move(cause);
    }

    Revision m_revision;
    BitWriter m_out;
    std::optional<std::string> m_refusal;
};

Result<Octets> encodeHeader(const Pdu& pdu) {
    Writer writer(pdu.revision);
    layout::pdu(writer, pdu);
    return writer.finish();
}

} // namespace

Result<std::size_t> headerOctets(const Pdu& pdu) {
    return WILCO_TRY(encodeHeader(pdu)).size();
}

Result<> fillSizes(Pdu& pdu) {
    const bool concatenated = pdu.messages.size() > 1;
    for (Message& message : pdu.messages) {
        if (!concatenated && !message.size)
            continue;
        if (message.userData.size() > maxMessageSize)
            return fail(ErrorCode::TooLarge,
                        "A message of {} octets is longer than Message Size can state: {}.",
                        message.userData.size(), maxMessageSize);
        message.size = static_cast<std::uint32_t>(message.userData.size());
    }
    if (pdu.headerSize || (concatenated && pdu.revision >= Revision::C)) {
        pdu.headerSize = 0;
        const std::size_t size = WILCO_TRY(headerOctets(pdu));
        if (size > UINT16_MAX)
            return fail(ErrorCode::TooLarge, "A header of {} octets is longer than Header Size can state.",
                        size);
        pdu.headerSize = static_cast<std::uint16_t>(size);
    }
    return {};
}

Result<Octets> encodeVerbatim(const Pdu& pdu) {
    Octets octets = WILCO_TRY(encodeHeader(pdu));
    for (const Message& message : pdu.messages)
        append(octets, message.userData);
    append(octets, pdu.trailing);
    return octets;
}

Result<Octets> encodePdu(Pdu pdu) {
    WILCO_TRY(fillSizes(pdu));
    return encodeVerbatim(pdu);
}

} // namespace wilco::header
