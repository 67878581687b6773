#pragma once

#include "core/protocols/47001/header/pdu.h"

#include <map>

/// VMF message bodies, as dictionary files describe them (docs/dictionaries.md).
namespace wilco::vmf {

/// The value of a field whose "no statement" code is sent.
inline constexpr std::string_view noStatement = "no statement";

enum class FieldType { Number, Enumeration, Flag, Text, Time, Position, Group, Spare };

constexpr auto namesOf(FieldType) {
    using enum FieldType;
    return std::to_array<EnumName<FieldType>>({{Number, "number"},
                                               {Enumeration, "enum"},
                                               {Flag, "flag"},
                                               {Text, "text"},
                                               {Time, "time"},
                                               {Position, "position"},
                                               {Group, "group"},
                                               {Spare, "spare"}});
}

/// What the composer starts a field with.
enum class Fill { Nothing, Now, OwnName, OwnPosition };

constexpr auto namesOf(Fill) {
    using enum Fill;
    return std::to_array<EnumName<Fill>>(
        {{Nothing, "nothing"}, {Now, "now"}, {OwnName, "own-name"}, {OwnPosition, "own-position"}});
}

/// Something that is true or false of another field, in the same group or in one around it.
struct Condition {
    std::string field;
    /// With none, the condition is that the field is present.
    std::vector<std::int64_t> codes;
    bool negated = false;
    /// "Casualties is yes"
    std::string text;
};

enum class Side { Unknown, Friendly, Neutral, Hostile };

constexpr auto namesOf(Side) {
    using enum Side;
    return std::to_array<EnumName<Side>>(
        {{Unknown, "unknown"}, {Friendly, "friendly"}, {Neutral, "neutral"}, {Hostile, "hostile"}});
}

/// What a position means. It names other fields by their paths, as "time" or "seen.time", from the
/// position's own group or from one around it; an empty path names none.
struct Meaning {
    /// Where a unit is, as opposed to where something was seen or is wanted.
    bool isUnit = false;
    std::string nameField;
    std::string timeField;
    /// An enumeration, and what its choices stand for. Otherwise, and for other choices, `side` holds.
    std::string sideField;
    std::map<std::string, Side> sides;
    Side side = Side::Unknown;
};

struct Field {
    std::string key;
    std::string label;
    std::string help;
    /// Its number or letter on the paper form.
    std::string line;
    Fill fill = Fill::Nothing;
    FieldType type = FieldType::Number;
    /// It has an FPI or a GPI.
    bool optional = false;
    /// With more than 0 it has an FRI or a GRI, and its value is a list of 1 to so many.
    std::size_t repeat = 0;
    std::optional<Condition> requiredIf;
    std::optional<Condition> onlyIf;
    /// As it would be typed. It stands in for a mandatory value that is not given.
    std::optional<std::string> fallback;

    /// Of a position, those of the latitude; the longitude has one more.
    unsigned bits = 0;
    std::optional<std::int64_t> noStatementCode;

    /// A number is its code times `scale`, plus `offset`.
    bool isSigned = false;
    double scale = 1;
    double offset = 0;
    std::int64_t minCode = 0;
    std::int64_t maxCode = 0;
    std::string unit;

    std::map<std::int64_t, std::string> choices;

    std::size_t length = 0;
    /// Always `length` characters, filled with spaces, and no DEL.
    bool fixedLength = false;
    bool multiline = false;

    bool hasSeconds = true;

    std::vector<Field> fields;

    /// Of a position that belongs on a map.
    std::optional<Meaning> meaning;

    /// What a code of a number stands for, as it would be typed.
    [[nodiscard]] std::string numberText(std::int64_t code) const;
    /// "0 to 510 km/h, in steps of 2"
    [[nodiscard]] std::string rangeText() const;
};

struct Form {
    std::string id;
    std::string title;
    std::string description;
    header::VmfId identity;
    /// The Message Standard Version that it describes. One that names none stands for every edition.
    std::optional<std::uint8_t> edition;
    /// Not a message of the VMF catalogue: only stations with the same dictionary can read it.
    bool local = false;
    /// It comes with Wilco, and so has translations.
    bool shipped = false;
    std::vector<Field> fields;
    /// The fields whose values give its gist, as "size" or "units.name".
    std::vector<std::string> summary;
    /// How many of its fields have a Field::meaning.
    std::size_t plottedFields = 0;
    /// Where it is defined.
    std::string file;
    std::size_t line = 0;

    /// The title, with "(local)" where that is so.
    [[nodiscard]] std::string caption() const { return local ? title + " (local)" : title; }
};

} // namespace wilco::vmf
