#pragma once

#include "core/protocols/47001/header/codec.h"

/// Table I of every revision, written once. Reading, writing, tracing and JSON are each a visitor that walks
/// it. A visitor has `fills` (whether it sets the values) and one member for each kind of entry used below.
namespace wilco::header::layout {

/// DEL ends a text that is shorter than its field (5.5.5).
inline constexpr char endOfLiteral = 0x7F;

using Naming = std::string_view (*)(unsigned code, Revision revision);

struct Field {
    std::string_view name;
    std::string_view key; ///< In JSON, and in the path of a violation.
    unsigned width = 0;   ///< In bits; of a text, in characters.
    Naming meaning = nullptr;
    Naming word = nullptr; ///< What JSON says instead of the code.
};

enum class Shape {
    Value,  ///< One field or DTG, which has the same key.
    Object, ///< Fields that JSON nests under the key.
    Inline, ///< Fields that JSON keeps beside their neighbours; the key is that of the first.
    Rare,   ///< An Object that JSON leaves out, rather than call it null, when it is absent.
};

struct Group {
    std::string_view name;
    std::string_view key;
    Shape shape = Shape::Object;
    std::string_view note;
};

template <typename Enum>
std::string_view codeName(unsigned code, Revision) {
    return nameOf(static_cast<Enum>(code));
}

template <typename Enum>
std::string_view codeWord(unsigned code, Revision) {
    return toName(static_cast<Enum>(code));
}

inline std::string_view precedenceWord(unsigned code, Revision revision) {
    const auto precedence = precedenceOfCode(code, revision);
    return precedence ? toName(*precedence) : std::string_view();
}

inline std::string_view areaMeaning(unsigned code, Revision) {
    return functionalAreaName(code);
}

inline std::string_view subtypeMeaning(unsigned code, Revision) {
    return subtypeName(code);
}

inline std::string_view urnMeaning(unsigned code, Revision) {
    return code == broadcastUrn ? "Broadcast" : "";
}

inline std::string_view spiMeaning(unsigned code, Revision) {
    return code == 0 ? "SHA-1 and DSA, no encryption" : "";
}

inline constexpr Field areaField{"Functional Area Designator", "fad", 4, areaMeaning};
inline constexpr Field numberField{"Message Number", "number", 7};
inline constexpr std::array<std::string_view, 15> futureKeys{
    "future_use_1",  "future_use_2",  "future_use_3",  "future_use_4",  "future_use_5",
    "future_use_6",  "future_use_7",  "future_use_8",  "future_use_9",  "future_use_10",
    "future_use_11", "future_use_12", "future_use_13", "future_use_14", "future_use_15"};

void optionalNumber(auto& v, const Field& field, auto& value) {
    v.optional({field.name, field.key, Shape::Value}, value, [&](auto& code) { v.number(field, code); });
}

void optionalText(auto& v, const Field& field, auto& value, bool fixedLength = false) {
    v.optional({field.name, field.key, Shape::Value}, value,
               [&](auto& characters) { v.text(field, characters, fixedLength); });
}

void address(auto& v, auto& unit) {
    optionalNumber(v, {"URN", "urn", 24, urnMeaning}, unit.urn);
    optionalText(v, {"Unit Name", "name", maxNameLength}, unit.name);
}

void dtgFields(auto& v, auto& dtg) {
    v.number({"Year", "year", 7}, dtg.year);
    v.number({"Month", "month", 4}, dtg.month);
    v.number({"Day", "day", 5}, dtg.day);
    v.number({"Hour", "hour", 5}, dtg.hour);
    v.number({"Minute", "minute", 6}, dtg.minute);
    v.number({"Second", "second", 6}, dtg.second);
}

void stamp(auto& v, std::string_view key, auto& value) {
    v.dtg({"DTG", key}, value.dtg);
    optionalNumber(v, {"DTG Extension", "dtg_extension", 12}, value.extension);
}

void futureUse(auto& v, Revision revision, std::size_t first, auto& groups) {
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const Group group{"Future Use", futureKeys[first + index], Shape::Rare};
        if (revision < Revision::D) {
            v.lacks(group.name, groups[index].has_value());
            continue;
        }
        v.optional(group, groups[index], [&](auto& future) {
            v.number({"Group Size", "bits", 12}, future.bits);
            v.bits({"Data", "data"}, future.data, future.bits);
        });
    }
}

/// A length, in blocks of `unit` octets less one, and then the blocks (5.6.29 to 5.6.38).
void blocks(auto& v, const Field& field, std::size_t unit, auto& value) {
    v.optional({field.name, field.key, Shape::Inline}, value,
               [&](auto& octets) { v.bits(field, octets, 8 * v.length(field, unit, octets.size())); });
}

void security(auto& v, auto& group) {
    v.number({"Security Parameters Information", "spi", 4, spiMeaning}, group.spi);
    blocks(v, {"Keying Material ID", "key_id", 3}, 1, group.keyId);
    blocks(v, {"Cryptographic Initialization", "initialization", 4}, 8, group.initialization);
    const Field token{"Key Token", "key_tokens", 8};
    const Group tokens{token.name, token.key, Shape::Value};
    if (v.presence(tokens, !group.keyTokens.empty())) {
        const std::size_t size = v.length(token, 8, group.keyTokens.empty() ? 0 : group.keyTokens[0].size());
        v.repeated(tokens, group.keyTokens, [&](auto& octets) { v.bits(token, octets, 8 * size); });
    }
    blocks(v, {"Authentication Data (A)", "authentication_a", 7}, 8, group.authenticationA);
    blocks(v, {"Authentication Data (B)", "authentication_b", 7}, 8, group.authenticationB);
    v.number({"Signed Acknowledge Request", "signed_ack_requested", 1}, group.signedAckRequested);
    v.optional({"Message Security Padding", "padding"}, group.padding, [&](auto& padding) {
        v.number({"Length", "length", 8}, padding.length);
        v.optional({"Padding", "data", Shape::Value}, padding.data, [&](auto& octets) {
            v.bits({"Padding", "data"}, octets, std::size_t{8} * padding.length);
        });
    });
}

void list(auto& v, const Group& group, auto& items, auto describeItem) {
    if (v.presence(group, !items.empty()))
        v.repeated(group, items, describeItem);
}

template <typename Visitor>
void precedence(Visitor& v, Revision revision, auto& m) {
    const auto defined = precedenceCode(m.precedence, revision);
    v.lacks("Flash Override precedence", !defined && !m.undefinedPrecedence);
    std::uint8_t code = m.undefinedPrecedence.value_or(defined.value_or(0));
    v.number({"Precedence", "precedence", 3, precedenceWord, precedenceWord}, code);
    if constexpr (Visitor::fills) {
        if (const auto known = precedenceOfCode(code, revision))
            m.precedence = *known;
        else
            m.undefinedPrecedence = code;
    }
}

void releaseMarking(auto& v, Revision revision, auto& m) {
    constexpr std::string_view name = "Control/Release Marking";
    if (revision >= Revision::D) {
        v.lacks("Control/Release Marking as text", m.releaseText.has_value());
        list(v, {name, "release_countries", Shape::Value}, m.releaseCountries,
             [&](auto& country) { v.number({name, "release_countries", 9}, country); });
    } else {
        v.lacks("Control/Release Marking by country", !m.releaseCountries.empty());
        const bool fixedLength = revision == Revision::B;
        optionalText(v, {name, "release", fixedLength ? 2U : 32U}, m.releaseText, fixedLength);
    }
}

void response(auto& v, auto& r) {
    stamp(v, "dtg", r.stamp);
    v.number({"Receipt/Compliance", "receipt", 3, codeName<Receipt>, codeWord<Receipt>}, r.receipt);
    optionalNumber(v, {"CANTCO Reason", "cantco_reason", 3, codeName<CantcoReason>, codeWord<CantcoReason>},
                   r.cantcoReason);
    optionalNumber(v, {"CANTPRO Reason", "cantpro_reason", 6, codeName<CantproReason>}, r.cantproReason);
    optionalText(v, {"Reply Amplification", "amplification", maxAmplificationLength}, r.amplification);
}

void message(auto& v, Revision revision, auto& m) {
    v.number({"User Message Format", "format", 4, codeName<Format>, codeWord<Format>}, m.format);
    if (revision >= Revision::C)
        optionalNumber(v, {"Message Standard Version", "standard_version", 4}, m.standardVersion);
    else
        v.lacks("Message Standard Version", m.standardVersion.has_value());
    v.optional({"Message Identification", "fad", Shape::Inline}, m.vmf, [&](auto& id) {
        v.number(areaField, id.fad);
        v.number(numberField, id.number);
        optionalNumber(v, {"Message Subtype", "subtype", 7, subtypeMeaning}, id.subtype);
    });
    optionalText(v, {"File Name", "file_name", maxNameLength}, m.fileName);
    optionalNumber(v, {"Message Size", "size", 20}, m.size);
    v.number({"Operation Indicator", "operation", 2, codeWord<Operation>, codeWord<Operation>}, m.operation);
    v.number({"Retransmit Indicator", "retransmitted", 1}, m.retransmitted);
    precedence(v, revision, m);
    v.number(
        {"Security Classification", "classification", 2, codeWord<Classification>, codeWord<Classification>},
        m.classification);
    releaseMarking(v, revision, m);
    v.optional({"Originator DTG", "originator_dtg", Shape::Inline}, m.stamp,
               [&](auto& value) { stamp(v, "originator_dtg", value); });
    v.optional({"Perishability DTG", "perishability_dtg", Shape::Inline}, m.perishability,
               [&](auto& dtg) { v.dtg({"DTG", "perishability_dtg"}, dtg); });
    v.optional({"Acknowledgment Request", "ack_request"}, m.ackRequest, [&](auto& request) {
        v.number({"Machine Acknowledge", "machine", 1}, request.machine);
        v.number({"Operator Acknowledge", "operator", 1}, request.operatorAck);
        v.number({"Operator Reply", "reply", 1}, request.reply);
    });
    v.optional({"Response Data", "response"}, m.response, [&](auto& value) { response(v, value); });
    list(v, {"Reference", "references"}, m.references, [&](auto& reference) {
        address(v, reference.originator);
        stamp(v, "dtg", reference.stamp);
        if (revision == Revision::B) {
            v.number(areaField, reference.fad);
            v.number(numberField, reference.number);
        }
    });
    futureUse(v, revision, 5, m.futureUse);
    if (revision >= Revision::C)
        v.optional({"Message Security", "security", Shape::Rare, "Not verified"}, m.security,
                   [&](auto& group) { security(v, group); });
    else
        v.lacks("Message Security Group", m.security.has_value());
    v.outside("user_data", m.userData, true);
}

void pdu(auto& v, auto& p) {
    const auto unit = [&](auto& value) { address(v, value); };
    v.number({"Version", "revision", 4, codeName<Revision>, codeWord<Revision>}, p.revision);
    optionalNumber(v,
                   {"Data Compression Type", "compression", 2, codeName<Compression>, codeWord<Compression>},
                   p.compression);
    v.optional({"Originator", "originator"}, p.originator, unit);
    list(v, {"Recipient", "recipients"}, p.recipients, unit);
    // Of the 1995 issue we know no more than the addresses, which the version-15 answer needs.
    if (p.revision == Revision::NotImplemented || p.revision == Revision::Original) {
        v.lacks("room for information addressees or messages", !p.information.empty() || !p.messages.empty());
    } else {
        list(v, {"Information Addressee", "information"}, p.information, unit);
        if (p.revision >= Revision::C)
            optionalNumber(v, {"Header Size", "header_size", 16}, p.headerSize);
        else
            v.lacks("Header Size", p.headerSize.has_value());
        futureUse(v, p.revision, 0, p.futureUseBefore);
        v.repeated({"Message", "messages"}, p.messages, [&](auto& m) { message(v, p.revision, m); });
        futureUse(v, p.revision, 10, p.futureUseAfter);
    }
    v.fill({"Zero fill", "fill", 7}, p.fill);
    v.outside("trailing", p.trailing, false);
}

} // namespace wilco::header::layout
