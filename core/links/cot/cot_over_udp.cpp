#include "core/io/ports/host_names.h"
#include "core/links/cot/cot_driver.h"
#include "core/links/departures.h"
#include "core/links/udp/udp_names.h"
#include "core/links/udp/udp_outbox.h"

namespace wilco::links {
namespace {

class CotOverUdp final : public CotDriver {
public:
    CotOverUdp(UdpSettings settings, UdpAddress peer)
        : m_settings(std::move(settings)), m_peer(std::move(peer)) {}

    Result<> open() override {
        if (!m_settings.own.name.isEmpty())
            m_settings.own.host = WILCO_TRY(ports::ownAddressNamed(m_settings.own.name));
        const Attachment attachment = Attachment::of(m_settings.own.host);
        WILCO_TRY(m_port.open(attachment));
        judge(attachment, {});
        return {};
    }

    void submit(const Job& job) override {
        if (m_peer.name.isEmpty())
            sendTo(job, m_peer);
        else
            m_names.add(job, m_peer);
    }

    void cancel(JobId id) override {
        m_departures.forget(id);
        m_names.cancel(id);
        m_outbox.cancel(id);
    }

    [[nodiscard]] LinkStatus status() const override {
        QStringList heard{ownEnd()};
        for (const QHostAddress& group : m_settings.shared)
            heard.append(group.toString());
        LinkStatus status = statusWith(
            m_trouble.isEmpty(),
            m_trouble.isEmpty() ? cot::CotText::tr("Listening on %1.").arg(heard.join(u", ")) : m_trouble);
        status.waiting = (m_names.obstacle() + u' ' + m_outbox.obstacle()).trimmed();
        return status;
    }

private:
    [[nodiscard]] QString ownEnd() const { return endpointText(m_settings.own.host, m_settings.own.port); }

    void sendTo(const Job& job, const Result<UdpAddress>& to) {
        if (!to)
            return giveUp(job.id, Outcome::Interrupted, toQString(to.error().message));
        m_outbox.add({job.id,
                      job.precedence,
                      &m_port,
                      {.host = to->host, .port = to->port, .shared = reachesMany(to->host)},
                      job.parts.value(0).octets});
        m_departures.await(job.id, [this, id = job.id] { return !m_outbox.holds(id); });
        m_outbox.pump();
        m_departures.check();
    }

    void giveUp(JobId id, Outcome outcome, const QString& why) {
        m_departures.forget(id);
        Q_EMIT finished(id, outcome, why);
    }

    void judge(const Attachment& attachment, const Result<>& joined) {
        m_trouble = attachmentTrouble(m_settings, attachment, m_hadAdapter);
        if (m_trouble.isEmpty() && !joined)
            m_trouble = toQString(joined.error().message);
        m_outbox.setTrouble(m_trouble);
    }

    void take(const UdpDatagram& datagram) {
        for (const cot::Piece& piece : cot::piecesOfDatagram(toByteArray(datagram.octets)))
            hear(piece, Excess::Dropped, endpointText(datagram.source, datagram.sourcePort),
                 endpointText(datagram.destination, m_port.number()));
    }

    UdpSettings m_settings;
    UdpAddress m_peer;
    UdpPort m_port{m_settings, m_settings.own.port, std::bind_front(&CotOverUdp::take, this),
                   [this] { m_outbox.pump(); }};
    UdpOutbox m_outbox{{&m_port, &m_port},
                       {.left =
                            [this](const UdpOutbox::Datagram& left) {
                                recordSent(left.octets, ownEnd(),
                                           endpointText(left.route.host, left.route.port));
                            },
                        .failed = std::bind_front(&CotOverUdp::giveUp, this)}};
    Departures m_departures{*this};
    JobsByName m_names{m_settings.own, std::bind_front(&CotOverUdp::sendTo, this)};
    NetworkWatch m_network{[this] {
        const Attachment attachment = Attachment::of(m_settings.own.host);
        judge(attachment, m_port.reattach(attachment));
    }};
    QString m_trouble;
    bool m_hadAdapter = false;
};

} // namespace

std::unique_ptr<Link> makeCotOverUdp(const UdpSettings& settings, const UdpAddress& peer) {
    return std::make_unique<CotOverUdp>(settings, peer);
}

} // namespace wilco::links
