#include "core/links/udp/udp_link.h"

#include "core/links/link.h"
#include "core/links/udp/udp_port.h"
#include "core/segments/receiver.h"
#include "core/segments/sender.h"

#include <QRandomGenerator>
#include <QTimer>

namespace wilco::links {
namespace {

using namespace std::chrono_literals;
using segments::Receiver;
using segments::Sender;

constexpr QLatin1String datagramsOutKey("datagrams_out");
constexpr QLatin1String datagramsInKey("datagrams_in");
constexpr QLatin1String droppedKey("datagrams_dropped");
constexpr QLatin1String reassembliesKey("reassemblies");

constexpr auto progressInterval = 250ms;
constexpr auto fullBufferPause = 5ms;
constexpr auto noRoutePause = 1000ms;
/// A flood must not fill the log.
constexpr int maxNotesPerMinute = 10;

bool isBufferFull(int error) {
    return error == EAGAIN || error == ENOBUFS || error == EINTR;
}

/// Whether the net may yet come back, so that the datagram is worth keeping.
bool isOutage(int error) {
    return error == ENETUNREACH || error == ENETDOWN || error == EHOSTUNREACH || error == EADDRNOTAVAIL;
}

class UdpLink final : public Link {
public:
    explicit UdpLink(UdpSettings settings)
        : m_settings(std::move(settings)),
          m_plainPort(m_settings, m_settings.own.port, std::bind_front(&UdpLink::takePlain, this), [] {}),
          m_segmentPort(m_settings, m_settings.own.segmentPort, std::bind_front(&UdpLink::takeSegment, this),
                        [this] { pump(); }),
          m_sender(m_settings.segments, static_cast<std::uint16_t>(QRandomGenerator::global()->generate())),
          m_receiver(m_settings.segments) {
        for (QTimer* timer : {&m_deadline, &m_retry, &m_progress})
            timer->setSingleShot(true);
        m_deadline.setTimerType(Qt::PreciseTimer);
        m_deadline.callOnTimeout(this, [this] {
            m_sender.advance(steadyNow());
            m_receiver.advance(steadyNow());
            pump();
        });
        m_retry.callOnTimeout(this, [this] { sendWaiting(); });
        m_progress.callOnTimeout(this, [this] { reportProgress(); });
    }

    Result<> open() override {
        WILCO_TRY(m_plainPort.open());
        return m_segmentPort.open();
    }

    void submit(const Job& job) override {
        if (const auto taken = take(job); !taken)
            Q_EMIT finished(job.id, Outcome::Failed, toQString(taken.error().message));
    }

    void cancel(JobId id) override {
        std::erase_if(m_waiting, [id](const auto& entry) { return entry.second.job.id == id; });
        m_sender.cancel(static_cast<segments::TransferId>(id), steadyNow());
        pump();
    }

    [[nodiscard]] LinkStatus status() const override {
        const auto incoming = m_receiver.progress();
        LinkStatus status{.state = LinkState::Up, .words = activity(incoming), .figures = m_figures};
        status.waiting = m_waiting.empty() ? QString() : m_obstacle;
        status.figures[figure::retransmissions] = static_cast<double>(m_sender.retransmissions());
        status.figures[reassembliesKey] = static_cast<double>(incoming.size());
        return status;
    }

private:
    struct Waiting {
        Job job;
        UdpAddress to;
    };

    Result<> take(const Job& job) {
        if (job.content != Content::Pdu || job.parts.size() != 1)
            return failWith(ErrorCode::Unsupported, UdpText::tr("A UDP link carries only 47001 PDUs."));
        const UdpAddress to = WILCO_TRY(parseUdpAddress(job.address, m_settings.own));
        if (to.host.protocol() != m_settings.own.host.protocol())
            return failWith(
                ErrorCode::Invalid,
                UdpText::tr("%1 and this link's address are of different IP versions.").arg(job.address));
        const QByteArray& pdu = job.parts.front().octets;
        if (!job.reliable && pdu.size() <= m_settings.largestDatagram) {
            const auto place = m_waiting.emplace(job.precedence, Waiting{job, to});
            if (!m_bufferFull)
                trySending(place);
            return {};
        }
        const segments::Peer peer{to.host.toString().toStdString(), to.segmentPort, isShared(job, to),
                                  job.tos};
        WILCO_TRY(m_sender.submit(static_cast<segments::TransferId>(job.id), peer, job.precedence,
                                  toOctets(asOctets(pdu)), steadyNow()));
        pump();
        return {};
    }

    [[nodiscard]] bool isShared(const Job& job, const UdpAddress& to) const {
        return job.shared || to.host.isMulticast() || to.host.isBroadcast() ||
               m_settings.shared.contains(to.host);
    }

    using Queue = std::multimap<Precedence, Waiting, std::greater<>>;

    void trySending(Queue::iterator place) {
        const auto& [job, to] = place->second;
        const int error = transmit(m_plainPort, to.host, to.port, asOctets(job.parts.front().octets), job.tos,
                                   isShared(job, to));
        m_bufferFull = isBufferFull(error);
        if (m_bufferFull || isOutage(error)) {
            m_obstacle = sendFailure(to.host, error);
            if (m_bufferFull || !m_retry.isActive())
                m_retry.start(m_bufferFull ? fullBufferPause : noRoutePause);
            return;
        }
        const JobId id = job.id;
        const QString detail = error == 0 ? QString() : sendFailure(to.host, error);
        m_waiting.erase(place);
        Q_EMIT finished(id, error == 0 ? Outcome::Sent : Outcome::Failed, detail);
    }

    void sendWaiting() {
        m_bufferFull = false;
        for (auto next = m_waiting.begin(); next != m_waiting.end() && !m_bufferFull;)
            trySending(next++);
    }

    static QString sendFailure(const QHostAddress& host, int error) {
        const QString cause = error == EINVAL
                                  ? UdpText::tr("it cannot be reached from the link's own address")
                              : error == EACCES ? UdpText::tr("it is a broadcast address, or it is forbidden")
                                                : qt_error_string(error);
        return UdpText::tr("Cannot send to %1: %2.").arg(host.toString(), cause);
    }

    int transmit(UdpPort& port, const QHostAddress& host, quint16 farPort, OctetView octets, quint8 tos,
                 bool shared) {
        const int error = port.send(host, farPort, octets, tos, shared);
        if (error == 0)
            record(Direction::Out, port, {m_settings.own.host, port.number(), host, shared, tos, octets},
                   farPort);
        return error;
    }

    void record(Direction direction, const UdpPort& port, const UdpDatagram& datagram,
                quint16 destinationPort) {
        const bool out = direction == Direction::Out;
        m_figures[out ? figure::octetsOut : figure::octetsIn] += static_cast<double>(datagram.octets.size());
        ++m_figures[out ? datagramsOutKey : datagramsInKey];
        if (capturing())
            capture({.direction = direction,
                     .kind = &port == &m_plainPort ? FrameKind::Pdu : FrameKind::Segment,
                     .source = endpointText(datagram.source, datagram.sourcePort),
                     .destination = endpointText(datagram.destination, destinationPort),
                     .octets = toByteArray(datagram.octets),
                     .tos = datagram.tos});
    }

    /// False for a stranger's, which is only counted and shown.
    bool hear(const UdpPort& port, const UdpDatagram& datagram) {
        record(Direction::In, port, datagram, port.number());
        const bool admitted = admits(datagram.source.toString());
        if (!admitted)
            ++m_figures[figure::ignored];
        return admitted;
    }

    bool isOverrun() {
        if (congested())
            note(UdpText::tr(
                     "Datagrams are dropped at the limit of %1 messages or %2 MB that wait to be stored.")
                     .arg(maxUnsettledArrivals)
                     .arg(maxUnsettledOctets >> 20));
        return congested();
    }

    void takePlain(const UdpDatagram& datagram) {
        if (!hear(m_plainPort, datagram))
            return;
        if (datagram.octets.empty() || isOverrun()) {
            ++m_figures[droppedKey];
            return;
        }
        const bool ownNumber = !m_settings.answerToSourcePort || datagram.sourcePort == m_settings.own.port;
        deliver({.parts = {Part{.octets = toByteArray(datagram.octets)}},
                 .address = ownNumber ? datagram.source.toString()
                                      : endpointText(datagram.source, datagram.sourcePort),
                 .shared = datagram.shared});
    }

    void takeSegment(const UdpDatagram& datagram) {
        if (!hear(m_segmentPort, datagram))
            return;
        const auto segment = segments::decodeSegment(datagram.octets);
        if (!segment)
            note(UdpText::tr("A segment from %1 was dropped. %2")
                     .arg(datagram.source.toString(), toQString(segment.error().message)));
        if (!segment || (segment->isData() && isOverrun())) {
            ++m_figures[droppedKey];
            return;
        }
        const segments::Peer from{datagram.source.toString().toStdString(), datagram.sourcePort,
                                  datagram.shared, datagram.tos};
        m_sender.receive(from, *segment, steadyNow());
        m_receiver.receive(from, *segment, steadyNow());
    }

    void settled(ArrivalId id, bool stored) override {
        if (auto node = m_storing.extract(id)) {
            m_receiver.settle(node.mapped(), stored);
            pump();
        }
    }

    /// Carries out what the two machines ask for.
    void pump() {
        const Sender::Output sent = m_sender.takeOutput();
        const Receiver::Output received = m_receiver.takeOutput();
        for (const segments::Datagram& datagram : sent.datagrams)
            sendSegment(datagram, datagram.to.port);
        for (const segments::Datagram& datagram : received.datagrams)
            sendReply(datagram);
        for (const auto& [key, from, sourcePort, pdu] : received.reassembled)
            m_storing[deliver({.parts = {Part{.octets = toByteArray(pdu)}},
                               .address = answerAddress(from, sourcePort),
                               .shared = from.shared,
                               .reliable = true})] = key;
        for (const std::string& sentence : received.abandoned)
            note(toQString(sentence));
        for (const auto& [id, outcome] : sent.finished)
            reportFinished(JobId{id}, outcome);

        if (const Deadline next = earliest(m_sender.deadline(), m_receiver.deadline()))
            m_deadline.start(
                std::max(0ms, std::chrono::ceil<std::chrono::milliseconds>(*next - steadyNow())));
        if (!sent.datagrams.empty() && !m_progress.isActive())
            m_progress.start(progressInterval);
    }

    /// One that does not leave is as good as lost, which the procedure mends.
    void sendSegment(const segments::Datagram& datagram, quint16 port) {
        const QHostAddress host(toQString(datagram.to.host));
        const int error =
            transmit(m_segmentPort, host, port, datagram.octets, datagram.to.tos, datagram.to.shared);
        if (error == 0)
            return;
        ++m_figures[droppedKey];
        note(sendFailure(host, error));
    }

    /// Whether both ends can be taken to listen on the standard's ports, whatever the far one sends from.
    [[nodiscard]] bool onStandardPorts(const segments::Peer& peer) const {
        return m_settings.own.segmentPort == segments::segmentPort &&
               QHostAddress(toQString(peer.host)) != m_settings.own.host;
    }

    /// C.3.2.1 sends every reply to port 1624, but a peer on other ports hears only at its source port. Peers
    /// of revisions B and C send from 1581, where a reply would be mistaken for a PDU.
    void sendReply(const segments::Datagram& reply) {
        const bool standard = onStandardPorts(reply.to);
        if (standard)
            sendSegment(reply, segments::segmentPort);
        if (!standard || (reply.to.port != segments::segmentPort && reply.to.port != segments::servedPort))
            sendSegment(reply, reply.to.port);
    }

    [[nodiscard]] QString answerAddress(const segments::Peer& from, quint16 plainPort) const {
        QString host = toQString(from.host);
        const bool ownNumbers = from.port == m_settings.own.segmentPort || from.port == plainPort ||
                                (plainPort == segments::servedPort && onStandardPorts(from));
        if (ownNumbers || plainPort == 0 || !m_settings.answerToSourcePort)
            return host;
        return u"%1/%2"_qs.arg(endpointText(QHostAddress(host), plainPort), QString::number(from.port));
    }

    void reportFinished(JobId id, Sender::Outcome outcome) {
        const auto failed = [&](const QString& why) { Q_EMIT finished(id, Outcome::Failed, why); };
        switch (outcome) {
        case Sender::Outcome::Confirmed: Q_EMIT finished(id, Outcome::Confirmed, {}); break;
        case Sender::Outcome::SentToAll: Q_EMIT finished(id, Outcome::Sent, {}); break;
        case Sender::Outcome::NoAnswer:
            failed(UdpText::tr("The far end does not acknowledge segments."));
            break;
        case Sender::Outcome::SegmentLost: failed(UdpText::tr("A segment was lost on every try.")); break;
        case Sender::Outcome::Aborted: failed(UdpText::tr("The far end aborted the transfer.")); break;
        }
    }

    void reportProgress() {
        for (const auto& [id, done, total, unanswered] : m_sender.progress()) {
            const QString words = unanswered == 0
                                      ? UdpText::tr("Segment %1 of %2").arg(done).arg(total)
                                      : UdpText::tr("Segment %1 of %2; no answer, asking again (%3 of %4)")
                                            .arg(done)
                                            .arg(total)
                                            .arg(unanswered)
                                            .arg(m_settings.segments.requestRetries);
            Q_EMIT progressed(JobId{id}, static_cast<double>(done) / static_cast<double>(total), words);
        }
    }

    [[nodiscard]] QString activity(const std::vector<Receiver::Progress>& incoming) const {
        if (incoming.empty())
            return UdpText::tr("Listening on %1").arg(endpointText(m_settings.own.host, m_settings.own.port));
        const auto furthest = std::ranges::max_element(incoming, {}, &Receiver::Progress::done);
        return UdpText::tr("Receiving from %1: segment %2 of %3")
            .arg(toQString(furthest->key.host))
            .arg(furthest->done)
            .arg(furthest->total);
    }

    void note(const QString& text) {
        if (const Instant now = steadyNow(); now - m_notesSince > 1min) {
            m_notesSince = now;
            m_notes = 0;
        }
        if (m_notes < maxNotesPerMinute) {
            ++m_notes;
            Q_EMIT noted(text);
        }
    }

    UdpSettings m_settings;
    UdpPort m_plainPort;
    UdpPort m_segmentPort;
    Sender m_sender;
    Receiver m_receiver;
    Queue m_waiting; ///< Plain PDUs that the net would not take yet.
    bool m_bufferFull = false;
    QString m_obstacle;
    std::map<ArrivalId, Receiver::Key> m_storing;
    QMap<QString, double> m_figures{{figure::octetsOut, 0},
                                    {figure::octetsIn, 0},
                                    {datagramsOutKey, 0},
                                    {datagramsInKey, 0},
                                    {droppedKey, 0}};
    QTimer m_deadline;
    QTimer m_retry;
    QTimer m_progress;
    Instant m_notesSince;
    int m_notes = 0;
};

} // namespace

LinkType udpLinkType() {
    return {.protocol = u"udp"_qs,
            .title = UdpText::tr("Messages over UDP (MIL-STD-2045-47001)"),
            .carries = {Content::Pdu},
            .addressed = true,
            .window = 256,
            .options = udpOptions(),
            .figures = {{.key = datagramsOutKey, .label = UdpText::tr("Datagrams sent")},
                        {.key = datagramsInKey, .label = UdpText::tr("Datagrams received")},
                        {.key = droppedKey, .label = UdpText::tr("Datagrams dropped")},
                        {.key = reassembliesKey,
                         .label = UdpText::tr("Open reassemblies"),
                         .kind = Figure::Kind::Gauge}},
            .check = [](const QJsonObject& options) { return udpSettings(options).map([](const auto&) {}); },
            .create = [](const LinkSettings& settings, const QString&) -> std::unique_ptr<Link> {
                // check() has passed these options.
                return std::make_unique<UdpLink>(udpSettings(settings.options).value_or(UdpSettings()));
            }};
}

} // namespace wilco::links
