#include "core/station/kinds/content.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/json.h"
#include "core/tools/exchange/export.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;

/// A kind of message that Wilco does not have: a tide reading. All of it is in this file.
namespace tide {

const store::Kind kind{u"tide"_qs};
const std::string fileName = "tide.cm";

struct Details {
    int centimetres = 0;

    static Details of(const QJsonObject& json) { return {json[u"centimetres"].toInt()}; }
    [[nodiscard]] QJsonObject toJson() const { return {{u"centimetres"_qs, centimetres}}; }
};

Result<> pack(station::Context&, const station::Draft& draft, header::Message& message, QStringList&) {
    const int height = Details::of(draft.details).centimetres;
    if (height < 0 || height > UINT8_MAX)
        return fail(ErrorCode::Invalid, "No tide here is {} cm high.", height);
    message.format = header::Format::BinaryFile;
    message.fileName = fileName;
    message.userData = {static_cast<std::uint8_t>(height)};
    return {};
}

std::optional<station::Reading> read(station::ReceivedBody& body) {
    if (body.handling.fileName != fileName || body.octets.size() != 1)
        return std::nullopt;
    const Details details{static_cast<std::uint8_t>(body.octets.at(0))};
    return station::Reading{.kind = kind,
                            .subject = u"Tide at %1 cm"_qs.arg(details.centimetres),
                            .text = u"Measured at the pier"_qs,
                            .file = body.asFile(),
                            .details = details.toJson()};
}

Result<station::Exported> toCsv(station::Context&, const station::ExportRequest& request) {
    return station::Exported{"cm\n" + QByteArray::number(Details::of(request.message.details).centimetres)};
}

} // namespace tide

class ToyKindTest : public StationPair {
    Q_OBJECT

    station::Draft reading(int centimetres) {
        station::Draft draft = text({}, {.machine = true});
        draft.kind = tide::kind;
        draft.details = tide::Details{centimetres}.toJson();
        return draft;
    }

private Q_SLOTS:
    void initTestCase() {
        reset();
        VERIFY_FAILS(alpha->send(reading(180)), "cannot be sent");
        station::addMessageType({.kind = tide::kind,
                                 .label = [] { return u"Tide"_qs; },
                                 .packBody = tide::pack,
                                 .readBody = tide::read,
                                 .exportAs = tide::toCsv,
                                 .fileEnding = u"csv"_qs});
    }

    void isSentFiledListedAndExported() {
        VERIFY_FAILS(alpha->send(reading(300)), "No tide here");
        const store::MessageId saved = must(station::saveDraft(alpha->context(), reading(180), {}));
        const store::MessageId sent = must(alpha->send(must(station::loadDraft(alpha->context(), saved))));
        alpha->transmitTo({&*bravo});
        bravo->transmitTo({&*alpha});
        QCOMPARE(alpha->recipient(sent).tracking.state, delivery::State::Received);

        const QList<store::Message> listed =
            store::listMessages(bravo->db(), {.search = u"pier"_qs, .kind = tide::kind});
        QCOMPARE(listed.size(), 1);
        const QJsonObject json = station::toJson(listed[0]);
        QCOMPARE(json[u"kind"], u"tide"_qs);
        QCOMPARE(json[u"subject"], u"Tide at 180 cm"_qs);
        QCOMPARE(json[u"centimetres"], 180);
        QCOMPARE(station::label(listed[0].kind), u"Tide"_qs);
        const QString name = exchange::suggestedName(listed[0]);
        QCOMPARE(name, u"message-1.csv"_qs);
        QCOMPARE(must(exchange::exportMessage(bravo->context(), listed[0].id, name)), "cm\n180");
    }
};

WILCO_TEST(ToyKindTest)
#include "toy_kind_test.moc"
