#include "core/links/tcp/tcp_link.h"

#include "core/io/ports/stream_port.h"
#include "core/links/departures.h"
#include "core/links/line_condition.h"
#include "core/links/stream/stall.h"
#include "core/links/stream/stream_options.h"
#include "core/protocols/47001/stream/framer.h"

#include <list>

namespace wilco::links {
namespace {

struct TcpText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Tcp)
};

constexpr QLatin1String brokenPdusKey("broken_pdus");

/// What has been written cannot be overtaken (D1 6.3.d), so no PDU is begun while this much has not left.
constexpr qint64 maxTcpBacklog = 4096;
/// A PDU that makes the far end hang up must not hold up the queue for ever.
constexpr int maxConnectionsForJob = 4;
constexpr std::chrono::milliseconds tcpTick{250};
constexpr std::chrono::milliseconds backlogPoll{10};
constexpr std::chrono::seconds storeAgainAfter{1};

Result<Octets> streamOctetsOf(const Job& job) {
    if (job.content != Content::Pdu || job.parts.size() != 1)
        return failWith(ErrorCode::Unsupported, TcpText::tr("A TCP link carries only 47001 PDUs."));
    return stream::withSizes(asOctets(job.parts.front().octets));
}

class TcpLink final : public Link {
public:
    explicit TcpLink(QJsonObject options) : m_options(std::move(options)) {
        for (QTimer* timer : {&m_writeAgain, &m_storeAgain})
            timer->setSingleShot(true);
        m_writeAgain.callOnTimeout(this, [this] { writeWaiting(); });
        m_storeAgain.callOnTimeout(this, [this] { storeAgain(); });
        m_tick.callOnTimeout(this, [this] {
            watchIncoming();
            watchOutgoing();
        });
    }

    Result<> open() override {
        m_port = WILCO_TRY(ports::StreamPort::create(WILCO_TRY(tcpEndpoint(m_options))));
        connect(m_port.get(), &ports::StreamPort::received, this,
                [this](const QByteArray& octets) { hear(octets); });
        connect(m_port.get(), &ports::StreamPort::upChanged, this, [this](bool up) {
            if (up)
                return writeWaiting();
            keepBrokenPdu();
            takeBackUnsent();
        });
        m_tick.start(tcpTick);
        return m_port->open();
    }

    void submit(const Job& job) override {
        Result<Octets> octets = streamOctetsOf(job);
        if (!octets) {
            Q_EMIT finished(job.id, Outcome::Failed, toQString(octets.error().message));
            return;
        }
        enqueue({job.id, job.precedence, std::move(*octets)});
        writeWaiting();
    }

    /// A stream has no way to break a PDU off, so one that has begun goes to its end.
    void cancel(JobId id) override {
        m_departures.forget(id);
        m_written.erase(id);
        m_waiting.remove_if([id](const Outgoing& one) { return one.id == id; });
    }

    [[nodiscard]] LinkStatus status() const override {
        const bool up = m_port && m_port->isUp();
        LinkStatus status{.state = up ? LinkState::Up : LinkState::Down,
                          .words = m_port ? m_port->stateText() : QString(),
                          .metrics = m_metrics};
        if (const std::optional<std::size_t> expected = m_framer.expected())
            status.words = TcpText::tr("Receiving a PDU: %1 of %2 octets. %3")
                               .arg(m_framer.rest().size())
                               .arg(*expected)
                               .arg(status.words);
        const Duration stalled = m_stalledSince ? steadyNow() - *m_stalledSince : Duration();
        if (!m_waiting.empty() || !m_written.empty())
            status.waiting = up ? StallWatch::words(stalled) : status.words;
        LineCondition{.trouble = m_stall.trouble()}.addTo(status.monitor);
        return status;
    }

private:
    struct Outgoing {
        JobId id{};
        Precedence precedence = Precedence::Routine;
        Octets octets;
        /// Where it ends in the stream, once it is written.
        qint64 end = 0;
        int connections = 0;
    };

    void enqueue(Outgoing outgoing) {
        const auto place = std::ranges::find_if(m_waiting, [&](const Outgoing& other) {
            return std::tie(other.precedence, outgoing.id) < std::tie(outgoing.precedence, other.id);
        });
        m_waiting.insert(place, std::move(outgoing));
    }

    void writeWaiting() {
        while (!m_waiting.empty() && m_port->isUp() && m_port->backlog() < maxTcpBacklog) {
            const JobId id = m_waiting.front().id;
            Outgoing& outgoing = m_written[id] = std::move(m_waiting.front());
            m_waiting.pop_front();
            m_port->write(outgoing.octets);
            outgoing.end = m_port->written();
            m_metrics[metric::octetsOut] += static_cast<double>(outgoing.octets.size());
            if (capturing())
                capture({.direction = Direction::Out,
                         .kind = FrameKind::Pdu,
                         .octets = toByteArray(outgoing.octets)});
            m_departures.await(id, [this, end = outgoing.end] {
                return m_port->isUp() ? m_port->hasLeft(end) : m_port->leftBeforeLoss() >= end;
            });
        }
        if (!m_waiting.empty() && m_port->isUp() && !m_writeAgain.isActive())
            m_writeAgain.start(backlogPoll);
    }

    /// What is not known to have left goes again from its start. The far end knows a duplicate by its DTG.
    void takeBackUnsent() {
        m_departures.check();
        bool first = true;
        std::vector<Outgoing> inStreamOrder;
        inStreamOrder.reserve(m_written.size());
        for (auto& [id, outgoing] : std::exchange(m_written, {}))
            inStreamOrder.push_back(std::move(outgoing));
        std::ranges::sort(inStreamOrder, {}, &Outgoing::end);
        for (Outgoing& outgoing : inStreamOrder) {
            m_departures.forget(outgoing.id);
            // Those behind the first never had their turn.
            if (std::exchange(first, false) && ++outgoing.connections == maxConnectionsForJob) {
                Q_EMIT finished(
                    outgoing.id, Outcome::Interrupted,
                    TcpText::tr("The connection broke %1 times before the far end had taken all of it.")
                        .arg(maxConnectionsForJob));
                continue;
            }
            ++m_metrics[metric::retransmissions];
            enqueue(std::move(outgoing));
        }
    }

    void watchOutgoing() {
        const qint64 backlog = m_port->backlog();
        const qint64 left = m_port->written() - backlog;
        const Instant now = steadyNow();
        const bool moved = std::exchange(m_left, left) != left;
        m_stalledSince = backlog == 0 ? Deadline() : moved ? now : m_stalledSince.value_or(now);
        m_stall.watch(now - m_stalledSince.value_or(now), !m_written.empty() || !m_waiting.empty());
        for (const auto& [id, outgoing] : m_written) {
            const qint64 size = std::ssize(outgoing.octets);
            if (const qint64 done = size - (outgoing.end - left); moved && done > 0 && done < size)
                Q_EMIT progressed(id, static_cast<double>(done) / static_cast<double>(size),
                                  TcpText::tr("%1 of %2 octets").arg(done).arg(size));
        }
    }

    void hear(const QByteArray& octets) {
        m_departures.check(); // An answer must not overtake the report of what it answers.
        m_metrics[metric::octetsIn] += static_cast<double>(octets.size());
        m_lastHeard = steadyNow();
        m_framer.push(asOctets(octets));
        while (const std::optional<Octets> pdu = m_framer.next())
            handOver(*pdu);
        regulate();
    }

    void handOver(OctetView pdu, const QJsonObject& details = {}) {
        const Arrival arrival{.parts = {Part{.octets = toByteArray(pdu)}}, .details = details};
        if (capturing())
            capture({.kind = FrameKind::Pdu, .octets = arrival.parts.front().octets});
        m_storing[deliver(arrival)] = arrival;
    }

    [[nodiscard]] bool isHoldingBack() const { return congested() || !m_unstored.isEmpty(); }

    /// TCP holds the far end back meanwhile.
    void regulate() { m_port->setPaused(isHoldingBack() || !m_framer.fault().empty()); }

    /// The far end has been told by TCP that it arrived, so what could not be stored is kept and offered
    /// again.
    void settled(ArrivalId id, bool stored) override {
        if (auto node = m_storing.extract(id); node && !stored) {
            m_unstored.append(std::move(node.mapped()));
            if (!m_storeAgain.isActive())
                m_storeAgain.start(storeAgainAfter);
        }
        regulate();
    }

    void storeAgain() {
        for (const Arrival& arrival : std::exchange(m_unstored, {}))
            m_storing[deliver(arrival)] = arrival;
    }

    /// Only a new connection is sure to begin with a PDU.
    void watchIncoming() {
        const std::chrono::seconds timeout(m_options[u"pdu-timeout"].toInt());
        if (m_framer.fault().empty() && isHoldingBack())
            m_lastHeard = steadyNow();
        m_timedOut = !m_framer.rest().empty() && steadyNow() - m_lastHeard >= timeout;
        if (m_port->isUp() && (m_timedOut || !m_framer.fault().empty()))
            m_port->dropConnection(TcpText::tr("The end of a PDU could not be found"));
    }

    void keepBrokenPdu() {
        const stream::Framer framer = std::exchange(m_framer, {});
        const bool timedOut = std::exchange(m_timedOut, false);
        if (!framer.rest().empty()) {
            ++m_metrics[brokenPdusKey];
            const QString cause =
                !framer.fault().empty()
                    ? TcpText::tr("The end of a PDU could not be found, so the connection was closed.")
                : timedOut
                    ? TcpText::tr("The rest of a PDU did not come in time, so the connection was closed.")
                    : TcpText::tr("The connection ended in the middle of a PDU.");
            const QString detail = !framer.fault().empty() ? toQString(framer.fault())
                                   : framer.expected()     ? TcpText::tr("%1 of its %2 octets had come.")
                                                             .arg(framer.rest().size())
                                                             .arg(*framer.expected())
                                                       : TcpText::tr("Its header was not whole.");
            handOver(framer.rest(), {{u"problem"_qs, QString(cause + u' ' + detail)}});
            Q_EMIT alarmed(TcpText::tr("%1 What had come is in Rejected, with the details.").arg(cause));
        }
        regulate();
    }

    QJsonObject m_options;
    std::unique_ptr<ports::StreamPort> m_port;
    QMap<QString, double> m_metrics{{metric::octetsOut, 0}, {metric::octetsIn, 0}, {brokenPdusKey, 0}};
    QTimer m_tick;

    std::list<Outgoing> m_waiting; ///< The most urgent first.
    std::map<JobId, Outgoing> m_written;
    Departures m_departures{*this, [this](JobId id) { m_written.erase(id); }};
    QTimer m_writeAgain;
    qint64 m_left = 0;
    Deadline m_stalledSince;
    StallWatch m_stall;

    stream::Framer m_framer;
    Instant m_lastHeard;
    bool m_timedOut = false;
    std::map<ArrivalId, Arrival> m_storing;
    QList<Arrival> m_unstored;
    QTimer m_storeAgain;
};

} // namespace

LinkType tcpLinkType() {
    QList<Option> options = tcpOptions();
    options.append(
        {.key = u"pdu-timeout"_qs,
         .type = Option::Type::Integer,
         .label = TcpText::tr("Longest pause in a PDU (s)"),
         .help = TcpText::tr("The connection is closed when a PDU has begun and nothing comes for so long."),
         .fallback = 60,
         .minimum = 1,
         .maximum = 3600,
         .advanced = true});
    return {.protocol = u"tcp"_qs,
            .title = TcpText::tr("Messages over TCP (MIL-STD-2045-47001 C and D1)"),
            .carries = {Content::Pdu},
            .window = 64,
            .options = options,
            .metrics = {{.key = brokenPdusKey, .label = TcpText::tr("PDUs cut short or without an end")}},
            .check = [](const QJsonObject& given) { return tcpEndpoint(given).map([](const auto&) {}); },
            .create = [](const LinkSettings& settings, const QString&) -> std::unique_ptr<Link> {
                return std::make_unique<TcpLink>(settings.options);
            },
            .accepts = [](const Job& job) { return streamOctetsOf(job).map([](const auto&) {}); }};
}

} // namespace wilco::links
