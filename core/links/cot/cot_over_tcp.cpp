#include "core/io/ports/stream_port.h"
#include "core/links/cot/cot_driver.h"
#include "core/links/departures.h"
#include "core/links/line_condition.h"
#include "core/links/stream/stall.h"

#include <list>

namespace wilco::links {
namespace {

class CotOverTcp final : public CotDriver {
public:
    explicit CotOverTcp(QString server) : m_server(std::move(server)) {
        m_tick.callOnTimeout(this, [this] {
            watchBacklog();
            writeWaiting();
            m_port->setPaused(isBehind());
        });
    }

    Result<> open() override {
        m_port = WILCO_TRY(ports::StreamPort::create({ports::Endpoint::Kind::Connect, m_server}));
        connect(m_port.get(), &ports::StreamPort::received, this,
                [this](const QByteArray& octets) { take(m_framer.push(octets)); });
        connect(m_port.get(), &ports::StreamPort::upChanged, this, [this](bool up) {
            if (up)
                return writeWaiting();
            take(m_framer.finish());
            takeBackUnsent();
        });
        m_tick.start(tick);
        return m_port->open();
    }

    void submit(const Job& job) override {
        const auto place = std::ranges::find_if(m_jobs, [&](const Outgoing& other) {
            return other.end == 0 && other.precedence < job.precedence;
        });
        m_jobs.insert(place, {job.id, job.precedence, job.parts.value(0).octets});
        writeWaiting();
    }

    void cancel(JobId id) override {
        m_departures.forget(id);
        remove(id);
    }

    [[nodiscard]] LinkStatus status() const override {
        const bool up = m_port && m_port->isUp();
        const QString words = m_port ? m_port->stateText() : QString();
        LinkStatus status = statusWith(up, words);
        if (!m_jobs.empty())
            status.waiting = up ? StallWatch::words(steadyNow() - m_moved) : words;
        LineCondition{.trouble = m_stall.trouble()}.addTo(status.monitor);
        return status;
    }

private:
    struct Outgoing {
        JobId id{};
        Precedence precedence = Precedence::Routine;
        QByteArray octets;
        /// Where it ends in the stream; 0 until it is written.
        qint64 end = 0;
        int connections = 0;
    };

    static constexpr std::chrono::milliseconds tick{100};
    /// What has been written can be neither overtaken nor replaced by a newer position.
    static constexpr qint64 maxBacklog = qint64{16} * 1024;
    /// An event that makes the server hang up must not hold up the queue for ever.
    static constexpr int maxConnections = 4;

    void remove(JobId id) {
        m_jobs.remove_if([id](const Outgoing& one) { return one.id == id; });
    }

    /// Past the limits it reads no more until the next tick, and TCP holds the server back.
    void take(const QList<cot::Piece>& pieces) {
        for (const cot::Piece& piece : pieces)
            if (!hear(piece, Excess::Kept))
                m_port->setPaused(true);
    }

    void writeWaiting() {
        while (m_port->isUp() && m_port->backlog() < maxBacklog) {
            const auto next = std::ranges::find(m_jobs, 0, &Outgoing::end);
            if (next == m_jobs.end())
                return;
            const qint64 end = next->end = m_port->written() + next->octets.size();
            m_departures.await(next->id, [this, end] {
                return m_port->isUp() ? m_port->hasLeft(end) : m_port->leftBeforeLoss() >= end;
            });
            recordSent(next->octets);
            // A copy, since the write may lose the connection, which changes the list.
            m_port->write(toOctets(asOctets(next->octets)));
        }
    }

    /// What is not known to have left goes again. The far end knows a duplicate by its uid.
    void takeBackUnsent() {
        m_departures.check();
        if (m_jobs.empty() || m_jobs.front().end == 0)
            return;
        for (Outgoing& outgoing : m_jobs) {
            m_departures.forget(outgoing.id);
            outgoing.end = 0;
        }
        if (const JobId first = m_jobs.front().id; ++m_jobs.front().connections == maxConnections) {
            m_jobs.pop_front();
            Q_EMIT finished(
                first, Outcome::Interrupted,
                cot::CotText::tr("The connection broke %1 times before the far end had taken all of it.")
                    .arg(maxConnections));
        }
    }

    void watchBacklog() {
        const qint64 backlog = m_port->backlog();
        const qint64 left = m_port->written() - backlog;
        if (std::exchange(m_left, left) != left || backlog == 0)
            m_moved = steadyNow();
        m_stall.watch(steadyNow() - m_moved, !m_jobs.empty());
    }

    QString m_server;
    cot::Framer m_framer;
    std::list<Outgoing> m_jobs; ///< Those that are written, and then the others by precedence.
    Departures m_departures{*this, [this](JobId id) { remove(id); }};
    qint64 m_left = 0;
    Instant m_moved = steadyNow();
    StallWatch m_stall;
    QTimer m_tick;
    std::unique_ptr<ports::StreamPort> m_port;
};

} // namespace

std::unique_ptr<Link> makeCotOverTcp(const QString& server) {
    return std::make_unique<CotOverTcp>(server);
}

} // namespace wilco::links
