#include "core/links/fax/fax_link.h"

#include "core/io/documents/parts.h"
#include "core/links/departures.h"
#include "core/links/fax/fax_text.h"
#include "core/links/fax/incoming_fax.h"
#include "core/links/line_condition.h"
#include "core/links/stream/stall.h"
#include "core/links/stream/stream_options.h"

#include <QScopedValueRollback>

namespace wilco::links {
namespace {

using namespace std::chrono_literals;

constexpr auto faxTick = 100ms;
constexpr auto faxProgressInterval = 300ms;
constexpr auto storeRetryPause = 5s;
/// EOT is heard as it begins, but its sender records the fax as delivered only when it has ended.
constexpr auto eotAftermath = 4s;
/// With this many pages waiting for the store, the port is no longer read.
constexpr qsizetype maxUnstoredPages = 16;

fax::FaxId faxIdOf(JobId id) {
    return static_cast<fax::FaxId>(id);
}

JobId jobIdOf(fax::FaxId id) {
    return static_cast<JobId>(id);
}

class FaxLink final : public Link {
public:
    FaxLink(QJsonObject options, QString station)
        : m_options(std::move(options)), m_station(std::move(station)) {}

    /// What has come of a page is handed over even now.
    ~FaxLink() override {
        if (!m_terminal)
            return;
        m_port->disconnect(this);
        dropLine();
        for (const Unstored& waiting : m_unstored.mid(m_storing ? 1 : 0))
            deliver(waiting.arrival);
    }

    Result<> open() override {
        const fax::Settings settings = WILCO_TRY(FaxText::settings(m_options, m_station));
        m_port = WILCO_TRY(ports::StreamPort::create(WILCO_TRY(streamEndpoint(m_options))));
        m_queue.emplace(m_terminal.emplace(settings), settings);
        m_pacer = std::make_unique<ports::Pacer>(*m_port);
        connect(m_port.get(), &ports::StreamPort::received, this, [this](const QByteArray& octets) {
            m_metrics[metric::octetsIn] += static_cast<double>(octets.size());
            m_terminal->receive(asOctets(octets), steadyNow());
            handleEvents();
        });
        connect(m_port.get(), &ports::StreamPort::upChanged, this, [this](bool up) {
            if (!up)
                lineLost();
        });
        connect(&m_tick, &QTimer::timeout, this, &FaxLink::tick);
        m_tick.start(faxTick);
        return m_port->open();
    }

    void submit(const Job& job) override {
        const fax::Mode mode = documents::modeFromJson(job.details);
        const Result<> valid = fax::validate(mode);
        if (!valid || job.parts.isEmpty())
            return Q_EMIT finished(job.id, Outcome::Failed,
                                   valid ? FaxText::tr("This fax has no pages.")
                                         : toQString(valid.error().message));
        fax::Document document = documents::toDocument(job.parts, mode);
        document.alert = job.details[u"alert"].toBool();
        m_queue->submit({faxIdOf(job.id), job.precedence, std::move(document)});
    }

    void cancel(JobId id) override {
        m_queue->cancel(faxIdOf(id));
        m_departures.forget(id);
    }

    [[nodiscard]] LinkStatus status() const override {
        if (!m_terminal)
            return {};
        QStringList doing;
        const QString stall = StallWatch::words(*m_pacer, *m_port);
        const bool sending = m_queue->sending();
        if (sending || !stall.isEmpty())
            doing << (sending ? sendingWords() : stall);
        if (m_terminal->receiver().page())
            doing << FaxText::tr("Receiving page %1.").arg(m_incoming.pages() + 1);
        LinkStatus status{.state = m_port->isUp() ? LinkState::Up : LinkState::Down,
                          .words = doing.isEmpty() ? m_port->stateText() : doing.join(u' '),
                          .metrics = m_metrics};
        LineCondition{m_terminal->receiver().busy(), m_stall.trouble()}.addTo(status.monitor);
        if (m_queue->pagesSent() > 0)
            status.metrics[metric::pagesOut] = static_cast<double>(m_queue->pagesSent());
        if (sending ? !m_port->clearToSend() : m_queue->waiting() && !m_port->isUp())
            status.waiting = m_port->stateText();
        else if (!stall.isEmpty() && (sending || m_queue->waiting()))
            status.waiting = stall;
        else if (!sending && m_queue->waiting() && m_terminal->receiver().busy())
            status.waiting = FaxText::tr("The line is half duplex, and the far end is sending.");
        return status;
    }

private:
    struct Unstored {
        Arrival arrival;
        bool verdictGiven = false;
    };

    void tick() {
        const Instant now = steadyNow();
        m_terminal->advance(now);
        handleEvents();
        watchStall();
        if (m_port->isUp() && !m_pacer->isRunning() && m_queue->startNext())
            m_writtenBefore = m_port->written();
        if (m_terminal->wantsLine() && !m_pacer->isRunning())
            m_pacer->start([this](std::size_t count) {
                Octets octets = m_terminal->pull(count, steadyNow());
                m_metrics[metric::octetsOut] += static_cast<double>(octets.size());
                return octets;
            });
        if (const fax::Page* page = m_terminal->receiver().page(); page && page->height() > m_rowsShown)
            showRows(*page, false);
        if (const auto progress = m_queue->progress(); progress && now >= m_nextProgress) {
            m_nextProgress = now + faxProgressInterval;
            Q_EMIT progressed(jobIdOf(progress->id), progress->fraction, sendingWords());
        }
        storeNext();
    }

    void watchStall() {
        m_stall.watch(*m_pacer, m_queue->sending() || m_queue->waiting());
        if (m_port->written() == m_writtenBefore)
            return;
        m_queue->stalledFor(m_pacer->stalledFor());
        handleQueueEvents();
    }

    [[nodiscard]] QString sendingWords() const {
        const fax::SendQueue::Progress progress = *m_queue->progress();
        const std::size_t page = progress.page + 1;
        if (const QString stall = StallWatch::words(*m_pacer, *m_port); !stall.isEmpty())
            return FaxText::tr("Page %1 of %2: %3").arg(page).arg(progress.pageCount).arg(stall);
        return (m_terminal->transmitter().awaitingFarEnd()
                    ? FaxText::tr("Page %1 of %2: waiting for the far end.")
                    : FaxText::tr("Sending page %1 of %2."))
            .arg(page)
            .arg(progress.pageCount);
    }

    void lineLost() {
        m_pacer->stop();
        m_terminal->advance(steadyNow());
        handleEvents();
        m_queue->lineLost();
        handleQueueEvents();
        dropLine();
        // A sender that waits for acknowledgments may have died before it could record the last.
        if (m_lastEnd && steadyNow() - m_lastEndTime < eotAftermath && m_options[u"handshake"].toBool()) {
            m_lastEnd->details[u"may_be_resent"] = true;
            store(*std::exchange(m_lastEnd, std::nullopt));
        }
    }

    void dropLine() {
        m_terminal->lineLost();
        const QScopedValueRollback lost(m_withoutEot, IncomingFax::End::LineLost);
        handleEvents();
    }

    void handleEvents() {
        for (const fax::Event& event : m_terminal->takeEvents()) {
            std::visit([this](const auto& happened) { handle(happened); }, event);
            m_queue->handle(event);
        }
        handleQueueEvents();
    }

    void handleQueueEvents() {
        for (const fax::QueueEvent& event : m_queue->takeEvents())
            std::visit([this](const auto& happened) { handle(happened); }, event);
    }

    void handle(const fax::Requeued& requeued) {
        using enum fax::Requeued::Cause;
        m_departures.forget(jobIdOf(requeued.id));
        if (requeued.cause == Stalled || requeued.cause == Unconfirmed)
            m_metrics[metric::retransmissions] += 1;
        const QString words = FaxText::requeued(requeued);
        Q_EMIT noted(words);
        Q_EMIT progressed(jobIdOf(requeued.id),
                          static_cast<double>(requeued.fromPage) / static_cast<double>(requeued.pageCount),
                          words);
    }

    void handle(const fax::Concluded& concluded) {
        using enum fax::Concluded::Outcome;
        const JobId id = jobIdOf(concluded.id);
        const QString detail = FaxText::detail(concluded);
        if (concluded.stalled)
            Q_EMIT alarmed(FaxText::stalledEachTime());
        if (concluded.outcome == Written)
            m_departures.await(id, [this, end = m_port->written()] { return m_port->hasLeft(end); }, detail);
        else
            Q_EMIT finished(id, concluded.outcome == Delivered ? Outcome::Confirmed : Outcome::Failed,
                            detail);
    }

    void handle(const fax::Signalled& signal) {
        if (capturing())
            capture({.direction = signal.outgoing ? Direction::Out : Direction::In,
                     .octets = toByteArray(signal.octets),
                     .summary = toQString(signal.summary),
                     .dissect = fax::traceSignalling});
    }

    void handle(const fax::Commanded& command) {
        if (!command.mode)
            Q_EMIT noted((fax::isExtendedCommand(command.x)
                              ? FaxText::tr("An extended command SOM (X = %1) was declined.")
                              : FaxText::tr("An illegal SOM (X = %1) was declined."))
                             .arg(command.x));
    }

    void handle(const fax::Responded&) {}

    void handle(const fax::CapabilitiesHeard& heard) {
        if (heard.information.alert())
            Q_EMIT alarmed(FaxText::tr("The far fax terminal calls for your attention."));
    }

    void handle(const fax::PageStarted& started) {
        m_rowsShown = 0;
        m_incoming.start(started);
        if (started.resumed)
            Q_EMIT noted(FaxText::tr("The line is moving again, and page %1 goes on where it stopped.")
                             .arg(m_incoming.pages() + 1));
        if (started.command && !started.resumed)
            handle(fax::CapabilitiesHeard{*started.command});
    }

    void handle(const fax::ReceivedPage& received) {
        showRows(received.page, true);
        m_metrics[metric::pagesIn] += 1;
        m_metrics[metric::bitsCorrected] += static_cast<double>(received.correctedBits);
        for (const Arrival& arrival : m_incoming.add(received))
            store(arrival);
    }

    void handle(const fax::Paused&) { m_incoming.pause(); }

    void handle(const fax::PageMissed& missed) {
        m_incoming.missPage(missed);
        if (m_incoming.pages() == 0)
            Q_EMIT noted(FaxText::tr("A fax was announced, but its first page did not arrive."));
    }

    void handle(const fax::TransmissionEnded& ended) {
        if (const auto closing = m_incoming.end(ended.byEot ? IncomingFax::End::Eot : m_withoutEot)) {
            m_lastEnd = closing;
            m_lastEndTime = steadyNow();
            store(*closing);
        }
    }

    void handle(const fax::PageAcknowledged& acknowledged) {
        if (m_queue->sending() && acknowledged.quality == fax::PageQuality::Acceptable)
            Q_EMIT noted(FaxText::tr("The far end received page %1 with errors.")
                             .arg(m_queue->pageOf(acknowledged.index) + 1));
    }

    void handle(const fax::Retrying& retrying) {
        m_metrics[metric::retransmissions] += 1;
        if (m_queue->sending())
            Q_EMIT noted(FaxText::fault(retrying.fault, m_queue->pageOf(retrying.page) + 1));
    }

    void handle(const fax::SendEnded&) {}

    void showRows(const fax::Page& page, bool ended) {
        const int first = std::min(m_rowsShown, page.height());
        const fax::Page rows = page.rows(first, page.height() - first);
        m_rowsShown = page.height();
        m_metrics[metric::linesIn] += rows.height();
        m_metrics[metric::linesRepaired] += rows.count(fax::RowState::Repaired);
        m_metrics[metric::linesConcealed] += rows.count(fax::RowState::Concealed);
        Q_EMIT live(QVariant::fromValue(
            ArrivingRows{m_incoming.pages() + 1, first, rows, ended, m_incoming.sender()}));
    }

    void store(const Arrival& arrival) {
        m_unstored.append({arrival, arrival.parts.isEmpty()});
        storeNext();
    }

    /// One at a time, so that pages keep their order if the store fails for a while. Nobody would send them
    /// again.
    void storeNext() {
        m_port->setPaused(m_unstored.size() >= maxUnstoredPages);
        if (m_storing || m_unstored.isEmpty() || steadyNow() < m_nextStore)
            return;
        m_storing = true;
        deliver(m_unstored.first().arrival);
    }

    void settled(ArrivalId, bool stored) override {
        if (!std::exchange(m_storing, false))
            return;
        m_terminal->setReady(stored);
        if (!std::exchange(m_unstored.first().verdictGiven, true))
            m_terminal->pageStored(stored, steadyNow());
        if (stored) {
            m_unstored.removeFirst();
        } else {
            m_terminal->alert();
            m_nextStore = steadyNow() + storeRetryPause;
        }
        // Not from here: a station may settle within deliver().
        QMetaObject::invokeMethod(this, &FaxLink::storeNext, Qt::QueuedConnection);
    }

    QJsonObject m_options;
    QString m_station;
    std::optional<fax::Terminal> m_terminal;
    std::unique_ptr<ports::StreamPort> m_port;
    std::unique_ptr<ports::Pacer> m_pacer;
    QTimer m_tick{this};
    QMap<QString, double> m_metrics;

    std::optional<fax::SendQueue> m_queue;
    /// What the port had been given before the latest transmission.
    qint64 m_writtenBefore = 0;
    Departures m_departures{*this, [this](JobId) { m_queue->departed(); }};
    StallWatch m_stall;
    Instant m_nextProgress;

    IncomingFax m_incoming;
    IncomingFax::End m_withoutEot = IncomingFax::End::Silence;
    std::optional<Arrival> m_lastEnd;
    Instant m_lastEndTime;
    int m_rowsShown = 0;
    QList<Unstored> m_unstored;
    bool m_storing = false;
    Instant m_nextStore;
};

} // namespace

LinkType faxLinkType() {
    return {
        .protocol = u"fax"_qs,
        .title = FaxText::tr("Digital fax (MIL-STD-188-161D)"),
        .carries = {Content::Fax},
        .options = FaxText::options(),
        .metrics = FaxText::metrics(),
        .check =
            [](const QJsonObject& options) { return FaxText::settings(options, {}).map([](const auto&) {}); },
        .create = [](const LinkSettings& settings, const QString& station) -> std::unique_ptr<Link> {
            return std::make_unique<FaxLink>(settings.options, station);
        },
        .faxLine =
            [](const QJsonObject& options) {
                return FaxLine{options[u"rate"].toInt(fax::defaultRate),
                               std::chrono::milliseconds(options[u"line-time"].toString().toInt()),
                               options[u"appended"].toBool()};
            }};
}

} // namespace wilco::links
