#pragma once

#include "core/station/kinds/message_type.h"

/// Binary data, cards and tapes for another make of Mode VI terminal, without Wilco's own lines.
namespace wilco::station {

enum class BareForm { No, Binary, Cards, Tape, Unchanged };

constexpr auto namesOf(BareForm) {
    using enum BareForm;
    return std::to_array<EnumName<BareForm>>(
        {{No, "no"}, {Binary, "binary"}, {Cards, "cards"}, {Tape, "tape"}, {Unchanged, "unchanged"}});
}

/// Among the details of a draft of record text or of a tape.
struct BareDetails {
    BareForm form = BareForm::No;
    /// The operator's own text before and after the data.
    QString header;
    QString trailer;

    [[nodiscard]] static BareDetails of(const QJsonObject& json);
    /// `json` with these details in place of those that it had.
    [[nodiscard]] QJsonObject addedTo(QJsonObject json = {}) const;

    [[nodiscard]] bool takesEnvelope() const { return form != BareForm::No && form != BareForm::Unchanged; }
    [[nodiscard]] bool hasEnvelope() const { return !header.isEmpty() || !trailer.isEmpty(); }
};

/// The draft of a file, cards or a tape, to go bare between these two texts.
Result<Draft> bareDraft(Draft draft, const QString& header, const QString& trailer);

/// What the operator should know of a draft that goes bare.
void explainBare(Context& context, const Draft& draft, Estimate& estimate);

} // namespace wilco::station
