#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/segments/segment.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// Appendix C between a real station and a peer that this test plays by hand.
class StationSegmentsTest : public QObject {
    Q_OBJECT

    using Segment = segments::Segment;
    using Type = segments::Type;

    std::optional<LiveStation> m_station;
    std::optional<QUdpSocket> m_peer;
    QByteArray m_heard; ///< Behind the last Segment that next() gave.

    void say(const Segment& segment) {
        m_peer->writeDatagram(toByteArray(segments::encodeSegment(segment)), QHostAddress(m_station->host),
                              segments::segmentPort);
    }

    /// The next segment that passes `wanted`; the others are dropped.
    Segment next(const std::function<bool(const Segment&)>& wanted) {
        std::optional<Segment> found;
        const bool came = eventually([&] {
            while (!found && m_peer->hasPendingDatagrams()) {
                m_heard = m_peer->receiveDatagram().data();
                if (const Segment segment = must(segments::decodeSegment(asOctets(m_heard))); wanted(segment))
                    found = segment;
            }
            return found.has_value();
        });
        if (!came)
            qFatal("The segment never came.");
        return *found;
    }

    Segment next(Type type) {
        return next([type](const Segment& segment) { return segment.type == type; });
    }

    static Octets fileOfThreeSegments() {
        header::Pdu pdu{.originator = header::Address{2, std::nullopt}, .recipients = {{1, std::nullopt}}};
        pdu.messages.push_back({.format = header::Format::BinaryFile, .userData = Octets(250, 'x')});
        return must(header::encodePdu(pdu));
    }

    QString sendFile(const QString& more) {
        return m_station->run(
            u"send --to PEER %1 --file %2"_qs.arg(more, m_station->write(u"f"_qs, QByteArray(1200, 'y'))));
    }

private slots:
    void init() {
        m_station.emplace(u"ALPHA"_qs, 1);
        const QString host = freshLoopback();
        QVERIFY(m_peer.emplace().bind(QHostAddress(host), segments::segmentPort));
        m_station->run(u"unit add PEER --link net --urn 2 --address "_qs + host);
        m_station->start();
    }

    void reassemblesInAnyOrderAndSaysWhatIsMissing() {
        const Octets pdu = fileOfThreeSegments();
        const auto piece = [&](std::uint16_t number, bool poll) {
            const OctetView rest = OctetView(pdu).subspan(100 * (number - 1));
            return Segment{
                Type::Data, poll, 7, number, 3, {}, rest.first(std::min<std::size_t>(100, rest.size()))};
        };
        say(piece(3, false));
        say(piece(1, true));
        const Segment partial = next(Type::PartialAck);
        QVERIFY(partial.acknowledges(1) && !partial.acknowledges(2) && partial.acknowledges(3));
        say(piece(2, true));
        QCOMPARE(next(Type::CompleteAck).serial, 7);
        QCOMPARE(m_station->attempt(u"export 1 -o -"_qs).out, QByteArray(250, 'x'));
    }

    void abortsATransferOfUnequalSegmentsAndConfirmsAnAbort() {
        const Octets pdu = fileOfThreeSegments();
        say({Type::Data, false, 8, 1, 3, {}, OctetView(pdu).first(100)});
        say({Type::Data, true, 8, 2, 3, {}, OctetView(pdu).subspan(100, 90)});
        QCOMPARE(next(Type::AbortRequest).serial, 8);
        say({Type::Data, false, 9, 1, 3, {}, OctetView(pdu).first(100)});
        say({Type::AbortRequest, true, 9});
        QCOMPARE(next(Type::AbortConfirm).serial, 9);
        QVERIFY(m_station->inbox().isEmpty());
    }

    void pollsWhenItHearsNothingAndRepeatsOnlyWhatIsMissing() {
        const QString id = sendFile(u"--ack none"_qs);
        const Segment first = next(Type::Data);
        QCOMPARE(first.data.size(), 496U);
        QCOMPARE(first.lastNumber, 3);
        next([](const Segment& segment) { return segment.pollFinal; }); // Its timer has run out.
        say({Type::PartialAck, true, first.serial, 2, 0, {false}});
        next([](const Segment& segment) { return segment.isData() && segment.number == 3; });
        say({Type::PartialAck, true, first.serial, 2, 0, {false, true}});
        QCOMPARE(next(Type::Data).number, 2);
        QCOMPARE(m_station->recipient(id).value(u"state"), u"queued"_qs);
        say({Type::CompleteAck, true, first.serial});
        QVERIFY(m_station->reaches(id, u"sent"_qs));
    }

    void anAbortedTransferIsRetransmitted() {
        const QString id = sendFile(u"--precedence priority --timeout 5"_qs);
        const Segment first = next(Type::DataAckRequired);
        say({Type::AbortRequest, false, first.serial});
        const Segment again =
            next([&](const Segment& segment) { return segment.isData() && segment.serial != first.serial; });
        QCOMPARE(again.number, 1);
        QCOMPARE(m_station->recipient(id).value(u"retries_left"), 2);
    }
};

WILCO_TEST(StationSegmentsTest)
#include "segments_test.moc"
