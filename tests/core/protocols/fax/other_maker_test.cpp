#include "core/protocols/fax/terminal.h"
#include "tests/core/protocols/fax/enhanced_terminal.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class OtherMakerTest : public QObject {
    Q_OBJECT

    static bool comesClean(const QByteArray& bits, const QList<int>& rows, std::size_t piece) {
        const auto pages = pagesIn(asOctets(EnhancedTerminal::octetsOf(bits)), piece);
        return pages.size() == 1 && pages[0].quality() == fax::PageQuality::Good &&
               pages[0].page.height() == rows.size() &&
               toPbm(pages[0].page).endsWith(EnhancedTerminal::pelsOf(rows));
    }

    /// Sync octets as SDLC, BISYNC or another might have them, Table VIII, an ID with its filling, and a
    /// check.
    static QByteArray someMessage(unsigned seed) {
        const QByteArrayList syncs{"\x16\x16", "\x7E", "\x7E\x7E", "\x32\x32\x02", "\x55\xAA"};
        const QByteArray id =
            QByteArray::number(seed * 7919).leftJustified(8 + seed % 25, seed % 3 == 0 ? ' ' : '\0');
        return syncs[seed % 5] + QByteArray::fromHex("0200000002") + id + toByteArray(randomOctets(2, seed));
    }

    const QList<int> m_rows{1, 0, 0, 2, 3, 0, 1, 1, 0, 0, 0, 0, 2};

private slots:
    void itsAppendedCommandIsSkipped() {
        for (unsigned seed = 0; seed < 240; ++seed) {
            const EnhancedTerminal far{seed % 7 == 0 ? 16000 : 2400, seed % 2 == 0, someMessage(seed),
                                       seed % 8 < 6};
            QVERIFY2(comesClean(far.transmission(m_rows), m_rows, seed % 3 == 0 ? 1 : 4096),
                     qPrintable(u"seed %1"_qs.arg(seed)));
        }
    }

    void theSkippingIsNamed() {
        for (const bool appends : {true, false}) {
            fax::Receiver receiver;
            const EnhancedTerminal far{.message = appends ? someMessage(0) : QByteArray()};
            receiver.receive(asOctets(EnhancedTerminal::octetsOf(far.transmission(m_rows))), {});
            QCOMPARE(std::ranges::any_of(eventsOf<fax::Signalled>(receiver.takeEvents()),
                                         [](const auto& heard) {
                                             return heard.summary.find("skipped") != std::string::npos;
                                         }),
                     appends);
        }
    }

    void aDamagedFirstLineAfterItStillCounts() {
        using Far = EnhancedTerminal;
        QByteArray bits = Far().transmission(m_rows);
        bits.replace(bits.indexOf(Far::codeOf(1)) + 8, 10, "1010101010");
        const auto pages = pagesIn(asOctets(Far::octetsOf(bits)));
        QCOMPARE(pages.at(0).page.height(), m_rows.size());
        QCOMPARE(pages[0].page.state(0), fax::RowState::Concealed);
    }

    void itsCapabilitiesBetweenTwoLinesAreSkipped() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const EnhancedTerminal far{.fec = seed % 2 == 0, .message = someMessage(seed)};
            QVERIFY2(
                comesClean(far.transmission(m_rows, seed % m_rows.size()), m_rows, seed % 3 == 0 ? 1 : 4096),
                qPrintable(u"seed %1"_qs.arg(seed)));
        }
    }

    void aQuickAckGetsThePlainProtocolOnTime() {
        const EnhancedTerminal far;
        const fax::Mode mode{.coding = fax::Coding::Compressed};
        const QByteArray pels = EnhancedTerminal::pelsOf(m_rows);
        fax::Page page = mode.blankPage();
        for (qsizetype at = 0; at < pels.size(); at += 216)
            page.addRow(asOctets(pels).subspan(at, 216));
        for (const Duration delay : {50ms, 500ms, 1900ms}) {
            fax::Terminal terminal({.handshake = true, .appended = true, .tries = 1});
            terminal.send(documentOf({page}, mode));
            QByteArray heard;
            Instant now;
            const auto listenUntil = [&](const std::function<bool()>& done) {
                for (; now < Instant(60s) && !done(); now += 10ms)
                    heard += EnhancedTerminal::bitsOf(toByteArray(terminal.pull(3, now)));
            };
            listenUntil([&] { return heard.contains(EnhancedTerminal::som(9)); });
            const Instant answered = now + delay;
            listenUntil([&] { return now >= answered; });
            terminal.receive(asOctets(EnhancedTerminal::octetsOf(far.response())), now);
            listenUntil([&] { return heard.contains(EnhancedTerminal::som(254)); });
            QVERIFY(now - answered >= 2s && now - answered <= 3s);
            listenUntil([&] { return terminal.canSend(); });
            QCOMPARE(far.pageIn(heard), m_rows);
            QCOMPARE(eventsOf<fax::SendEnded>(terminal.takeEvents()).at(0).fault, fax::SendFault::None);
        }
    }
};

WILCO_TEST(OtherMakerTest)
#include "other_maker_test.moc"
