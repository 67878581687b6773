#include "tests/simulation/net/operators.h"

#include "core/station/directory/directory.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/sending.h"
#include "tests/simulation/net/world.h"

namespace wilco::simulation {

using station::Context;
using station::Draft;

void Operators::command(Machine& machine, const std::string& verb, const std::string& object,
                        station::Rounds::Work work, const std::function<void()>& done) {
    if (!machine.isRunning())
        return;
    machine.tell([&](station::Rounds& rounds) {
        rounds.command(std::move(work), [=, this, &machine](const Result<>& result) {
            Timeline& timeline = m_world.timeline;
            if (!result) {
                // The store's own words name its folder, which differs from run to run.
                const bool stored = result.error().code != ErrorCode::Storage;
                return timeline.note(machine.name, "the operator cannot {} {}: {}", verb, object,
                                     stored ? result.error().message : "the store failed");
            }
            timeline.note(machine.name, "the operator's command: {} {}", verb, object);
            timeline.count("operator: " + verb);
            if (done)
                done();
        });
    });
}

void Operators::address(Machine& machine, Draft& draft, const QString& link) {
    Timeline& timeline = m_world.timeline;
    QStringList units;
    for (const store::Unit& unit : std::as_const(machine.addressBook))
        if (unit.link == link && (!unit.broadcast || timeline.percent(30)))
            units.append(unit.name);
    if (units.isEmpty())
        return;
    draft.to = {units.takeAt(timeline.below(units.size()))};
    // The auditor could not tell apart two like PDUs for the relay and for the station behind it.
    const auto isBehindRelay = [&](const QString& name) {
        return m_world.onlyByRelay(
            machine.urn, std::ranges::find(machine.addressBook, name, &store::Unit::name)->urn.value_or(0));
    };
    units.removeIf(isBehindRelay);
    if (!units.isEmpty() && !isBehindRelay(draft.to.first()) && timeline.percent(25))
        (timeline.percent(60) ? draft.to : draft.info).append(units.at(timeline.below(units.size())));
    draft.requests = {
        .machine = timeline.percent(85), .operatorAck = timeline.percent(15), .reply = timeline.percent(40)};
    draft.retries = timeline.below(delivery::maxRetries + 1);
    draft.timeout = timeline.oneOf({5s, 8s, 15s});
}

Letter Operators::write(Draft& draft, const links::LinkSettings& over) {
    // Only what has a 47001 header passes a relay.
    const QString link = over.name == modeViLink && draft.to.contains(u"CHARLIE") ? udpLink : over.name;
    Timeline& timeline = m_world.timeline;
    const QString word = markerWord(++m_words);
    // The search index keeps only what a word does not share with the one before, so each begins otherwise.
    const QString text = u"%1%2"_qs.arg(m_words, 3, 10, QChar(u'0')).arg(word);
    const QByteArray octets = text.toLatin1() + QByteArray(timeline.oneOf({1, 1, 600, 1500}), '.');
    draft.precedence =
        timeline.oneOf({Precedence::Routine, Precedence::Routine, Precedence::Priority, Precedence::Flash});
    draft.classification = timeline.oneOf({Classification::Unclassified, Classification::Unclassified,
                                           Classification::Confidential, Classification::Secret});
    if (timeline.percent(75))
        draft.classification = std::min(draft.classification, over.cleared);
    if (link == faxLink) {
        draft.kind = station::faxKind;
        for (int page = 1 + timeline.below(3); page > 0; --page)
            draft.parts.prepend({{}, text.toLatin1() + " page " + QByteArray::number(page)});
    } else if (link == modeViLink && timeline.percent(30)) {
        draft.kind = station::recordKind;
        draft.text = QString::fromLatin1(octets);
    } else if (link == modeViLink && timeline.percent(25)) {
        // One SIMH record of 12 octets, and two tape marks.
        const QByteArray length("\x0c\0\0\0", 4);
        draft.kind = station::tapeKind;
        draft.parts = {
            {u"reel.tap"_qs, length + text.toLatin1().leftJustified(12) + length + QByteArray(8, '\0')}};
    } else if (timeline.percent(40)) {
        draft.kind = timeline.oneOf({station::fileKind, station::fileKind, station::dataKind});
        draft.parts = {{text, octets}};
    } else if (timeline.percent(25)) {
        draft.kind = station::memoKind;
        draft.text = QString::fromLatin1(octets);
        station::MemoExtras extras;
        extras.fields[memo::FieldId::Subject] = {text};
        extras.fields[memo::FieldId::MessageId] = {QString::number(m_words)}; // Or it would get a random one.
        extras.storeIn(draft);
    } else {
        draft.text = text;
    }
    return {.label = word, .words = {word}, .secrecy = draft.classification};
}

void Operators::send(Machine& machine, const QList<Draft>& drafts, const QList<Letter>& letters) {
    QStringList labels;
    for (const Letter& letter : letters)
        labels.append(letter.label);
    auto ids = std::make_shared<QList<store::MessageId>>();
    command(
        machine, "send",
        fmt::format("{} to {}", labels.join(u'+'), (drafts[0].to + drafts[0].info).join(u", ")),
        [=, this, &machine](Context& context) -> Result<> {
            *ids = WILCO_TRY(station::sendTogether(context, drafts));
            for (qsizetype index = 0; index < ids->size(); ++index)
                m_world.auditor.expect(machine, ids->at(index), letters[index]);
            return {};
        },
        [=, this, &machine] { m_world.auditor.toldQueued(machine, *ids); });
}

Machine& Operators::sendSomething(Machine& machine) {
    Timeline& timeline = m_world.timeline;
    const links::LinkSettings& link = machine.links.at(timeline.below(machine.links.size()));
    Draft envelope{.kind = station::vmfKind};
    address(machine, envelope, link.name);
    if (timeline.percent(12))
        envelope.perishes = machine.timeOfDay() + timeline.oneOf({4s, 20s});
    QList<Draft> drafts(timeline.percent(15) ? 2 : 1, envelope);
    QList<Letter> letters;
    for (Draft& draft : drafts)
        letters.append(write(draft, link));
    send(machine, drafts, letters);
    const auto unit = std::ranges::find(machine.addressBook, envelope.to.first(), &store::Unit::name);
    return m_world.machine(unit->urn.value_or(machine.urn));
}

void Operators::sendProbe(Machine& machine) {
    Timeline& timeline = m_world.timeline;
    QList<store::Unit> units = machine.addressBook;
    units.removeIf([](const store::Unit& unit) { return unit.broadcast || unit.link == faxLink; });
    const QString word = markerWord(++m_words);
    send(machine,
         {{.kind = station::vmfKind,
           .to = {units.at(timeline.below(units.size())).name},
           .requests = {.machine = true},
           .retries = delivery::maxRetries,
           .timeout = 60s,
           .text = word}},
         {{.label = word, .words = {word}, .mustArrive = true}});
}

void Operators::notice(Machine& machine, const store::Message& message) {
    Timeline& timeline = m_world.timeline;
    const auto maybe = [&](int share, Act act) {
        if (m_present && timeline.percent(share))
            timeline.after(timeline.between(0ms, timeline.oneOf({1s, 6s, 25s})),
                           [=, this, &machine, id = message.id] {
                               if (m_present)
                                   (this->*act)(machine, id);
                           });
    };
    if (message.direction == links::Direction::Out) {
        maybe(15, &Operators::cancel);
        maybe(25, &Operators::retry);
    } else if (message.awaits != store::Awaits::Nothing) {
        for (const int share : {80, 50, 25})
            maybe(share, &Operators::answer);
    }
    maybe(message.direction == links::Direction::In ? 15 : 0, &Operators::forward);
    maybe(7, &Operators::purge);
}

void Operators::answer(Machine& machine, store::MessageId id) {
    using enum header::Receipt;
    delivery::Answer said{.receipt = m_world.timeline.oneOf({Oprack, Wilco, Wilco, Havco, Cantco, Cantco})};
    if (said.receipt == Cantco)
        said.cantcoReason =
            m_world.timeline.oneOf({header::CantcoReason::Fuel, header::CantcoReason::Terrain});
    command(machine, "answer", fmt::format("message {}", id),
            [=](Context& context) { return station::reply(context, id, said); });
}

void Operators::cancel(Machine& machine, store::MessageId id) {
    command(machine, "cancel", fmt::format("message {}", id),
            [=](Context& context) { return station::cancel(context, id); });
}

void Operators::retry(Machine& machine, store::MessageId id) {
    auto before = std::make_shared<QList<store::Delivery>>();
    command(
        machine, "retry", fmt::format("message {}", id),
        [=](Context& context) {
            *before = store::deliveriesOf(context.db(), id);
            return station::retryNow(context, id);
        },
        [=, this, &machine] { m_world.auditor.retried(machine, *before); });
}

void Operators::forward(Machine& machine, store::MessageId id) {
    Timeline& timeline = m_world.timeline;
    Draft envelope;
    address(machine, envelope, machine.links.at(timeline.below(machine.links.size())).name);
    const bool lowered = timeline.percent(25);
    command(machine, "forward",
            fmt::format("message {} to {}{}", id, envelope.to.join(u", "), lowered ? " unmarked" : ""),
            [=, this, &machine](Context& context) -> Result<> {
                Draft draft = WILCO_TRY(station::forwardDraft(context, id));
                // The pages here are no pictures, so they cannot be made into a file for another link.
                if (draft.kind == station::faxKind && !envelope.to.value(0).endsWith(faxLink.toUpper()))
                    return fail(ErrorCode::Refused, "It is not a real fax.");
                if (!station::typeOf(draft.kind).packBody && envelope.to.contains(u"CHARLIE"))
                    return fail(ErrorCode::Refused, "No relay would pass it on.");
                std::tie(draft.to, draft.info, draft.requests, draft.retries, draft.timeout) = std::tie(
                    envelope.to, envelope.info, envelope.requests, envelope.retries, envelope.timeout);
                if (lowered)
                    draft.classification = Classification::Unclassified;
                const store::MessageId sent = WILCO_TRY(station::send(context, draft));
                m_world.auditor.expect(machine, sent, m_world.auditor.forwardOf(draft.parts));
                return {};
            });
}

void Operators::purge(Machine& machine, store::MessageId id) {
    command(
        machine, "delete for good", fmt::format("message {}", id),
        [=](Context& context) { return station::purgeMessages(context, {id}); },
        [=, this, &machine] { m_world.auditor.toldDeleted(machine, id); });
}

void Operators::setLinkStopped(Machine& machine, const QString& link, bool stopped) {
    command(machine, stopped ? "stop link" : "start link", link.toStdString(),
            [=](Context& context) { return station::setLinkStopped(context, link, stopped); });
}

} // namespace wilco::simulation
