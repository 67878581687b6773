#include "core/links/fax/fax_link.h"

#include "core/io/documents/parts.h"
#include "core/links/departures.h"
#include "core/links/fax/fax_text.h"
#include "core/links/fax/incoming_fax.h"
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
/// A receiver gives up a page after 15 s, and some of that may have passed before the stall shows here.
constexpr auto harmfulStall = 10s;
constexpr int maxRepeatsAfterStalls = 2;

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
        m_terminal.emplace(settings);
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
        const Result<> valid = fax::validate(documents::modeFromJson(job.details));
        if (!valid || job.parts.isEmpty())
            return Q_EMIT finished(job.id, Outcome::Failed,
                                   valid ? FaxText::tr("This fax has no pages.")
                                         : toQString(valid.error().message));
        m_queue.insert(
            std::ranges::find_if(m_queue, [&](const Queued& q) { return q.job.precedence < job.precedence; }),
            {job});
        if (m_sending && m_sending->job.precedence < job.precedence)
            m_terminal->stopAfterPage();
    }

    void cancel(JobId id) override {
        m_queue.removeIf([id](const Queued& queued) { return queued.job.id == id; });
        if (m_sending && m_sending->job.id == id) {
            m_sending.reset();
            m_departures.forget(id);
            m_terminal->cancel();
        }
    }

    [[nodiscard]] LinkStatus status() const override {
        if (!m_terminal)
            return {};
        QStringList doing;
        const QString stall = StallWatch::words(*m_pacer, *m_port);
        if (m_sending || !stall.isEmpty())
            doing << (m_sending ? sendingWords() : stall);
        if (m_terminal->receiver().page())
            doing << FaxText::tr("Receiving page %1.").arg(m_incoming.pages() + 1);
        LinkStatus status{.state = m_port->isUp() ? LinkState::Up : LinkState::Down,
                          .words = doing.isEmpty() ? m_port->stateText() : doing.join(u' '),
                          .metrics = m_metrics};
        if (m_sending ? !m_port->clearToSend() : !m_queue.isEmpty() && !m_port->isUp())
            status.waiting = m_port->stateText();
        else if (!stall.isEmpty() && (m_sending || !m_queue.isEmpty()))
            status.waiting = stall;
        else if (!m_sending && !m_queue.isEmpty() && m_terminal->receiver().busy())
            status.waiting = FaxText::tr("The line is half duplex, and the far end is sending.");
        return status;
    }

private:
    struct Queued {
        Job job;
        /// The pages that an earlier transmission has dealt with.
        qsizetype done = 0;
        /// One more than the last page acknowledged, and whether any before it went without.
        qsizetype acknowledged = 0;
        bool unconfirmed = false;
        /// The first page that the far end acknowledged with errors, from 1.
        qsizetype flawed = 0;
        int repeats = 0;
    };
    /// One transmission of a queued fax.
    struct Sending : Queued {
        /// What the port had been given before it.
        qint64 start = 0;
        /// The line stood still for so long that the far end may have given up a page.
        bool stalled = false;
    };
    struct Unstored {
        Arrival arrival;
        bool verdictGiven = false;
    };

    void tick() {
        const Instant now = steadyNow();
        m_terminal->advance(now);
        handleEvents();
        watchStall();
        if (!m_sending && !m_queue.isEmpty() && m_port->isUp() && m_terminal->canSend() &&
            !m_pacer->isRunning()) {
            m_sending = Sending{m_queue.takeFirst(), m_port->written()};
            const Job& job = m_sending->job;
            fax::Document document =
                documents::toDocument(job.parts.mid(m_sending->done), documents::modeFromJson(job.details));
            document.alert = job.details[u"alert"].toBool();
            m_terminal->send(std::move(document));
        }
        if (m_terminal->wantsLine() && !m_pacer->isRunning())
            m_pacer->start([this](std::size_t count) {
                Octets octets = m_terminal->pull(count, steadyNow());
                m_metrics[metric::octetsOut] += static_cast<double>(octets.size());
                return octets;
            });
        if (const fax::Page* page = m_terminal->receiver().page(); page && page->height() > m_rowsShown)
            showRows(*page, false);
        if (m_sending && now >= m_nextProgress) {
            m_nextProgress = now + faxProgressInterval;
            const double pages =
                static_cast<double>(pageUnderWay()) + m_terminal->transmitter().pageFraction();
            Q_EMIT progressed(m_sending->job.id, pages / static_cast<double>(m_sending->job.parts.size()),
                              sendingWords());
        }
        storeNext();
    }

    /// A far end that acknowledges pages will say what the stall did. Otherwise nobody can tell which page it
    /// hit, since an adapter may hold several.
    void watchStall() {
        if (const QString text = m_stall.alarm(*m_pacer, m_sending || !m_queue.isEmpty()); !text.isEmpty())
            Q_EMIT alarmed(text);
        if (!m_sending || m_port->written() == m_sending->start || m_pacer->stalledFor() < harmfulStall)
            return;
        m_sending->stalled = true;
        const bool verdictDue = m_options[u"handshake"].toBool() && m_options[u"appended"].toBool() &&
                                m_terminal->transmitter().busy();
        if (!verdictDue && repeatAfterStall())
            m_terminal->cancel();
    }

    bool repeatAfterStall() {
        if (!m_sending->stalled || m_sending->repeats == maxRepeatsAfterStalls)
            return false;
        ++m_sending->repeats;
        m_metrics[metric::retransmissions] += 1;
        requeue(std::min(m_sending->job.parts.size() - 1, m_sending->acknowledged),
                FaxText::tr("The line stalled for longer than a fax terminal waits. The fax will go again "
                            "from page %1."));
        return true;
    }

    [[nodiscard]] qsizetype pageUnderWay() const {
        return m_sending->done + static_cast<qsizetype>(m_terminal->transmitter().pageIndex());
    }

    [[nodiscard]] QString sendingWords() const {
        const qsizetype pages = m_sending->job.parts.size();
        const qsizetype page = std::min(pages, pageUnderWay() + 1);
        if (const QString stall = StallWatch::words(*m_pacer, *m_port); !stall.isEmpty())
            return FaxText::tr("Page %1 of %2: %3").arg(page).arg(pages).arg(stall);
        return (m_terminal->transmitter().awaitingFarEnd()
                    ? FaxText::tr("Page %1 of %2: waiting for the far end.")
                    : FaxText::tr("Sending page %1 of %2."))
            .arg(page)
            .arg(pages);
    }

    /// The end of the page before may have been lost in the port's buffers, so it goes again unless
    /// acknowledged.
    void lineLost() {
        m_pacer->stop();
        m_terminal->advance(steadyNow());
        handleEvents();
        if (m_sending && m_sending->acknowledged == m_sending->job.parts.size() && !m_sending->unconfirmed) {
            m_metrics[metric::pagesOut] += static_cast<double>(m_sending->acknowledged - m_sending->done);
            m_departures.forget(m_sending->job.id);
            Q_EMIT finished(std::exchange(m_sending, std::nullopt)->job.id, Outcome::Confirmed, {});
        } else if (m_sending) {
            const qsizetype last = m_sending->job.parts.size() - 1;
            const qsizetype inDoubt = m_sending->stalled ? 0 : pageUnderWay() - 1;
            requeue(std::min(last, std::max(m_sending->acknowledged, inDoubt)),
                    FaxText::tr("The line was lost. The fax will go on from page %1."));
        }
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

    void requeue(qsizetype done, const QString& sentence) {
        Queued rest = static_cast<const Queued&>(*m_sending);
        m_sending.reset();
        m_departures.forget(rest.job.id);
        rest.unconfirmed = rest.unconfirmed || rest.acknowledged < done;
        rest.done = rest.acknowledged = done;
        const QString words = sentence.arg(done + 1);
        Q_EMIT noted(words);
        Q_EMIT progressed(rest.job.id, static_cast<double>(done) / static_cast<double>(rest.job.parts.size()),
                          words);
        m_queue.insert(std::ranges::find_if(
                           m_queue, [&](const Queued& q) { return q.job.precedence <= rest.job.precedence; }),
                       rest);
    }

    void handleEvents() {
        for (const fax::Event& event : m_terminal->takeEvents())
            std::visit([this](const auto& happened) { handle(happened); }, event);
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
        else if (m_incoming.pages() == 0 && m_incoming.lastBrokeOff())
            Q_EMIT noted(FaxText::tr("This fax follows one that broke off, and may be the rest of it."));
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

    void handle(const fax::PageMissed&) {
        m_incoming.missPage();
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
        if (!m_sending)
            return;
        const qsizetype page = m_sending->done + static_cast<qsizetype>(acknowledged.index);
        if (acknowledged.quality == fax::PageQuality::Acceptable) {
            Q_EMIT noted(FaxText::tr("The far end received page %1 with errors.").arg(page + 1));
            m_sending->flawed = m_sending->flawed > 0 ? m_sending->flawed : page + 1;
        }
        if (acknowledged.quality != fax::PageQuality::Unacceptable && page == m_sending->acknowledged)
            ++m_sending->acknowledged;
    }

    void handle(const fax::Retrying& retrying) {
        m_metrics[metric::retransmissions] += 1;
        if (m_sending)
            Q_EMIT noted(FaxText::fault(retrying.fault, pageUnderWay() + 1));
    }

    void handle(const fax::SendEnded& ended) {
        if (!m_sending)
            return;
        const qsizetype page = m_sending->done + static_cast<qsizetype>(ended.page);
        m_metrics[metric::pagesOut] += static_cast<double>(m_terminal->transmitter().pageIndex());
        if (m_sending->acknowledged < page + (ended.fault != fax::SendFault::None ? 1 : 0) &&
            repeatAfterStall())
            return;
        if (ended.fault == fax::SendFault::None && page < m_sending->job.parts.size())
            return requeue(page,
                           FaxText::tr("A more urgent fax goes first. This one will go on from page %1."));
        const JobId id = m_sending->job.id;
        if (ended.fault != fax::SendFault::None) {
            m_sending.reset();
            Q_EMIT finished(id, Outcome::Failed,
                            FaxText::fault(ended.fault, page + 1, toQString(ended.reason)));
        } else if (const QString detail = remarks(ended); ended.confirmed && !m_sending->unconfirmed) {
            m_sending.reset();
            Q_EMIT finished(id, Outcome::Confirmed, detail);
        } else {
            if (m_sending->stalled)
                Q_EMIT alarmed(stallRemark());
            // It stays in m_sending meanwhile, so that a line lost now still sends it again.
            m_departures.await(id, [this, end = m_port->written()] { return m_port->hasLeft(end); }, detail);
        }
    }

    static QString stallRemark() {
        return FaxText::tr(
            "The line stalled each time that a fax was sent, so the far end may lack pages of it.");
    }

    [[nodiscard]] QString remarks(const fax::SendEnded& ended) const {
        QStringList sentences;
        if (ended.mode != documents::modeFromJson(m_sending->job.details))
            sentences << FaxText::tr("It went in the nearest mode that both ends allow: %1.")
                             .arg(toQString(fax::describe(ended.mode)));
        if (m_sending->done > 0)
            sentences << FaxText::tr("It went in parts: from page %1 on, the far end has it as another fax.")
                             .arg(m_sending->done + 1);
        if (m_sending->flawed > 0)
            sentences << FaxText::tr("The far end received page %1 with errors.").arg(m_sending->flawed);
        if (m_sending->stalled && !ended.confirmed)
            sentences << stallRemark();
        return sentences.join(u' ');
    }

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

    QList<Queued> m_queue;
    std::optional<Sending> m_sending;
    Departures m_departures{*this, [this](JobId) { m_sending.reset(); }};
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
