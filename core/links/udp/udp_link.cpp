#include "core/links/udp/udp_link.h"

#include "core/io/ports/host_names.h"
#include "core/links/departures.h"
#include "core/links/transfers/transfer_reports.h"
#include "core/links/udp/udp_names.h"
#include "core/links/udp/udp_outbox.h"
#include "core/links/udp/udp_peers.h"

#include <QRandomGenerator>
#include <QTimer>

namespace wilco::links {
namespace {

using namespace std::chrono_literals;
using pacing::Transport;
using segments::Receiver;
using segments::Sender;

constexpr QLatin1String datagramsOutKey("datagrams_out");
constexpr QLatin1String datagramsInKey("datagrams_in");
constexpr QLatin1String droppedKey("datagrams_dropped");
constexpr QLatin1String reassembliesKey("reassemblies");

class UdpLink final : public Link {
public:
    explicit UdpLink(UdpSettings settings)
        : m_settings(std::move(settings)),
          m_plainPort(m_settings, m_settings.own.port, std::bind_front(&UdpLink::takePlain, this),
                      [this] { m_transport.isPaced() ? pump() : m_outbox.pump(); }),
          m_segmentPort(m_settings, m_settings.own.segmentPort, std::bind_front(&UdpLink::takeSegment, this),
                        [this] { pump(); }),
          m_transport(m_settings.transport,
                      static_cast<std::uint16_t>(QRandomGenerator::global()->generate())) {
        m_deadline.setSingleShot(true);
        m_deadline.setTimerType(Qt::PreciseTimer);
        m_deadline.callOnTimeout(this, [this] { pump(); });
    }

    Result<> open() override {
        if (!m_settings.own.name.isEmpty())
            m_settings.own.host = WILCO_TRY(ports::ownAddressNamed(m_settings.own.name));
        const Attachment attachment = Attachment::of(m_settings.own.host);
        WILCO_TRY(m_plainPort.open(attachment));
        WILCO_TRY(m_segmentPort.open(attachment));
        m_trouble = attachmentTrouble(m_settings, attachment, m_hadAdapter);
        m_outbox.setTrouble(m_trouble);
        return {};
    }

    void submit(const Job& job) override {
        if (const auto taken = take(job); !taken)
            Q_EMIT finished(job.id, Outcome::Failed, toQString(taken.error().message));
    }

    void cancel(JobId id) override {
        m_departures.forget(id);
        m_names.cancel(id);
        m_outbox.cancel(id);
        m_sharedTransfers.erase(id);
        m_paced.erase(id);
        m_transport.cancel(static_cast<segments::TransferId>(id), steadyNow());
        pump();
    }

    [[nodiscard]] LinkStatus status() const override {
        LinkStatus status{.state = m_trouble.isEmpty() ? LinkState::Up : LinkState::Down,
                          .words = m_trouble.isEmpty() ? activity() : m_trouble,
                          .waiting = whyWaiting(),
                          .metrics = m_metrics};
        status.metrics[metric::octetsOut] = m_sent.octets;
        status.metrics[metric::octetsIn] = m_heard.octets;
        status.metrics[datagramsOutKey] = m_sent.datagrams;
        status.metrics[datagramsInKey] = m_heard.datagrams;
        status.metrics[metric::retransmissions] = static_cast<double>(m_transport.sender().retransmissions());
        status.metrics[reassembliesKey] = static_cast<double>(m_transport.receiver().progress().size());
        return status;
    }

private:
    struct Tally {
        double octets = 0;
        double datagrams = 0;
    };

    Result<> take(const Job& job) {
        if (job.content != Content::Pdu || job.parts.size() != 1)
            return failWith(ErrorCode::Unsupported, UdpText::tr("A UDP link carries only 47001 PDUs."));
        const UdpAddress to = WILCO_TRY(m_peers.parse(job.address));
        if (to.name.isEmpty())
            return sendTo(job, to);
        m_names.add(job, to);
        return {};
    }

    void takeFound(const Job& job, const Result<UdpAddress>& to) {
        if (!to)
            Q_EMIT finished(job.id, Outcome::Interrupted, toQString(to.error().message));
        else if (const Result<> sent = sendTo(job, *to); !sent)
            Q_EMIT finished(job.id, Outcome::Failed, toQString(sent.error().message));
    }

    Result<> sendTo(const Job& job, const UdpAddress& to) {
        if (to.host.protocol() != m_settings.own.host.protocol())
            return failWith(
                ErrorCode::Invalid,
                UdpText::tr("%1 and this link's address are of different IP versions.").arg(job.address));
        const QByteArray& pdu = job.parts.front().octets;
        const bool shared = isShared(job, to);
        const QHostAddress from = m_peers.ownAddressFor(to.host);
        if (!job.reliable && std::cmp_less_equal(pdu.size(), m_settings.transport.largestPlain)) {
            UdpOutbox::Datagram datagram{
                job.id, job.precedence, &m_plainPort, {to.host, to.port, job.tos, shared, from}, pdu};
            if (m_transport.isPaced())
                return pace(std::move(datagram));
            m_outbox.add(std::move(datagram));
            awaitDeparture(job.id);
            m_outbox.pump();
            m_departures.check();
            return {};
        }
        const segments::Peer peer{
            to.host.toString().toStdString(), to.segmentPort, shared, job.tos, from.toString().toStdString(),
            m_peers.applicationPortOf(to)};
        WILCO_TRY(m_transport.sendInSegments(static_cast<segments::TransferId>(job.id), peer, job.precedence,
                                             toOctets(asOctets(pdu)), steadyNow()));
        if (shared)
            m_sharedTransfers[job.id] = job.precedence;
        pump();
        return {};
    }

    Result<> pace(UdpOutbox::Datagram datagram) {
        const JobId id = datagram.job;
        m_transport.sendWhole(
            static_cast<segments::TransferId>(id),
            {.host = datagram.route.host.toString().toStdString(), .shared = datagram.route.shared},
            datagram.precedence, toOctets(asOctets(datagram.octets)));
        m_paced[id] = std::move(datagram);
        pump();
        return {};
    }

    [[nodiscard]] bool isShared(const Job& job, const UdpAddress& to) const {
        return job.shared || to.host.isMulticast() || to.host.isBroadcast() ||
               m_settings.shared.contains(to.host);
    }

    /// A link that has lost its address or its carrier is down; one bound to all addresses has no one
    /// adapter.
    void reattach() {
        const Attachment attachment = Attachment::of(m_settings.own.host);
        Result<> plain = m_plainPort.reattach(attachment);
        const Result<> both = m_segmentPort.reattach(attachment).and_then([&] { return plain; });
        m_trouble = attachmentTrouble(m_settings, attachment, m_hadAdapter);
        if (m_trouble.isEmpty() && !both)
            m_trouble = toQString(both.error().message);
        m_outbox.setTrouble(m_trouble);
        pump();
    }

    void recordSent(const UdpPort& port, const UdpRoute& route, OctetView octets) {
        const QHostAddress& from = route.from.isNull() ? m_settings.own.host : route.from;
        record(Direction::Out, port, {from, port.number(), route.host, route.shared, route.tos, octets},
               route.port);
    }

    void giveUp(JobId id, Outcome outcome, const QString& why) {
        m_departures.forget(id);
        m_sharedTransfers.erase(id);
        m_transport.cancel(static_cast<segments::TransferId>(id), steadyNow());
        Q_EMIT finished(id, outcome, why);
        m_deadline.start(0ms);
    }

    void awaitDeparture(JobId id) {
        m_departures.await(id, [this, id] { return !m_outbox.holds(id); });
    }

    /// On a paced link it has not left before the radio has had time to send it.
    void sendPaced(JobId id, Instant leaves) {
        m_outbox.add(std::move(m_paced.extract(id).mapped()));
        m_departures.await(id, [this, id, leaves] { return !m_outbox.holds(id) && steadyNow() >= leaves; });
    }

    void record(Direction direction, const UdpPort& port, const UdpDatagram& datagram,
                quint16 destinationPort) {
        const bool out = direction == Direction::Out;
        Tally& tally = out ? m_sent : m_heard;
        tally.octets += static_cast<double>(datagram.octets.size());
        ++tally.datagrams;
        if (capturing())
            capture({.direction = direction,
                     .kind = &port == &m_plainPort ? FrameKind::Pdu : FrameKind::Segment,
                     .source = endpointText(datagram.source, datagram.sourcePort),
                     .destination = endpointText(datagram.destination, destinationPort),
                     .octets = toByteArray(datagram.octets),
                     .tos = datagram.tos});
    }

    /// False for an unknown host's, which is only counted and shown.
    bool hear(const UdpPort& port, const UdpDatagram& datagram) {
        record(Direction::In, port, datagram, port.number());
        m_transport.countHeard(datagram.octets.size());
        const QString host = m_peers.textsOf(datagram).host;
        const bool admitted =
            admits(host) || admits(host.section(u'%', 0, 0)) || m_knownNames.include(datagram.source);
        if (admitted)
            m_peers.heard(datagram);
        else
            ++m_metrics[metric::ignored];
        return admitted;
    }

    bool isOverrun() {
        if (congested())
            m_reports.note(
                UdpText::tr(
                    "Datagrams are dropped at the limit of %1 messages or %2 MB that wait to be stored.")
                    .arg(maxUnsettledArrivals)
                    .arg(maxUnsettledOctets >> 20));
        return congested();
    }

    void takePlain(const UdpDatagram& datagram) {
        if (!hear(m_plainPort, datagram))
            return;
        if (datagram.octets.empty() || isOverrun()) {
            ++m_metrics[droppedKey];
            return;
        }
        if (m_transport.isPaced())
            m_transport.receive(datagram.octets, steadyNow());
        deliver({.parts = {Part{.octets = toByteArray(datagram.octets)}},
                 .address = m_peers.answerAddress(datagram),
                 .shared = datagram.shared,
                 .source = m_peers.textsOf(datagram).endpoint});
    }

    void takeSegment(const UdpDatagram& datagram) {
        if (!hear(m_segmentPort, datagram))
            return;
        const auto segment = segments::decodeSegment(datagram.octets);
        if (!segment)
            m_reports.note(UdpText::tr("A segment from %1 was dropped. %2")
                               .arg(datagram.source.toString(), toQString(segment.error().message)));
        if (!segment || (segment->isData() && isOverrun())) {
            ++m_metrics[droppedKey];
            return;
        }
        const segments::Peer from{
            datagram.source.toString().toStdString(), datagram.sourcePort, datagram.shared, datagram.tos,
            datagram.shared ? std::string() : datagram.destination.toString().toStdString()};
        m_transport.receive(from, *segment, steadyNow());
    }

    void settled(ArrivalId id, bool stored) override {
        if (auto node = m_storing.extract(id)) {
            m_transport.settle(node.mapped(), stored);
            pump();
        }
    }

    /// Carries out what the transport asks for.
    void pump() {
        using Kind = Transport::Transmission::Kind;
        m_transport.setBlocked(!m_trouble.isEmpty());
        const Transport::Output output = m_transport.advance(steadyNow());
        for (const auto& [kind, datagram, precedence, leaves] : output.transmissions) {
            if (kind == Kind::Pdu)
                sendPaced(JobId{datagram.transfer.value_or(0)}, leaves);
            else if (kind == Kind::Segment)
                sendOwnSegment(datagram);
            else
                for (const quint16 port : m_peers.replyPorts(datagram.to))
                    sendSegment(datagram, port);
        }
        for (const auto& [key, from, sourcePort, pdu] : output.reassembled)
            m_storing[deliver({.parts = {Part{.octets = toByteArray(pdu)}},
                               .address = m_peers.answerAddress(from, sourcePort),
                               .shared = from.shared,
                               .reliable = true,
                               .source = endpointText(QHostAddress(toQString(from.host)), from.port)})] = key;
        for (const std::string& sentence : output.abandoned)
            m_reports.note(toQString(sentence));
        for (const auto& [id, outcome] : output.finished) {
            m_sharedTransfers.erase(JobId{id});
            if (outcome == Sender::Outcome::SentToAll)
                awaitDeparture(JobId{id});
            m_reports.finished(JobId{id}, outcome);
        }

        if (const Deadline next = m_transport.deadline())
            m_deadline.start(
                std::max(0ms, std::chrono::ceil<std::chrono::milliseconds>(*next - steadyNow())));
        m_outbox.pump();
    }

    static UdpRoute routeTo(const segments::Peer& peer, quint16 port) {
        return {QHostAddress(toQString(peer.host)), port, peer.tos, peer.shared,
                QHostAddress(toQString(peer.local))};
    }

    void sendOwnSegment(const segments::Datagram& datagram) {
        m_reports.segmentsWent();
        const auto shared = m_sharedTransfers.find(JobId{datagram.transfer.value_or(0)});
        if (datagram.transfer && shared != m_sharedTransfers.end()) {
            m_outbox.add({shared->first, shared->second, &m_segmentPort,
                          routeTo(datagram.to, datagram.to.port), toByteArray(datagram.octets)});
            return;
        }
        sendSegment(datagram, datagram.to.port);
        // An answer is one segment; a long transfer must not go twice.
        const std::optional<quint16> other = m_peers.otherPortOf(datagram.to);
        if (other && segments::decodeSegment(datagram.octets).value_or(segments::Segment{}).lastNumber <= 1)
            sendSegment(datagram, *other);
    }

    /// One that does not leave is as good as lost, which the procedure mends.
    void sendSegment(const segments::Datagram& datagram, quint16 port) {
        const UdpRoute route = routeTo(datagram.to, port);
        const int error = m_segmentPort.send(route, datagram.octets);
        if (error == 0)
            return recordSent(m_segmentPort, route, datagram.octets);
        ++m_metrics[droppedKey];
        m_reports.note(UdpOutbox::sendFailure(route.host, error));
    }

    [[nodiscard]] QString whyWaiting() const {
        QString obstacle = (m_names.obstacle() + u' ' + m_outbox.obstacle()).trimmed();
        if (obstacle.isEmpty())
            obstacle = m_reports.obstacle();
        if (obstacle.isEmpty() && !m_paced.empty())
            obstacle = m_trouble.isEmpty()
                           ? TransferReports::waitingForAirtime(m_settings.transport.channel.rate)
                           : m_trouble;
        return obstacle;
    }

    [[nodiscard]] QString activity() const {
        const QString incoming = m_reports.incoming();
        return incoming.isEmpty() ? UdpText::tr("Listening on %1")
                                        .arg(endpointText(m_settings.own.host, m_settings.own.port))
                                  : incoming;
    }

    UdpSettings m_settings;
    UdpPort m_plainPort;
    UdpPort m_segmentPort;
    Transport m_transport;
    /// The whole PDUs that wait in `m_transport`.
    std::map<JobId, UdpOutbox::Datagram> m_paced;
    UdpPeers m_peers{m_settings};
    UdpOutbox m_outbox{{&m_plainPort, &m_segmentPort},
                       {.left =
                            [this](const UdpOutbox::Datagram& left) {
                                recordSent(*left.port, left.route, asOctets(left.octets));
                            },
                        .failed = std::bind_front(&UdpLink::giveUp, this)}};
    Departures m_departures{*this};
    JobsByName m_names{m_settings.own, std::bind_front(&UdpLink::takeFound, this)};
    KnownNames m_knownNames{[this](const QString& name) { return admits(name); }};
    std::map<JobId, Precedence> m_sharedTransfers;
    NetworkWatch m_network{[this] { reattach(); }};
    QString m_trouble;
    bool m_hadAdapter = false;
    std::map<ArrivalId, Receiver::Key> m_storing;
    Tally m_sent;
    Tally m_heard;
    QMap<QString, double> m_metrics{{droppedKey, 0}};
    QTimer m_deadline;
    TransferReports m_reports{*this, m_transport, m_settings.transport.segments.requestRetries,
                              [this](JobId id) { return m_outbox.holds(id); }};
};

Duration udpAirtime(const QJsonObject& options, Content /*content*/, qint64 octets) {
    const Result<UdpSettings> settings = udpSettings(options);
    return settings ? pacing::airtimeOf(settings->transport, static_cast<std::size_t>(octets)) : Duration();
}

} // namespace

LinkType udpLinkType() {
    return {.protocol = u"udp"_qs,
            .title = UdpText::tr("Messages over UDP (MIL-STD-2045-47001)"),
            .carries = {Content::Pdu},
            .needsAddress = true,
            .connectionless = true,
            .window = 256,
            .options = udpOptions(),
            .metrics = {{.key = datagramsOutKey, .label = UdpText::tr("Datagrams sent")},
                        {.key = datagramsInKey, .label = UdpText::tr("Datagrams received")},
                        {.key = droppedKey, .label = UdpText::tr("Datagrams dropped, both ways")},
                        {.key = reassembliesKey,
                         .label = UdpText::tr("Messages arriving in segments"),
                         .kind = Metric::Kind::Gauge}},
            .check = [](const QJsonObject& options) { return udpSettings(options).map([](const auto&) {}); },
            .create = [](const LinkSettings& settings, const QString&) -> std::unique_ptr<Link> {
                // check() has passed these options.
                return std::make_unique<UdpLink>(udpSettings(settings.options).value_or(UdpSettings()));
            },
            .airtime = udpAirtime};
}

} // namespace wilco::links
