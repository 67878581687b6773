#include "core/links/modevi/modevi_link.h"

#include "core/io/ports/pacer.h"
#include "core/links/line_condition.h"
#include "core/links/link.h"
#include "core/links/modevi/modevi_monitor.h"
#include "core/links/modevi/modevi_text.h"
#include "core/links/modevi/modevi_traffic.h"
#include "core/links/stream/stall.h"
#include "core/links/stream/stream_options.h"
#include "core/protocols/modevi/dissect.h"

#include <QDateTime>

namespace wilco::links {
namespace {

constexpr qsizetype maxAlarmHistory = 50;
constexpr Duration progressInterval = std::chrono::milliseconds(300);
/// A far terminal always sends at least SYN (5.8.1.11).
constexpr Duration maxSilence = std::chrono::seconds(10);
/// An alarm of the line lasts until the station has seen it, and a line that flickers makes only one.
constexpr Duration shortestTrouble = std::chrono::seconds(2);

class ModeViLink final : public Link {
public:
    explicit ModeViLink(const QJsonObject& options)
        : m_options(options),
          m_settings{.rate = streamEndpoint(options).value_or(ports::Endpoint{}).usableRate(),
                     .groupBlocks = options[u"group"].toString().toInt(),
                     .adaptive = !options[u"fixed-blocks"].toBool(),
                     .retries = options[u"message-retries"].toInt()},
          m_terminal(m_settings) {}

    Result<> open() override {
        m_port = WILCO_TRY(ports::StreamPort::create(WILCO_TRY(streamEndpoint(m_options))));
        connect(m_port.get(), &ports::StreamPort::received, this, [this](const QByteArray& octets) {
            m_lastHeard = steadyNow();
            m_terminal.receive(asOctets(octets), m_lastHeard);
            handleEvents();
        });
        connect(m_port.get(), &ports::StreamPort::upChanged, this, [this](bool up) {
            m_established = false;
            if (up)
                m_terminal.lineRestored();
        });
        WILCO_TRY(m_port->open());
        m_pacer = std::make_unique<ports::Pacer>(*m_port);
        m_pacer->start([this](std::size_t count) { return transmit(count); });
        m_stallCheck.callOnTimeout(this, [this] {
            // Without CTS the link is down, which has an alarm of its own.
            const bool waiting = m_terminal.transmitter().queued() > 0 && m_port->clearToSend();
            m_stall.watch(*m_pacer, waiting);
            if (steadyNow() - m_lineAlarmTime > shortestTrouble && trafficFlows())
                m_lineAlarm.clear();
        });
        m_stallCheck.start(std::chrono::seconds(1));
        return {};
    }

    void submit(const Job& job) override {
        if (Result<modevi::Message> message = toModeViMessage(job))
            m_terminal.submit(static_cast<modevi::MessageId>(job.id), job.precedence, std::move(*message));
        else
            Q_EMIT finished(job.id, Outcome::Failed, toQString(message.error().message));
    }

    void cancel(JobId id) override { m_terminal.withdraw(static_cast<modevi::MessageId>(id)); }

    [[nodiscard]] LinkStatus status() const override {
        const modevi::Transmitter& transmitter = m_terminal.transmitter();
        const QString trouble = troubleWords();
        const QString stall = m_pacer ? StallWatch::words(*m_pacer, *m_port) : QString();
        const QString obstacle = trouble.isEmpty() ? stall : trouble;
        ModeViMonitor monitor = m_monitor;
        monitor.groupBlocks = m_settings.groupBlocks;
        const bool connected = m_port && m_port->isUp();
        const QString noLine = ModeViText::tr("No line");
        monitor.sending = {connected ? ModeViText::sending(transmitter) : noLine,
                           ModeViText::letters(transmitter.blockMap())};
        monitor.receiving = {connected ? ModeViText::receiving(m_terminal) : noLine,
                             ModeViText::letters(m_terminal.receiver().blockMap())};
        LinkStatus status{.state = trouble.isEmpty() ? LinkState::Up : LinkState::Down,
                          .words = obstacle.isEmpty() ? activityWords() : obstacle,
                          .metrics = ModeViText::metricsOf(m_terminal),
                          .monitor = monitor.toJson()};
        LineCondition{trouble.isEmpty(), m_stall.trouble().isEmpty() ? m_lineAlarm : m_stall.trouble()}.addTo(
            status.monitor);
        if (transmitter.queued() > 0 && !obstacle.isEmpty())
            status.waiting = obstacle;
        else if (transmitter.queued() > 0 && (transmitter.isHeld() || !transmitter.progress()))
            status.waiting = monitor.sending.words;
        return status;
    }

private:
    /// Why traffic cannot flow, or nothing if it can.
    [[nodiscard]] QString troubleWords() const {
        if (!m_port)
            return ModeViText::tr("Closed.");
        if (!m_port->clearToSend())
            return m_port->stateText();
        if (!m_established)
            return ModeViText::tr("No Mode VI terminal has answered yet. %1").arg(m_port->stateText());
        if (steadyNow() - m_lastHeard > maxSilence)
            return ModeViText::tr("The far end has fallen silent.");
        if (!m_terminal.framer().synchronised())
            return ModeViText::tr("Character sync is lost: the line is cut, or very noisy.");
        return {};
    }

    [[nodiscard]] QString activityWords() const {
        return m_terminal.receiver().state() == modevi::ReceiveState::Receiving
                   ? ModeViText::tr("Receiving a message. %1").arg(m_port->stateText())
                   : m_port->stateText();
    }

    /// Whether all that an alarm of the line can tell of has ended.
    [[nodiscard]] bool trafficFlows() const {
        const modevi::Transmitter& transmitter = m_terminal.transmitter();
        if (!troubleWords().isEmpty() || transmitter.isHeld() ||
            m_terminal.receiver().state() == modevi::ReceiveState::Rejecting)
            return false;
        if (transmitter.state() == modevi::SendState::Idle)
            return transmitter.queued() == 0;
        const std::optional<modevi::Progress> progress = transmitter.progress();
        return transmitter.state() == modevi::SendState::Sending && progress && progress->acknowledged > 0;
    }

    Octets transmit(std::size_t count) {
        const Instant now = steadyNow();
        m_terminal.setTracing(capturing());
        m_terminal.setBusy(congested());
        Octets octets = m_terminal.transmit(count, now);
        m_established = m_established || m_terminal.transmitter().state() != modevi::SendState::Establishing;
        handleEvents();
        reportProgress(now);
        return octets;
    }

    void reportProgress(Instant now) {
        const std::optional<modevi::Progress> progress = m_terminal.transmitter().progress();
        if (!progress || now < m_nextProgress)
            return;
        m_nextProgress = now + progressInterval;
        QString words = ModeViText::tr("%1 of %2 characters acknowledged")
                            .arg(progress->acknowledged)
                            .arg(progress->characters);
        if (progress->attempt > 1)
            words = ModeViText::tr("Try %1: %2").arg(progress->attempt).arg(words);
        Q_EMIT progressed(JobId{progress->id},
                          static_cast<double>(progress->acknowledged) /
                              std::max(1.0, static_cast<double>(progress->characters)),
                          words);
    }

    void settled(ArrivalId /*id*/, bool stored) override { m_terminal.stored(stored, steadyNow()); }

    void handleEvents() {
        for (const modevi::Event& event : m_terminal.takeEvents())
            std::visit([this](const auto& happened) { handle(happened); }, event);
    }

    void handle(const modevi::Received& received) {
        Result<Arrival> arrival = toArrival(received.message);
        if (arrival) {
            deliver(std::move(*arrival));
            return;
        }
        raise(toQString(arrival.error().message));
        m_terminal.stored(false, steadyNow());
    }

    void handle(const modevi::Delivered& delivered) {
        m_monitor.seconds = toSeconds(delivered.elapsed);
        m_monitor.theoreticalSeconds = toSeconds(delivered.theoretical);
        Q_EMIT finished(JobId{delivered.id}, Outcome::Confirmed, {});
    }

    void handle(const modevi::Interrupted& interrupted) {
        const QString cause = ModeViText::of(interrupted.cause);
        if (!interrupted.willRetry) {
            const QString words = ModeViText::tr("%1 No retry is left.").arg(cause);
            remember(words);
            Q_EMIT finished(JobId{interrupted.id}, Outcome::Failed, words);
            return;
        }
        const QString words = ModeViText::tr("%1 The message will be sent again.").arg(cause);
        Q_EMIT noted(words);
        Q_EMIT progressed(JobId{interrupted.id}, 0, words);
    }

    void handle(modevi::Rejection cause) {
        if (cause == modevi::Rejection::NotEstablished || cause == modevi::Rejection::ConflictingBlock)
            Q_EMIT noted(ModeViText::of(cause));
        else
            raise(ModeViText::of(cause));
    }

    /// A cut line brings several of the standard's alarms in turn. The operator gets them as one.
    void handle(modevi::Alarm alarm) {
        if (alarm == modevi::Alarm::FlashSelect)
            return raise(ModeViText::of(alarm));
        m_lineAlarm = ModeViText::of(alarm);
        m_lineAlarmTime = steadyNow();
        remember(m_lineAlarm);
    }

    void handle(const modevi::Traced& frame) {
        capture({.direction = frame.outgoing ? Direction::Out : Direction::In,
                 .octets = toByteArray(frame.octets),
                 .summary = toQString(modevi::summarise(frame)),
                 .dissect = modevi::dissect});
    }

    void raise(const QString& text) {
        remember(text);
        Q_EMIT alarmed(text);
    }

    void remember(const QString& text) {
        m_monitor.alarms.prepend(QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + u"  "_qs + text);
        m_monitor.alarms.resize(std::min(m_monitor.alarms.size(), maxAlarmHistory));
    }

    QJsonObject m_options;
    modevi::Settings m_settings;
    modevi::Terminal m_terminal;
    ModeViMonitor m_monitor;
    std::unique_ptr<ports::StreamPort> m_port;
    std::unique_ptr<ports::Pacer> m_pacer;
    StallWatch m_stall;
    QTimer m_stallCheck{this};
    QString m_lineAlarm;
    Instant m_lineAlarmTime;
    Instant m_lastHeard;
    Instant m_nextProgress;
    /// The far terminal has answered since the port came up.
    bool m_established = false;
};

QList<Option> modeViOptions() {
    const modevi::Settings usual;
    QStringList sizes;
    for (const int size : modevi::groupSizes)
        sizes += QString::number(size);
    return streamOptions(usual.rate) +
           QList<Option>{
               {.key = u"group"_qs,
                .type = Option::Type::Choice,
                .label = ModeViText::tr("Blocks in a group"),
                .help = ModeViText::tr("The same at both ends. Larger groups suit longer delays."),
                .fallback = QString::number(usual.groupBlocks),
                .choices = sizes},
               {.key = u"fixed-blocks"_qs,
                .type = Option::Type::Flag,
                .label = ModeViText::tr("Fixed blocks"),
                .help = ModeViText::tr("Keep blocks at 80 characters, however noisy the line."),
                .fallback = false,
                .advanced = true},
               {.key = u"message-retries"_qs,
                .type = Option::Type::Integer,
                .label = ModeViText::tr("Retries of a cancelled message"),
                .help = ModeViText::tr(
                    "How often a cancelled or rejected message is sent again before it fails."),
                .fallback = usual.retries,
                .maximum = 20,
                .advanced = true},
           };
}

/// A block frames 80 characters with 4 more, and binary data has 7 bits in a character.
Duration modeViAirtime(const QJsonObject& options, Content content, qint64 octets) {
    const double characters =
        static_cast<double>(octets) * (content == Content::PlainText ? 1.0 : 8.0 / 7) * 84 / 80;
    return fromSeconds(characters * 8 / options[u"rate"].toDouble());
}

} // namespace

LinkType modeviLinkType() {
    return {
        .protocol = u"modevi"_qs,
        .title = ModeViText::tr("Mode VI (MIL-STD-188-174)"),
        .carries = {Content::Pdu, Content::PlainText, Content::File, Content::Tape},
        // The next message is at hand when the last VT comes.
        .window = 2,
        .options = modeViOptions(),
        .metrics = ModeViText::metrics(),
        .check = [](const QJsonObject& options) { return streamEndpoint(options).map([](const auto&) {}); },
        .create = [](const LinkSettings& settings, const QString&) -> std::unique_ptr<Link> {
            return std::make_unique<ModeViLink>(settings.options);
        },
        .accepts = [](const Job& job) { return toModeViMessage(job).map([](const auto&) {}); },
        .airtime = modeViAirtime,
        .monitorsBlocks = true};
}

} // namespace wilco::links
