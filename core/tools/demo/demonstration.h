#pragma once

#include "core/io/ports/live_line.h"
#include "core/tools/demo/scripted_operator.h"

#include <QDir>
#include <QTemporaryDir>

namespace wilco::demo {

/// The units of ALPHA's address book: one station, BRAVO, over each of three links.
inline const QString bravoByUdp = u"BRAVO"_qs;
inline const QString bravoByModeVi = u"BRAVO-HF"_qs;
inline const QString bravoByFax = u"BRAVO-FAX"_qs;
inline const QString modeViLink = u"hf"_qs;

/// Two real stations on loopback, in folders that go when it does. ALPHA is the user's; BRAVO's operator is
/// scripted. They are joined by UDP, by a fax line, and by Mode VI over a simulated line.
class Demonstration {
public:
    struct Pace {
        /// How long BRAVO's operator takes over each answer.
        std::chrono::milliseconds thinking{2500};
        int faxRate = 32'000;
    };

    static Result<std::unique_ptr<Demonstration>> start(const Pace& pace);

    [[nodiscard]] station::Station& alpha() const { return *m_alpha; }
    [[nodiscard]] station::Station& bravo() const { return *m_bravo; }
    [[nodiscard]] ScriptedOperator& bravoOperator() const { return *m_operator; }
    [[nodiscard]] ports::LiveLine& modeViLine() const { return *m_line; }

private:
    Demonstration() = default;

    QTemporaryDir m_folders{QDir::tempPath() + u"/wilco-demo-XXXXXX"_qs};
    std::unique_ptr<ports::LiveLine> m_line;
    std::unique_ptr<station::Station> m_bravo;
    std::unique_ptr<station::Station> m_alpha;
    std::unique_ptr<ScriptedOperator> m_operator;
};

} // namespace wilco::demo
