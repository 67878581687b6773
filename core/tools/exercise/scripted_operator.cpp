#include "core/tools/exercise/scripted_operator.h"

#include "core/station/context/details.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/sending.h"

#include <QTimer>

namespace wilco::exercise {
namespace {

using station::Context;

Result<> replyAsScripted(Context& context, const store::Message& order, const QList<ScriptedAnswer>& script) {
    const QString text = store::textOf(context.db(), order.id);
    for (const ScriptedAnswer& scripted : script)
        if (text.contains(scripted.words, Qt::CaseInsensitive) &&
            (scripted.form.isEmpty() ||
             scripted.form.section(u'@', 0, 0) == station::VmfDetails::of(order.details).form))
            return scripted.answer ? station::reply(context, order.id, *scripted.answer) : Result<>();
    return station::reply(context, order.id, {.receipt = header::Receipt::Wilco});
}

} // namespace

ScriptedOperator::ScriptedOperator(station::Station& station, Party script, QString trainee)
    : m_station(station), m_script(std::move(script)), m_trainee(std::move(trainee)) {
    connect(&station, &station::Station::changed, this, &ScriptedOperator::look);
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
                if (message.direction == links::Direction::Out && message.state >= delivery::State::Oprack &&
                    message.state <= delivery::State::Cantco)
                    Q_EMIT answered(message.identity);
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
    if (message.direction == links::Direction::Out)
        tell(m_script.afterCantco);
    else if (message.awaits == store::Awaits::Reply)
        afterThinking([message, script = m_script.answers](Context& context) {
            return replyAsScripted(context, message, script);
        });
    else if (message.awaits == store::Awaits::Oprack)
        afterThinking([id = message.id](Context& context) {
            return station::reply(context, id, {.receipt = header::Receipt::Oprack});
        });
    else if (!message.pdu)
        tell(u"Received here in good order: "_qs + message.subject);
}

void ScriptedOperator::tell(const QString& text) {
    if (text.isEmpty() || m_trainee.isEmpty())
        return;
    afterThinking([text, to = m_trainee](Context& context) {
        station::Draft draft = station::newDraft(station::settingsOf(context));
        draft.to = {to};
        draft.requests = {.machine = true};
        draft.text = text;
        return station::send(context, draft).map([](store::MessageId) {});
    });
}

void ScriptedOperator::afterThinking(const std::function<Result<>(Context&)>& work) {
    QTimer::singleShot(m_script.thinking, this, [this, work] {
        m_station.command(this, work, [this](const Result<>& done) {
            if (!done)
                Q_EMIT failed(done.error());
        });
    });
}

} // namespace wilco::exercise

#include "moc_scripted_operator.cpp"
