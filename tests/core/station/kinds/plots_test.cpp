#include "core/io/files/files.h"
#include "core/station/context/dictionaries.h"
#include "core/station/kinds/vmf/rereading.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/tracker.h"
#include "core/tools/map/picture.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class PlotsTest : public StationPair {
    Q_OBJECT

    static station::Draft filled(const QString& form, const char* fields) {
        return {.to = {u"BRAVO"_qs}, .form = form, .fields = QString::fromUtf8(fields)};
    }

    static station::Draft spot() {
        return filled(u"spot-report"_qs,
                      R"({"size": 4, "activity": "moving", "location": "10.0, 20.0", "time": "1400Z"})");
    }

    static void describe(SimulatedStation& station, const QByteArray& fields) {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"own.json"_qs);
        must(writeFile(path, asOctets(R"({"forms": [{"id": "own", "title": "Own", "fad": 5, "number": 99, )"
                                      R"("fields": [)" +
                                      fields + "]}]}")));
        must(station::installDictionary(station.context(), path));
        station.restart();
    }

    void deliver(const station::Draft& draft) {
        must(alpha->send(draft));
        roundTrip();
    }

    /// Each symbol: name, role, affiliation, latitude, minutes before now, and earlier plots.
    QString shown(SimulatedStation& station) const {
        QStringList symbols;
        for (const auto& [plot, track] : map::pictureOf(store::listPlots(station.db())).features)
            symbols.append(toQString(fmt::format(
                "{} {} {} {:.0f} -{} +{}{}", plot.name, toName(plot.role), toName(plot.affiliation),
                plot.latitude, (now - plot.time) / 1min, track.size(), plot.exercise ? " exercise" : "")));
        return symbols.join(u"; ");
    }

private slots:
    void init() { reset(); }

    void aUnitIsWhereItsNewestReportOfAnyFormSays() {
        deliver(filled(
            u"situation-report"_qs,
            R"({"unit": "Tiger 1", "as_of": "1425Z", "position": "3.0, 3.0", "activity": "moving", "state": {}})"));
        station::Draft late = filled(u"position-report"_qs, R"({"units": [
            {"name": "TIGER  1", "position": "1.0, 1.0", "time": "1410Z"},
            {"name": "Lion", "position": "2.0, 2.0", "time": "1420Z"}]})");
        deliver(late);
        const QString expected = u"Lion unit friendly 2 -10 +0; Tiger 1 unit friendly 3 -5 +1"_qs;
        QCOMPARE(shown(*bravo), expected);
        QCOMPARE(shown(*alpha), expected);
        late.operation = header::Operation::Simulation;
        deliver(late);
        QVERIFY(shown(*bravo).startsWith(u"TIGER 1 unit friendly 1 -20 +0 exercise; Lion"));
        QVERIFY(shown(*bravo).endsWith(u"Tiger 1 unit friendly 3 -5 +1"));
    }

    void aFormWithNoTimeHasThatOfItsHeader() {
        must(alpha->send(filled(u"medevac-request"_qs, R"({"pickup": "5.0, 5.0", "call_sign": "A",
            "patients": [{"urgency": "urgent", "carriage": "litter"}], "security": "no enemy", "marking": "none"})")));
        now += 7min;
        roundTrip();
        QCOMPARE(shown(*bravo), u"Medical evacuation request report friendly 5 -7 +0"_qs);
    }

    void aDictionarySaysWhatItsPositionsMean() {
        const QByteArray fields = R"(
            {"key": "here", "type": "position", "plot": {"role": "unit"}},
            {"key": "aim", "type": "position", "plot": false},
            {"key": "seen", "type": "group", "repeat": 4, "fields": [
              {"key": "at", "type": "position", "plot": {"role": "unit", "name": "id.urn", "time": "when",
                                                         "affiliation": {"field": "force", "hostile": ["enemy"]}}},
              {"key": "id", "type": "group", "fields": [{"key": "urn", "type": "number", "bits": 24, "no_statement": 0}]},
              {"key": "force", "type": "enum", "bits": 2, "values": ["Friendly", "enemy", "civil"]}]},
            {"key": "when", "type": "time", "optional": true})";
        describe(*alpha, fields);
        describe(*bravo, fields);
        deliver(filled(u"own"_qs, R"({"here": "1.0, 1.0", "aim": "9.0, 9.0", "when": "1427Z", "seen": [
            {"at": "2.0, 2.0", "id": {"urn": 2}, "force": "friendly"},
            {"at": "3.0, 3.0", "id": {"urn": 2}, "force": "enemy"},
            {"at": "4.0, 4.0", "id": {"urn": "no statement"}, "force": "civil"}]})"));
        QCOMPARE(shown(*bravo), u"BRAVO unit friendly 2 -3 +0; URN 2 unit hostile 3 -3 +0; "
                                "Own: At unit unknown 4 -3 +0; ALPHA unit friendly 1 -0 +0"_qs);
        QCOMPARE(shown(*alpha), shown(*bravo));
    }

    void aDictionaryThatSaysNothingIsStillPlotted() {
        describe(*alpha, R"({"key": "bridge", "type": "position", "fill": "own-position"},
            {"key": "seen", "type": "time"}, {"key": "by", "type": "group", "fields": [
              {"key": "who", "type": "text", "length": 9, "fill": "own-name"},
              {"key": "from", "type": "position", "fill": "own-position"}]})");
        must(alpha->send(
            filled(u"own"_qs,
                   R"({"bridge": "1.0, 1.0", "seen": "1420Z", "by": {"who": "Fox", "from": "2.0, 2.0"}})")));
        QCOMPARE(shown(*alpha), u"Own: Bridge report unknown 1 -10 +0; Fox unit friendly 2 -10 +0"_qs);
    }

    void aForwardOrARepeatIsNoSecondReport() {
        must(alpha->send(spot()));
        const header::Pdu pdu = pduIn(alpha->transmit().at(0));
        bravo->hear(pdu);
        bravo->hear(pdu);
        QCOMPARE(shown(*bravo), u"Spot report report unknown 10 -30 +0"_qs);
        station::Draft forward = must(station::forwardDraft(bravo->context(), bravo->inbox().at(0).id));
        forward.to = {u"ALPHA"_qs};
        must(bravo->send(forward));
        roundTrip();
        QCOMPARE(shown(*alpha), u"Spot report report unknown 10 -30 +1"_qs);
        deliver(spot());
        QCOMPARE(shown(*alpha).count(u"Spot"), 2);
    }

    void whatWasNeverSaidIsNotPlotted() {
        must(station::saveDraft(alpha->context(), spot(), {}));
        const store::MessageId id = must(alpha->send(spot()));
        must(station::cancel(alpha->context(), id));
        QCOMPARE(shown(*alpha), QString());
        must(station::retryNow(alpha->context(), id));
        QVERIFY(!shown(*alpha).isEmpty());

        header::Pdu pdu = pduIn(alpha->transmit().at(0));
        pdu.messages[0].userData[1] |= 0x80; // An activity that the form does not define.
        bravo->hear(pdu);
        must(station::moveMessages(bravo->context(), {bravo->folder(store::folder::rejected).at(0).id},
                                   store::folder::archive));
        QCOMPARE(shown(*bravo), QString());
    }

    void aRejectedMessageThatALaterDictionaryExplainsShowsOnceItIsMoved() {
        const QByteArray fields = R"({"key": "at", "type": "position"})";
        describe(*alpha, fields);
        deliver(filled(u"own"_qs, R"({"at": "1.0, 1.0"})"));
        describe(*bravo, fields);
        must(station::finishRereading(bravo->context()));
        QCOMPARE(shown(*bravo), QString());
        must(station::moveMessages(bravo->context(), {bravo->folder(store::folder::rejected).at(0).id},
                                   store::folder::archive));
        QCOMPARE(shown(*bravo), u"Own report unknown 1 -0 +0"_qs);
        describe(*bravo, R"({"key": "at", "type": "position", "plot": false})");
        must(station::finishRereading(bravo->context()));
        QCOMPARE(shown(*bravo), QString());
    }

    void rereadingEndsAtTheNewestMessageOfItsStart() {
        const auto sendUnplotted = [this](int count) {
            return must(alpha->db().write([&]() -> Result<store::MessageId> {
                store::MessageId id{};
                for (int sent = 0; sent < count; ++sent)
                    store::setPlots(alpha->db(), id = must(alpha->send(spot())), {});
                return id;
            }));
        };
        const store::MessageId newest = sendUnplotted(300);
        must(station::moveMessages(alpha->context(), {newest}, store::folder::trash));
        const auto turn = [this] {
            return must(
                alpha->db().write([&]() -> Result<bool> { return station::rereadForms(alpha->context()); }));
        };
        QVERIFY(turn());
        sendUnplotted(300);
        QVERIFY(!turn());
        must(station::restoreMessages(alpha->context(), {newest}));
        const QList<store::StoredPlot> plots = store::listPlots(alpha->db());
        QCOMPARE(std::ranges::count_if(plots, [&](const auto& plot) { return plot.message <= newest; }), 300);
        QVERIFY(plots.size() < 600);
    }

    void thePositionsOfOneMessageAreBounded() {
        describe(*alpha, R"({"key": "at", "type": "position", "repeat": 2000})");
        const QByteArray values =
            R"({"at": [)" + QByteArray(R"("1.0, 1.0",)").repeated(1000) + R"("2.0, 2.0"]})";
        const store::MessageId id = must(alpha->send(filled(u"own"_qs, values.constData())));
        QCOMPARE(store::listPlots(alpha->db()).size(), 1000);
        QVERIFY(store::textOf(alpha->db(), id).contains(u"Only the first 1000"));
    }
};

WILCO_TEST(PlotsTest)
#include "plots_test.moc"
