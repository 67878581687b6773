#include "tests/simulation/net/simulation.h"
#include "tests/support/test.h"

using namespace wilco;

/// WILCO_SEED=17 runs that seed alone and prints its history; WILCO_SEED=1-5000 runs those.
class NetTest : public QObject {
    Q_OBJECT

    /// About a minute's worth.
    static constexpr quint64 usualSeeds = 1000;

private slots:
    void everyPromiseHolds() {
        const QStringList chosen = qEnvironmentVariable("WILCO_SEED").split(u'-', Qt::SkipEmptyParts);
        const quint64 first = chosen.isEmpty() ? 1 : chosen.first().toULongLong();
        const quint64 last = chosen.isEmpty() ? usualSeeds : chosen.last().toULongLong();
        QVERIFY2(first > 0 && first <= last, "WILCO_SEED is a number from 1, or two joined by a dash.");
        std::map<std::string, qint64> counts;
        std::vector<quint64> failures;
        for (quint64 seed = first; seed <= last; ++seed) {
            const simulation::Report report = simulation::runSeed(seed);
            if (first == last || (!report.failure.empty() && failures.empty()))
                fmt::print("The history of seed {}:\n{}", seed, report.history);
            if (!report.failure.empty()) {
                fmt::print("WILCO_SEED={}: {}\n", seed, report.failure);
                failures.push_back(seed);
            }
            for (const auto& [what, count] : report.counts)
                counts[what] += count;
        }
        QVERIFY2(failures.empty(), "A promise was broken; see above.");
        if (!chosen.isEmpty())
            return;
        // Promises are easily kept on a net where nothing happens.
        for (const char* what : {"ends sent",
                                 "ends received",
                                 "ends oprack",
                                 "ends wilco",
                                 "ends havco",
                                 "ends cantco",
                                 "ends cantpro",
                                 "ends timed-out",
                                 "ends expired",
                                 "ends cancelled",
                                 "ends failed",
                                 "inbox: vmf",
                                 "inbox: file",
                                 "inbox: data",
                                 "inbox: memo",
                                 "inbox: plain",
                                 "inbox: tape",
                                 "inbox: fax",
                                 "inbox: forward",
                                 "operator: retry",
                                 "outcome: interrupted",
                                 "arrivals refused",
                                 "erasures checked",
                                 "fault: crash",
                                 "fault: clock back",
                                 "fault: clock forward",
                                 "relayed",
                                 "changed its link",
                                 "udp: paced"})
            QVERIFY2(counts[what] >= 10, what);
    }

    void aSeedRepeatsExactly() {
        for (quint64 seed = 1; seed <= 20; ++seed) {
            const std::string history = simulation::runSeed(seed).history;
            QHashSeed::resetRandomGlobalSeed(); // As in another process.
            QVERIFY2(simulation::runSeed(seed).history == history, std::to_string(seed).c_str());
            QVERIFY(simulation::runSeed(seed + 1).history != history);
        }
    }
};

WILCO_TEST(NetTest)
#include "net_test.moc"
