#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/inbound/receiving.h"
#include "core/station/kinds/content.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/dispatcher.h"
#include "core/station/outbound/sending.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace wilco::test {

/// A station's real store and logic with a udp link "net", on a clock that the test moves, and no socket.
class SimulatedStation {
public:
    SimulatedStation(const QString& name, quint32 stationUrn, const UtcTime& clock)
        : urn(stationUrn), m_clock(clock) {
        must(station::Context::create(station::Folder(m_folder.path()), name, urn));
        restart();
        must(station::saveLink(
            context(), {u"net"_qs, u"udp"_qs, Classification::Confidential, false, {{u"bind"_qs, address()}}},
            station::Saving::New));
    }

    /// Forgets all that is not in the store.
    void restart() {
        m_context.reset();
        m_context = must(station::Context::open(station::Folder(m_folder.path())));
        m_context->setClock([this] { return m_clock; });
        m_receiver = {};
    }

    [[nodiscard]] station::Context& context() { return *m_context; }
    [[nodiscard]] store::Database& db() { return m_context->db(); }
    [[nodiscard]] QString address() const { return u"127.0.0.%1"_qs.arg(urn); }

    void know(const QString& name, quint32 otherUrn, const QString& revision = u"B"_qs) {
        must(station::saveUnit(context(),
                               {name, u"net"_qs, otherUrn, u"127.0.0.%1"_qs.arg(otherUrn), revision},
                               station::Saving::Either));
    }

    void setOption(const QString& key, const QJsonValue& value) {
        links::LinkSettings net = must(station::getLink(context(), u"net"_qs));
        net.options[key] = value;
        must(station::saveLink(context(), net, station::Saving::Existing));
    }

    Result<store::MessageId> send(const station::Draft& draft) {
        return db().write([&] { return station::send(context(), draft); });
    }

    Result<> reply(store::MessageId id, const delivery::Answer& answer) {
        return db().write([&] { return station::reply(context(), id, answer); });
    }

    /// Runs the timers, and gives all that is due on the link to a driver that reports `outcome`.
    QList<links::Job> transmit(const QString& on = u"net"_qs, links::Outcome outcome = links::Outcome::Sent) {
        return must(db().write([&]() -> Result<QList<links::Job>> {
            station::runTimers(context());
            QList<links::Job> jobs;
            for (const station::Dispatch& dispatch :
                 station::Dispatcher(*must(station::linkTypeOf(link(on).protocol)), link(on))
                     .plan(context())
                     .submit) {
                station::recordOutcome(context(), dispatch.deliveries, outcome, {}, m_clock);
                jobs.append(dispatch.job);
            }
            return jobs;
        }));
    }

    station::Reception take(const links::Arrival& arrival, const QString& on = u"net"_qs) {
        return must(db().write([&]() -> Result<station::Reception> {
            return m_receiver.receive(context(), link(on), arrival);
        }));
    }

    /// The answers to an arrival that could not be committed.
    QList<station::DirectAnswer> refuse(const links::Arrival& arrival) {
        return m_receiver.answerUnstored(context(), link(u"net"_qs), arrival);
    }

    station::Reception hear(const header::Pdu& pdu, const QString& from = u"127.0.0.99:1581"_qs) {
        return take({.parts = {{{}, toByteArray(must(header::encodePdu(pdu)))}}, .address = from});
    }

    /// Hands `other` what is addressed to it; the rest is lost. Gives how many PDUs were sent in all.
    qsizetype transmitTo(const QList<SimulatedStation*>& others) {
        const QList<links::Job> jobs = transmit();
        for (const links::Job& job : jobs)
            for (SimulatedStation* other : others)
                if (job.shared || station::hostOf(job.address) == other->address())
                    other->take({.parts = job.parts, .address = address(), .shared = job.shared});
        return jobs.size();
    }

    QList<store::Message> folder(const QString& name) {
        return store::listMessages(db(), {.folder = name, .descending = false});
    }
    QList<store::Message> inbox() { return folder(store::folder::inbox); }
    QList<store::Alarm> alarms() { return store::listAlarms(db()); }
    store::Delivery recipient(store::MessageId id, int index = 0) {
        return store::deliveriesOf(db(), id).at(index);
    }

    const quint32 urn;

private:
    links::LinkSettings link(const QString& name) {
        links::LinkSettings net = must(station::getLink(context(), name));
        net.options = must(links::completeOptions(*must(station::linkTypeOf(net.protocol)), net.options));
        return net;
    }

    const UtcTime& m_clock;
    QTemporaryDir m_folder;
    std::optional<station::Context> m_context;
    station::Receiver m_receiver;
};

inline header::Pdu pduIn(const links::Job& job) {
    return header::decodePdu(asOctets(job.parts.first().octets)).pdu;
}

/// ALPHA and BRAVO know each other, at 2026-12-20T14:30:00Z.
class StationPair : public QObject {
protected:
    void reset() {
        now = UtcTime(std::chrono::seconds(1'797'777'000));
        alpha.emplace(u"ALPHA"_qs, 1, now).know(u"BRAVO"_qs, 2);
        bravo.emplace(u"BRAVO"_qs, 2, now).know(u"ALPHA"_qs, 1);
    }

    static station::Draft text(const QString& words, header::AckRequest requests = {.machine = true}) {
        return {.to = {u"BRAVO"_qs},
                .requests = requests,
                .retries = 2,
                .timeout = std::chrono::seconds(30),
                .text = words};
    }

    /// ALPHA's traffic goes over, and BRAVO's comes back.
    void roundTrip() {
        alpha->transmitTo({&*bravo});
        bravo->transmitTo({&*alpha});
    }

    UtcTime now;
    std::optional<SimulatedStation> alpha;
    std::optional<SimulatedStation> bravo;
};

} // namespace wilco::test
