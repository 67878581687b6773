#pragma once

#include "core/tools/exercise/exercise.h"

namespace wilco::demo {

/// The units of ALPHA's address book: one station, BRAVO, over each of three links.
inline const QString bravoByUdp = u"BRAVO"_qs;
inline const QString bravoByModeVi = u"BRAVO-HF"_qs;
inline const QString bravoByFax = u"BRAVO-FAX"_qs;
inline const QString modeViLink = u"hf"_qs;

/// The exercise resources/exercises/demonstration.json, which has no end. ALPHA is the user's station, and
/// BRAVO is scripted. They are joined by UDP, by a fax line, and by Mode VI over a simulated line.
class Demonstration : public exercise::Exercise {
public:
    struct Pace {
        /// How long BRAVO's operator takes over each answer.
        std::chrono::milliseconds thinking{2500};
        int faxRate = 32'000;
    };

    static Result<std::unique_ptr<Demonstration>> start(const Pace& pace);

    [[nodiscard]] station::Station& alpha() const { return net().trainee(); }
    [[nodiscard]] station::Station& bravo() const { return net().unit(bravoByUdp); }
    [[nodiscard]] ports::LiveLine& modeViLine() const { return *net().lines().value(modeViLink); }

    void sendOrder() { cue(u"order"_qs); }
    void sendFax() { cue(u"fax"_qs); }

private:
    Demonstration() = default;
};

} // namespace wilco::demo
