#include "core/links/kiss/kiss_link.h"

#include "core/io/ports/stream_port.h"
#include "core/links/departures.h"
#include "core/links/kiss/kiss_settings.h"
#include "core/links/line_condition.h"
#include "core/links/stream/stall.h"
#include "core/links/transfers/transfer_reports.h"
#include "core/protocols/kiss/framing.h"

#include <QRandomGenerator>

namespace wilco::links {
namespace {

using pacing::Transport;

constexpr QLatin1String framesOutKey("frames_out");
constexpr QLatin1String framesInKey("frames_in");
constexpr QLatin1String framesForOthersKey("frames_for_others");
constexpr QLatin1String framesDroppedKey("frames_dropped");

constexpr std::chrono::milliseconds kissTick{250};

/// AX.25 has no ports. A segment opens with its two, both 1581, which no PDU of revisions B to D1 can: it
/// would have version 6.
bool opensAsSegment(OctetView data) {
    constexpr std::array<std::uint8_t, 4> ports{segments::servedPort >> 8, segments::servedPort & 0xFF,
                                                segments::servedPort >> 8, segments::servedPort & 0xFF};
    return data.size() >= ports.size() && std::ranges::equal(data.first(ports.size()), ports);
}

class KissLink final : public Link {
public:
    explicit KissLink(KissSettings settings)
        : m_settings(std::move(settings)),
          m_transport(m_settings.transport,
                      static_cast<std::uint16_t>(QRandomGenerator::global()->generate())) {
        m_deadline.setSingleShot(true);
        m_deadline.setTimerType(Qt::PreciseTimer);
        m_deadline.callOnTimeout(this, [this] { pump(); });
        m_tick.callOnTimeout(this, [this] {
            watchPort();
            pump();
        });
    }

    Result<> open() override {
        m_port = WILCO_TRY(ports::StreamPort::create(m_settings.endpoint));
        connect(m_port.get(), &ports::StreamPort::received, this,
                [this](const QByteArray& octets) { hear(octets); });
        connect(m_port.get(), &ports::StreamPort::upChanged, this, [this](bool up) {
            m_deframer = kiss::Deframer(m_settings.modemPort);
            if (!up)
                takeBackUnsent();
            m_deadline.start(0);
        });
        m_tick.start(kissTick);
        return m_port->open();
    }

    void submit(const Job& job) override {
        if (const Result<> taken = take(job); !taken)
            Q_EMIT finished(job.id, Outcome::Failed, toQString(taken.error().message));
        pump();
    }

    void cancel(JobId id) override {
        m_departures.forget(id);
        m_unconfirmed.erase(id);
        m_transport.cancel(static_cast<segments::TransferId>(id), steadyNow());
        pump();
    }

    [[nodiscard]] LinkStatus status() const override {
        const bool up = m_port && m_port->isUp();
        LinkStatus status{.state = up ? LinkState::Up : LinkState::Down,
                          .words = up ? m_reports.incoming() : QString(),
                          .waiting = up ? whyWaiting() : QString(),
                          .metrics = m_metrics};
        if (status.words.isEmpty() && m_port)
            status.words = m_port->stateText();
        status.metrics[metric::retransmissions] = static_cast<double>(m_transport.sender().retransmissions());
        LineCondition{.trouble = m_stall.trouble()}.addTo(status.monitor);
        return status;
    }

private:
    Result<> take(const Job& job) {
        if (job.content != Content::Pdu || job.parts.size() != 1)
            return failWith(ErrorCode::Unsupported, KissText::tr("A KISS link carries only 47001 PDUs."));
        const kiss::Callsign callsign = WILCO_TRY(kiss::Callsign::parse(job.address.toStdString()));
        const segments::Peer to{.host = callsign.text(),
                                .shared = job.shared || callsign == m_settings.everyone};
        const auto id = static_cast<segments::TransferId>(job.id);
        Octets pdu = toOctets(asOctets(job.parts.front().octets));
        const bool whole =
            !job.reliable && pdu.size() <= m_settings.transport.largestPlain && !opensAsSegment(pdu);
        if (whole)
            m_transport.sendWhole(id, to, job.precedence, std::move(pdu));
        else
            WILCO_TRY(m_transport.sendInSegments(id, to, job.precedence, std::move(pdu), steadyNow()));
        if (whole || to.shared)
            m_unconfirmed[job.id] = {job};
        return {};
    }

    void pump() {
        m_transport.setBlocked(!m_port->isUp() ||
                               std::cmp_greater(m_port->backlog(), 2 * m_settings.transport.largestPlain));
        const Transport::Output output = m_transport.advance(steadyNow());
        for (const Transport::Transmission& transmission : output.transmissions)
            write(transmission);
        for (const auto& [key, from, sourcePort, pdu] : output.reassembled)
            m_storing[handOver(from, pdu, true)] = key;
        for (const std::string& sentence : output.abandoned)
            m_reports.note(toQString(sentence));
        for (const auto& [id, outcome] : output.finished) {
            if (outcome == segments::Sender::Outcome::SentToAll)
                awaitDeparture(JobId{id}, steadyNow());
            m_reports.finished(JobId{id}, outcome);
        }
        if (const Deadline next = m_transport.deadline())
            m_deadline.start(std::max(std::chrono::milliseconds(),
                                      std::chrono::ceil<std::chrono::milliseconds>(*next - steadyNow())));
    }

    void write(const Transport::Transmission& transmission) {
        const segments::Datagram& datagram = transmission.datagram;
        // Each host is the text of a callsign that was parsed or decoded.
        const kiss::UiFrame frame{kiss::Callsign::parse(datagram.to.host).value_or(kiss::Callsign()),
                                  m_settings.own, datagram.octets};
        const Octets octets = kiss::encodeUiFrame(frame);
        m_port->write(kiss::encodeFrame(octets, m_settings.modemPort));
        m_metrics[metric::octetsOut] += static_cast<double>(octets.size());
        ++m_metrics[framesOutKey];
        show(Direction::Out, frame);
        const JobId id{datagram.transfer.value_or(0)};
        if (const auto job = m_unconfirmed.find(id); datagram.transfer && job != m_unconfirmed.end())
            job->second.written = true;
        if (transmission.kind == Transport::Transmission::Kind::Pdu)
            awaitDeparture(id, transmission.leaves);
        else if (transmission.kind == Transport::Transmission::Kind::Segment)
            m_reports.segmentsWent();
    }

    /// A modem does not say when it has transmitted, so it is given the frame's airtime.
    void awaitDeparture(JobId id, Instant leaves) {
        m_departures.await(id, [this, leaves, end = m_port->written()] {
            return steadyNow() >= leaves && m_port->hasLeft(end);
        });
    }

    /// What a lost modem may not have sent goes again. The far end knows a duplicate by its DTG.
    void takeBackUnsent() {
        QList<Job> again;
        for (const auto& [id, unconfirmed] : m_unconfirmed)
            if (unconfirmed.written)
                again.append(unconfirmed.job);
        for (const Job& job : std::as_const(again)) {
            m_departures.forget(job.id);
            m_transport.cancel(static_cast<segments::TransferId>(job.id), steadyNow());
            std::ignore = take(job); // It was taken before.
        }
    }

    void hear(const QByteArray& octets) {
        m_departures.check(); // An answer must not overtake the report of what it answers.
        const std::size_t damaged = m_deframer.damaged();
        for (const Octets& frame : m_deframer.push(asOctets(octets)))
            hearFrame(frame);
        m_metrics[framesDroppedKey] += static_cast<double>(m_deframer.damaged() - damaged);
        m_deadline.start(0); // Not from inside the port's signal, which also comes as it closes.
    }

    void hearFrame(const Octets& octets) {
        m_metrics[metric::octetsIn] += static_cast<double>(octets.size());
        ++m_metrics[framesInKey];
        m_transport.countHeard(octets.size() - std::min(octets.size(), kiss::uiHeaderOctets));
        const Result<kiss::UiFrame> frame = kiss::decodeUiFrame(octets);
        if (!frame) {
            ++m_metrics[frame.error().code == ErrorCode::Unsupported ? framesForOthersKey : framesDroppedKey];
            return;
        }
        const bool shared = frame->destination == m_settings.everyone;
        // A digipeater repeats our own broadcasts to us too.
        if ((!shared && frame->destination != m_settings.own) || frame->source == m_settings.own) {
            ++m_metrics[framesForOthersKey];
            return;
        }
        show(Direction::In, *frame);
        const segments::Peer from{.host = frame->source.text(), .shared = shared};
        if (!admits(toQString(from.host)))
            ++m_metrics[metric::ignored];
        else if (!takeData(from, frame->data))
            ++m_metrics[framesDroppedKey];
    }

    bool takeData(const segments::Peer& from, OctetView data) {
        if (!opensAsSegment(data)) {
            if (data.empty() || congested())
                return false;
            m_transport.receive(data, steadyNow());
            handOver(from, data, false);
            return true;
        }
        const auto segment = segments::decodeSegment(data);
        if (!segment)
            m_reports.note(KissText::tr("A segment from %1 was dropped. %2")
                               .arg(toQString(from.host), toQString(segment.error().message)));
        if (!segment || (segment->isData() && congested()))
            return false;
        m_transport.receive(from, *segment, steadyNow());
        return true;
    }

    ArrivalId handOver(const segments::Peer& from, OctetView pdu, bool inSegments) {
        return deliver({.parts = {Part{.octets = toByteArray(pdu)}},
                        .address = toQString(from.host),
                        .shared = from.shared,
                        .reliable = inSegments,
                        .source = toQString(from.host)});
    }

    void settled(ArrivalId id, bool stored) override {
        if (auto node = m_storing.extract(id)) {
            m_transport.settle(node.mapped(), stored);
            pump();
        }
    }

    void show(Direction direction, const kiss::UiFrame& frame) {
        if (capturing())
            capture({.direction = direction,
                     .kind = opensAsSegment(frame.data) ? FrameKind::Segment : FrameKind::Pdu,
                     .source = toQString(frame.source.text()),
                     .destination = toQString(frame.destination.text()),
                     .octets = toByteArray(frame.data)});
    }

    void watchPort() {
        const qint64 backlog = m_port->backlog();
        const qint64 left = m_port->written() - backlog;
        const Instant now = steadyNow();
        const bool moved = std::exchange(m_left, left) != left;
        m_stalledSince = backlog == 0 ? Deadline() : moved ? now : m_stalledSince.value_or(now);
        m_stall.watch(now - m_stalledSince.value_or(now), backlog != 0);
    }

    [[nodiscard]] QString whyWaiting() const {
        QString words = m_stalledSince ? StallWatch::words(steadyNow() - *m_stalledSince) : QString();
        if (words.isEmpty())
            words = m_reports.obstacle();
        if (words.isEmpty() && m_transport.waiting() != 0)
            words = TransferReports::waitingForAirtime(m_settings.transport.channel.rate);
        return words;
    }

    /// A job that no far end will confirm, kept until it has left.
    struct Unconfirmed {
        Job job;
        bool written = false;
    };

    KissSettings m_settings;
    Transport m_transport;
    TransferReports m_reports{*this, m_transport, m_settings.transport.segments.requestRetries};
    kiss::Deframer m_deframer{m_settings.modemPort};
    std::map<JobId, Unconfirmed> m_unconfirmed;
    Departures m_departures{*this, [this](JobId id) { m_unconfirmed.erase(id); }};
    std::map<ArrivalId, segments::Receiver::Key> m_storing;
    QMap<QString, double> m_metrics{{metric::octetsOut, 0}, {metric::octetsIn, 0},   {framesOutKey, 0},
                                    {framesInKey, 0},       {framesForOthersKey, 0}, {framesDroppedKey, 0}};
    QTimer m_deadline;
    QTimer m_tick;
    qint64 m_left = 0;
    Deadline m_stalledSince;
    StallWatch m_stall;
    /// Last, so that what it reports as it closes finds the rest whole.
    std::unique_ptr<ports::StreamPort> m_port;
};

Duration kissAirtime(const QJsonObject& options, Content /*content*/, qint64 octets) {
    const Result<KissSettings> settings = kissSettings(options);
    return settings ? pacing::airtimeOf(settings->transport, static_cast<std::size_t>(octets)) : Duration();
}

} // namespace

LinkType kissLinkType() {
    return {.protocol = u"kiss"_qs,
            .title = KissText::tr("Messages over a packet radio modem (KISS)"),
            .carries = {Content::Pdu},
            .needsAddress = true,
            .connectionless = true,
            .window = 64,
            .options = kissOptions(),
            .metrics = {{.key = framesOutKey, .label = KissText::tr("Frames sent")},
                        {.key = framesInKey, .label = KissText::tr("Frames heard")},
                        {.key = framesForOthersKey, .label = KissText::tr("Frames of other stations")},
                        {.key = framesDroppedKey, .label = KissText::tr("Frames dropped")}},
            .check = [](const QJsonObject& options) { return kissSettings(options).map([](const auto&) {}); },
            .create = [](const LinkSettings& settings, const QString&) -> std::unique_ptr<Link> {
                // check() has passed these options.
                return std::make_unique<KissLink>(kissSettings(settings.options).value_or(KissSettings()));
            },
            .airtime = kissAirtime};
}

} // namespace wilco::links
