#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "tests/core/station/promises/every_kind.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// A forward is what it holds, and the operator knows all that it holds.
class ForwardingTest : public EveryKind {
    Q_OBJECT

    /// What BRAVO's forward of `id` becomes at ALPHA.
    store::Message passedBack(station::Draft draft, const QString& link) {
        draft.to = {link};
        bravo->transmit(link);
        must(bravo->send(draft));
        for (const links::Job& job : bravo->transmit(link))
            alpha->take(arrivalOf(job), link);
        return alpha->inbox().last();
    }

    /// A Flash of ALPHA's that perishes in ten minutes, as BRAVO has filed it.
    store::MessageId perishableFlash() {
        station::Draft flash = text(u"Contact"_qs);
        flash.precedence = Precedence::Flash;
        flash.perishes = now + 10min;
        must(alpha->send(flash));
        roundTrip();
        return bravo->inbox().last().id;
    }

private slots:
    void init() { joinByEveryLink(); }

    void arrivesAnewAsItWas_data() { addPassages(); }
    void arrivesAnewAsItWas() {
        QFETCH(const Passage, passage);
        const store::Message got = carry(passage, u"Word"_qs);
        const store::Message back =
            passedBack(must(station::anewDraft(bravo->context(), got.id)), passage.protocol);
        QCOMPARE(back.kind, passage.kind);
        QVERIFY(back.subject.contains(got.subject));
        QCOMPARE(back.details[u"tracks"], got.details[u"tracks"]);
        if (passage.kind != station::memoKind && passage.kind != station::faxKind)
            QCOMPARE(must(station::fileOf(alpha->context(), back.id)),
                     must(station::fileOf(bravo->context(), got.id)));
    }

    void aSevenTrackTapeStaysOne() {
        const store::Message got = carry({station::tapeKind, u"modevi"_qs}, u"Reel"_qs);
        QCOMPARE(passedBack(must(station::forwardDraft(bravo->context(), got.id)), u"modevi"_qs)
                     .details[u"tracks"],
                 7);
        QCOMPARE(must(station::forwardDraft(alpha->context(), sent)).details[u"tracks"], 7);
    }

    void namesTheNeighboursThatWouldGoToo() {
        station::Draft neighbour = text(u"For your eyes"_qs);
        neighbour.classification = Classification::Confidential;
        must(station::sendTogether(alpha->context(), {text(u"Weather"_qs), neighbour}));
        roundTrip();
        const store::MessageId id = bravo->inbox().at(0).id;
        QVERIFY(must(station::forwardWarnings(bravo->context(), id))
                    .join(u' ')
                    .contains(u"\"For your eyes\" (CONFIDENTIAL)"));
        const store::Message alone = passedBack(must(station::anewDraft(bravo->context(), id)), u"udp"_qs);
        QCOMPARE(must(station::contentOf(alpha->context(), alone.id)).reading.plainText(), u"Weather");
        QCOMPARE(alone.classification, Classification::Unclassified);
    }

    void aForwardGoesAtThePrecedenceAndWithTheLifeOfWhatItHolds() {
        const store::MessageId id = perishableFlash();
        station::Draft forward = must(station::forwardDraft(bravo->context(), id));
        forward.to = {u"ALPHA"_qs};
        forward.precedence = Precedence::Routine;
        const store::Delivery queued = bravo->recipient(must(bravo->send(forward)));
        QCOMPARE(queued.precedence, Precedence::Flash);
        QVERIFY(queued.tracking.terms.perishes == now + 10min);

        now += 11min;
        QVERIFY(must(station::forwardWarnings(bravo->context(), id)).at(0).contains(u"perished"));
        VERIFY_FAILS(bravo->send(forward), "perished");
        QCOMPARE(passedBack(must(station::anewDraft(bravo->context(), id)), u"udp"_qs).subject, u"Contact");
    }

    void aRoutineForwardOfAFlashIsAFlashUntilItPerishes() {
        header::Pdu pdu{.originator = header::Address{2, std::nullopt}, .recipients = {{1, std::nullopt}}};
        pdu.messages.push_back(
            {.format = header::Format::Forwarded,
             .stamp = header::Stamp{must(header::Dtg::fromTime(now)), 50},
             .ackRequest = header::AckRequest{.machine = true},
             .userData = toOctets(asOctets(must(station::pduOf(bravo->context(), perishableFlash()))))});
        alpha->hear(pdu);
        QCOMPARE(alpha->inbox().at(0).precedence, Precedence::Flash);
        QCOMPARE(alpha->alarms().at(0).kind, store::AlarmKind::Flash);

        now += 11min;
        pdu.messages[0].stamp->extension = 51;
        alpha->hear(pdu);
        QCOMPARE(alpha->inbox().size(), 1);
        QVERIFY(pduIn(alpha->transmit().last()).messages.at(0).response->cantproReason ==
                header::CantproReason::TooOld);
    }
};

WILCO_TEST(ForwardingTest)
#include "forwarding_test.moc"
