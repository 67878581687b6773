#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/tools/inspect/listing.h"

namespace wilco::inspect {

enum class Criterion { Unit, Number, Precedence, Violation, From };

constexpr auto namesOf(Criterion) {
    return std::to_array<EnumName<Criterion>>({{Criterion::Unit, "unit"},
                                               {Criterion::Number, "number"},
                                               {Criterion::Precedence, "precedence"},
                                               {Criterion::Violation, "violation"},
                                               {Criterion::From, "from"}});
}

/// Chooses rows by what their headers say. A row must meet one wanted value of each criterion, and no
/// unwanted one.
class Query {
public:
    /// A unit is a URN or a name; a number is "K02.1" or "1"; a violation is a paragraph, which takes in
    /// those under it, or "any"; "from" is the originator, or the IP address of the sender.
    Result<> add(Criterion criterion, const QString& value, bool unwanted = false);
    /// Takes each "criterion:value" and "-criterion:value", and gives back the other words.
    Result<QStringList> addTerms(const QStringList& words);

    [[nodiscard]] bool matches(const Listed& row) const;

private:
    struct Term {
        Criterion criterion = Criterion::Unit;
        bool unwanted = false;
        QString text;
        /// The URN, or the Message Number.
        std::optional<unsigned> number;
        std::optional<unsigned> fad;
        Precedence precedence = Precedence::Routine;
    };

    static bool meets(const Term& term, const Listed& row, const header::Decoded& decoded);

    std::vector<Term> m_terms;
};

} // namespace wilco::inspect
