#include "core/links/group3/group3_link.h"

#include "core/base/text/ascii.h"
#include "core/io/documents/parts.h"
#include "core/links/answerable.h"
#include "core/links/group3/group3_text.h"
#include "core/links/group3/rtp_port.h"
#include "core/links/line_condition.h"
#include "core/links/link.h"
#include "core/protocols/group3/machine.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTimer>
#include <QUuid>

namespace wilco::links {
namespace {

constexpr Duration packetTime = static_cast<std::int64_t>(group3::packetSamples) * group3::sampleTime;
/// A link that was held up for longer does not send the audio that it missed.
constexpr Duration maxAudioBacklog = std::chrono::milliseconds(500);

/// Group 3 is black and white on 1728 pels; every machine takes standard, and nearly every one fine.
fax::Mode group3Mode(fax::Resolution wanted) {
    return {.resolution = std::clamp(wanted, fax::Resolution::Medium, fax::Resolution::High)};
}

Result<> checkGroup3Job(const Job& job) {
    if (job.content != Content::Fax || job.parts.isEmpty() || job.parts.size() > group3::maxCallPages)
        return failWith(
            ErrorCode::Invalid,
            Group3Text::tr("A Group 3 call carries a fax of 1 to %1 pages.").arg(group3::maxCallPages));
    return {};
}

class Group3Link final : public Link, public Answerable {
public:
    Group3Link(const QJsonObject& options, const QString& station)
        : m_port(options),
          m_machine({text::transliterate(options[u"ident"].toString(station).toStdString()).ascii,
                     options[u"ecm"].toString() == u"on", options[u"max-speed"].toString().toInt(),
                     !options[u"standard-only"].toBool()},
                    options[u"call-retries"].toInt(), QRandomGenerator::system()->generate64()) {}

    Result<> open() override {
        WILCO_TRY(m_port.open());
        m_nextPacket = steadyNow();
        m_tick.setTimerType(Qt::PreciseTimer);
        m_tick.callOnTimeout(this, [this] { tick(); });
        m_tick.start(std::chrono::duration_cast<std::chrono::milliseconds>(packetTime));
        return {};
    }

    void submit(const Job& job) override {
        if (const Result<> fit = checkGroup3Job(job); !fit) {
            Q_EMIT finished(job.id, Outcome::Failed, toQString(fit.error().message));
            return;
        }
        const fax::Mode mode = group3Mode(documents::modeFromJson(job.details).resolution);
        const auto pagesIn = [&job](const fax::Mode& wanted) -> group3::PageSource {
            return [parts = job.parts, wanted](int index) { return documents::toPage(parts[index], wanted); };
        };
        const fax::Mode standard = group3Mode(fax::Resolution::Medium);
        m_machine.submit({.id = static_cast<group3::DocumentId>(job.id),
                          .precedence = job.precedence,
                          .pages = static_cast<int>(job.parts.size()),
                          .source = pagesIn(mode),
                          .standardSource = mode == standard ? group3::PageSource() : pagesIn(standard)});
    }

    void answerNow() override {
        Q_EMIT noted(m_machine.canAnswer() ? Group3Text::tr("Answering, as the operator asked.")
                                           : Group3Text::tr("Not answered: a call is already under way."));
        m_answeredByHand = m_answeredByHand || m_machine.canAnswer();
        m_machine.answerNow();
        m_progress.clear();
    }

    void cancel(JobId id) override {
        m_machine.withdraw(static_cast<group3::DocumentId>(id));
        handleEvents();
    }

    [[nodiscard]] LinkStatus status() const override {
        const Instant now = steadyNow();
        const group3::Call* call = m_machine.call();
        const bool up = isUp(now);
        LinkStatus status{.state = up ? LinkState::Up : LinkState::Down,
                          .words = call && (up || m_answeredByHand) ? callWords() : m_port.words(now),
                          .metrics = m_port.metrics()};
        LineCondition{.hearsFarEnd = m_port.hearsPeer(now), .canAnswer = m_machine.canAnswer()}.addTo(
            status.monitor);
        status.metrics.insert(m_totals);
        status.metrics[u"speed"_qs] = call ? call->status().speed : 0;
        if (up && m_machine.queued() > 0 && !m_machine.sending())
            status.waiting = call ? Group3Text::tr("The circuit is busy with an incoming call.")
                                  : Group3Text::tr("Pausing between calls.");
        return status;
    }

private:
    [[nodiscard]] bool isUp(Instant now) const {
        const group3::Call* call = m_machine.call();
        // Nothing shows that a call which the operator answered has a caller, until that sends DCS.
        const group3::Phase heardFrom = m_answeredByHand      ? group3::Phase::Training
                                        : m_machine.sending() ? group3::Phase::Negotiating
                                                              : group3::Phase::Connecting;
        return m_port.isUp(now, call && call->status().phase >= heardFrom);
    }

    void noteEnding(const group3::CallStatus& call) {
        if (call.ending == group3::Ending::NoAnswer || call.ending == group3::Ending::FarEndSilent)
            m_port.doubtPeer();
    }

    [[nodiscard]] QString callWords() const {
        const group3::CallStatus& call = m_machine.call()->status();
        const group3::Machine::Document* document = m_machine.sending();
        return Group3Text::progress(call, call.pages + 1 + (document ? document->confirmed : 0),
                                    document ? document->pages : 0);
    }

    void tick() {
        const Instant now = steadyNow();
        for (group3::Audio& audio : m_port.receive(now))
            m_machine.hear(std::move(audio));
        m_machine.setCircuitAlive(isUp(now));
        for (m_nextPacket = std::max(m_nextPacket, now - maxAudioBacklog); m_nextPacket <= now;
             m_nextPacket += packetTime)
            m_port.send(m_machine.speak(), now);
        handleEvents();
        if (const group3::Machine::Document* document = m_machine.sending()) {
            const double fraction =
                1.0 * (document->confirmed + m_machine.call()->status().pages) / document->pages;
            if (const QString words = callWords(); std::exchange(m_progress, words) != words)
                Q_EMIT progressed(JobId{document->id}, fraction, words);
        }
    }

    void settled(ArrivalId id, bool stored) override {
        if (id == m_page)
            m_machine.stored(stored);
        handleEvents();
    }

    void handleEvents() {
        for (const group3::Event& event : m_machine.takeEvents())
            std::visit([this](const auto& happened) { handle(happened); }, event);
    }

    [[nodiscard]] Arrival arrivalFrom(const group3::CallStatus& call) const {
        return {.content = Content::Fax,
                .details = {{u"speed"_qs, call.speed}, {u"ecm"_qs, call.ecm}},
                .sender = toQString(text::visible(call.farIdentifier)),
                .document = m_document};
    }

    void handle(const group3::PageArrived& arrived) {
        if (m_document.isEmpty())
            m_document = QUuid::createUuid().toString(QUuid::WithoutBraces);
        const fax::Page& page = arrived.received.page;
        Arrival arrival = arrivalFrom(arrived.call);
        arrival.more = true;
        arrival.details[u"resolution"] = toQString(
            fax::alike(page.dpi(), fax::Mode().dpi()) ? fax::Resolution::Medium : fax::Resolution::High);
        arrival.parts = {documents::toPart(page)};
        arrival.parts[0].details[u"concealed"] = arrived.received.badRows;
        if (const QString problem = Group3Text::problem(arrived.received, ++m_pagesFiled);
            !problem.isEmpty()) {
            arrival.parts[0].details[u"problem"] = problem;
            m_problem = m_problem.isEmpty() ? problem : m_problem;
        }
        if (!m_problem.isEmpty())
            arrival.details[u"problem"] = m_problem;
        m_totals[u"pages_in"_qs] += 1;
        m_totals[u"concealed_lines"_qs] += arrived.received.badRows;
        m_page = deliver(std::move(arrival));
    }

    void handle(const group3::Answered& answered) {
        if (!std::exchange(m_answeredByHand, false) || answered.call.speed > 0)
            noteEnding(answered.call);
        const bool complete = answered.call.ending == group3::Ending::Complete;
        const QString ending = Group3Text::ending(answered.call);
        if (m_document.isEmpty()) {
            Q_EMIT noted(Group3Text::tr("An incoming call brought no page. %1").arg(ending));
            return;
        }
        Arrival arrival = arrivalFrom(answered.call);
        QString problem = std::exchange(m_problem, {});
        if (!complete)
            problem += u' ' + Group3Text::tr("The call broke off, so pages may be missing. %1").arg(ending);
        if (!problem.isEmpty())
            arrival.details[u"problem"] = problem.trimmed();
        m_document.clear();
        m_pagesFiled = 0;
        deliver(std::move(arrival));
    }

    void handle(const group3::Called& called) {
        noteEnding(called.call);
        m_progress.clear();
        m_totals[u"pages_out"_qs] += called.call.pages;
        m_totals[metric::retransmissions] += called.call.repeats + (called.willRetry ? 1 : 0);
        const QString count =
            Group3Text::tr("Pages confirmed: %1 of %2").arg(called.confirmed).arg(called.pages);
        const JobId id{called.id};
        if (called.call.fellBack)
            Q_EMIT noted(Group3Text::fellBack());
        const QString lowered = called.fellBack ? u' ' + Group3Text::fellBack() : QString();
        if (called.confirmed == called.pages) {
            const QString speed = Group3Text::speed(called.call);
            const QString far = toQString(text::visible(called.call.farIdentifier));
            Q_EMIT finished(id, Outcome::Confirmed,
                            (far.isEmpty() ? Group3Text::tr("%1, at %2.").arg(count, speed)
                                           : Group3Text::tr("%1, at %2, by \"%3\".").arg(count, speed, far)) +
                                lowered);
        } else if (called.willRetry) {
            const QString words =
                Group3Text::tr("%1 %2. Calling again shortly.").arg(Group3Text::ending(called.call), count);
            Q_EMIT progressed(id, 1.0 * called.confirmed / called.pages, words);
            Q_EMIT noted(words);
        } else {
            Q_EMIT finished(id, Outcome::Failed,
                            Group3Text::tr("%1 %2.").arg(Group3Text::ending(called.call), count) + lowered);
        }
    }

    void handle(const group3::ControlFrame& frame) {
        if (capturing())
            capture({.direction = frame.outgoing ? Direction::Out : Direction::In,
                     .octets = toByteArray(frame.octets),
                     .summary = toQString(group3::summarise(frame.octets)),
                     .dissect = group3::dissect});
    }

    RtpPort m_port;
    group3::Machine m_machine;
    QTimer m_tick;
    Instant m_nextPacket;
    QString m_progress;
    bool m_answeredByHand = false;
    /// Of the incoming call, once it has brought a page.
    QString m_document;
    int m_pagesFiled = 0;
    /// Its first; each arrival replaces the message's problem, so it is repeated to the end.
    QString m_problem;
    ArrivalId m_page{};
    QMap<QString, double> m_totals;
};

Result<> checkGroup3Options(const QJsonObject& options) {
    const RtpPort::Address local = WILCO_TRY(RtpPort::addressOf(options, u"listen"_qs));
    const RtpPort::Address peer = WILCO_TRY(RtpPort::addressOf(options, u"peer"_qs));
    const bool named = !local.name.isEmpty() || !peer.name.isEmpty();
    if (named ? local.text == peer.text
              : local.host.protocol() != peer.host.protocol() ||
                    (local.host == peer.host && local.port == peer.port))
        return failWith(
            ErrorCode::Invalid,
            Group3Text::tr("\"listen\" and \"peer\" must differ, and both be IPv4 or both IPv6."));
    if (!options[u"ident"].toString().contains(QRegularExpression(uR"(\A[ -~]{0,20}\z)"_qs)))
        return failWith(ErrorCode::Invalid,
                        Group3Text::tr("A station identifier is at most 20 ASCII characters."));
    return {};
}

} // namespace

LinkType group3LinkType() {
    return {.protocol = u"group3"_qs,
            .title = Group3Text::tr("Group 3 fax over RTP (ITU-T T.30)"),
            .carries = {Content::Fax},
            .options = Group3Text::options(),
            .metrics = Group3Text::metrics(),
            .check = checkGroup3Options,
            .create = [](const LinkSettings& settings, const QString& station) -> std::unique_ptr<Link> {
                return std::make_unique<Group3Link>(settings.options, station);
            },
            .accepts = checkGroup3Job};
}

} // namespace wilco::links
