#include "core/tools/demo/scripted_operator.h"

#include "core/io/documents/parts.h"
#include "core/io/documents/sample.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/sending.h"

#include <QTimer>

namespace wilco::demo {
namespace {

using header::Receipt;
using station::Context;

const QString alphaByUdp = u"ALPHA"_qs;

Result<> sendToAlpha(Context& context, const std::function<void(station::Draft&)>& fill) {
    station::Draft draft = station::newDraft(station::settingsOf(context));
    draft.to = {alphaByUdp};
    draft.requests = {.machine = true};
    fill(draft);
    return station::send(context, draft).map([](store::MessageId) {});
}

Result<> tellAlpha(Context& context, const QString& text) {
    return sendToAlpha(context, [&](station::Draft& draft) { draft.text = text; });
}

Result<> reportToAlpha(Context& context, const QString& form, const QString& fields, Precedence precedence) {
    return sendToAlpha(context, [&](station::Draft& draft) {
        draft.form = form;
        draft.fields = fields.arg(station::dtgText(context.now()));
        draft.precedence = precedence;
    });
}

Result<> replyTo(Context& context, store::MessageId id) {
    if (store::textOf(context.db(), id).contains(u"cantco", Qt::CaseInsensitive))
        return station::reply(
            context, id, {Receipt::Cantco, header::CantcoReason::Tactical, std::nullopt, "As you asked"});
    return station::reply(context, id, {.receipt = Receipt::Wilco});
}

} // namespace

ScriptedOperator::ScriptedOperator(station::Station& station, std::chrono::milliseconds thinking)
    : m_station(station), m_thinking(thinking) {
    connect(&station, &station::Station::changed, this, &ScriptedOperator::look);
}

void ScriptedOperator::openTheWatch() {
    later(0, [](Context& context) -> Result<> {
        WILCO_TRY(reportToAlpha(
            context, u"position-report"_qs,
            uR"({"units": [{"name": "BRAVO 1", "position": "49.4432, 11.8521", "time": "%1", "movement": {"course": 40, "speed": 30}},
                           {"name": "BRAVO 2", "position": "49.4391, 11.8377", "time": "%1"}]})"_qs,
            Precedence::Routine));
        return reportToAlpha(
            context, u"spot-report"_qs,
            uR"({"size": 12, "activity": "moving", "location": "49.4710, 11.9012", "time": "%1", "course": 270,
                 "equipment": [{"kind": "truck", "count": 3}], "remarks": "On the track north of the ford."})"_qs,
            Precedence::Priority);
    });
    sendOrder();
}

void ScriptedOperator::sendOrder() {
    later(0, [](Context& context) {
        return sendToAlpha(context, [](station::Draft& draft) {
            draft.text =
                u"Move to checkpoint 4 and cover the bridge.\n\nThe ford is under water, so take route AMBER: 60 km. Report when you leave."_qs;
            draft.precedence = Precedence::Immediate;
            draft.requests.reply = true;
        });
    });
}

void ScriptedOperator::sendFax() {
    later(0, [](Context& context) {
        return sendToAlpha(context, [](station::Draft& draft) {
            draft.kind = station::faxKind;
            draft.to = {alphaByUdp + u"-FAX"_qs};
            draft.parts = {documents::samplePart({}, u"BRAVO"_qs, alphaByUdp)};
            draft.details = documents::toJson(fax::Mode());
        });
    });
}

void ScriptedOperator::look() {
    constexpr qint64 newest = 100;
    m_station.query(
        this,
        [](Context& context) -> Result<QList<store::Message>> {
            return store::listMessages(context.db(), {.limit = newest});
        },
        [this](const Result<QList<store::Message>>& messages) {
            for (const store::Message& message : messages.value_or(QList<store::Message>())) {
                const bool ripe = message.direction == links::Direction::In
                                      ? !message.details.contains(station::key::problem)
                                      : message.state == delivery::State::Cantco;
                if (ripe && !m_handled.contains(static_cast<qint64>(message.id))) {
                    m_handled.insert(static_cast<qint64>(message.id));
                    handle(message);
                }
            }
        });
}

void ScriptedOperator::handle(const store::Message& message) {
    const store::MessageId id = message.id;
    if (message.direction == links::Direction::Out)
        later(1, [](Context& context) {
            return tellAlpha(context, u"Your CANTCO is understood. Hold your position."_qs);
        });
    else if (message.awaits == store::Awaits::Reply)
        later(1, [id](Context& context) { return replyTo(context, id); });
    else if (message.awaits == store::Awaits::Oprack)
        later(1,
              [id](Context& context) { return station::reply(context, id, {.receipt = Receipt::Oprack}); });
    else if (!message.pdu)
        later(1, [subject = message.subject](Context& context) {
            return tellAlpha(context, u"Received here in good order: "_qs + subject);
        });
}

void ScriptedOperator::later(int thoughts, const std::function<Result<>(Context&)>& work) {
    QTimer::singleShot(thoughts * m_thinking, this, [this, work] {
        m_station.command(this, work, [](const Result<>& done) {
            if (!done)
                qWarning("BRAVO's operator could not act: %s", done.error().message.c_str());
        });
    });
}

} // namespace wilco::demo

#include "moc_scripted_operator.cpp"
