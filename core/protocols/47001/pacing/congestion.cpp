#include "core/protocols/47001/pacing/congestion.h"

#include <algorithm>

namespace wilco::pacing {
namespace {

/// What was measured so long ago says nothing of the channel now.
constexpr std::chrono::seconds measurementLife{120};
constexpr std::size_t maxQuestions = 512;
/// For the far end to store a message.
constexpr std::chrono::milliseconds shortestFiling{30};
constexpr std::chrono::milliseconds longestFiling{250};
/// A first answer may have to wait while so many other stations each send a datagram.
constexpr int stationsAllowedFor = 8;
constexpr int maxCredit = 64;
constexpr int maxTimeoutDoublings = 3;

Duration scaled(Duration duration, double factor) {
    return fromSeconds(toSeconds(duration) * factor);
}

} // namespace

void Congestion::noteAirtime(Duration airtime) {
    m_usualAirtime = std::max(airtime, m_usualAirtime * 15 / 16);
}

void Congestion::asked(Question question) {
    forgetOld(question.begins);
    Path& path = m_paths[question.host];
    // After a pause a silent host gets the benefit of the doubt again.
    if (!path.waitingSince || question.begins - path.lastAsked > 2 * silentAfter(path))
        path.waitingSince = question.leaves;
    path.lastAsked = question.leaves;
    path.lastPrecedence = question.precedence;
    m_unansweredSince = m_unansweredSince.value_or(question.leaves);
    m_questions.push_back(std::move(question));
}

void Congestion::askedAgain(std::uint16_t serial) {
    Path* path = nullptr;
    for (Question& question : m_questions) {
        if (!question.stamp && question.serial == serial) {
            question.repeated = true;
            path = &m_paths[question.host];
        }
    }
    if (path)
        path->timeouts = std::min(path->timeouts + 1, maxTimeoutDoublings);
}

void Congestion::answered(const header::Response& response, Instant began) {
    const auto found = std::find_if(m_questions.rbegin(), m_questions.rend(), [&](const Question& question) {
        return question.stamp == response.stamp;
    });
    if (found != m_questions.rend())
        settle(std::prev(found.base()),
               response.receipt == header::Receipt::MachineReceipt ? Deadline(began) : Deadline());
}

void Congestion::answered(const segments::Segment& ack, Instant began) {
    const bool complete = ack.type == segments::Type::CompleteAck;
    if (!complete && ack.type != segments::Type::PartialAck)
        return;
    const auto found = std::find_if(m_questions.rbegin(), m_questions.rend(), [&](const Question& question) {
        return !question.stamp && question.serial == ack.serial &&
               (complete || question.repeated || ack.acknowledges(question.number));
    });
    if (found != m_questions.rend())
        settle(std::prev(found.base()), began);
}

/// Earlier questions to the same host have been passed, so they are no longer in any queue.
void Congestion::settle(const Place& question, std::optional<Instant> began) {
    const std::string host = question->host;
    if (began && !question->repeated) {
        measure(m_paths[host], std::max(Duration(), *began - question->leaves));
        m_lastAnswer = *began;
    }
    m_unansweredSince.reset();
    const Place end = std::next(question);
    m_questions.erase(
        std::remove_if(m_questions.begin(), end, [&](const Question& other) { return other.host == host; }),
        end);
    restartWaiting(host);
}

void Congestion::measure(Path& path, Duration sample) {
    const Duration quickest = std::min(sample, path.quickest.value_or(sample));
    path.quickest = quickest;
    path.timeouts = 0;
    // A slow first answer may mean a long path or a crowd. Only on a long path does sending more not slow it.
    const bool steady = sample <= quickest + slack() / 2;
    path.delay = std::min(quickest, std::max(m_firstRoundTrip, scaled(path.delay, steady ? 1.5 : 0.5)));
    path.credit = std::clamp(path.credit + (sample <= path.delay + slack() ? 1 : -1), 1, maxCredit);
    const Duration queueing = sample - path.delay;
    m_queueing += (queueing - m_queueing) / (queueing > m_queueing ? 2 : 4);
}

void Congestion::forget(segments::TransferId id) {
    const auto found = std::ranges::find(m_questions, id, &Question::id);
    if (found == m_questions.end())
        return;
    const std::string host = found->host;
    std::erase_if(m_questions, [id](const Question& question) { return question.id == id; });
    restartWaiting(host);
}

void Congestion::restartWaiting(const std::string& host) {
    const auto oldest = std::ranges::find(m_questions, host, &Question::host);
    m_paths[host].waitingSince = oldest == m_questions.end() ? Deadline() : oldest->leaves;
}

void Congestion::forgetOld(Instant now) {
    while (!m_questions.empty() &&
           (m_questions.size() >= maxQuestions || now - m_questions.front().leaves > measurementLife))
        m_questions.pop_front();
    std::erase_if(m_paths,
                  [now](const auto& entry) { return now - entry.second.lastAsked > measurementLife; });
    if (now - m_lastAnswer > measurementLife)
        m_queueing = {};
}

Deadline Congestion::heldUntil(const std::string& host, Precedence precedence, Instant at) const {
    if (const Deadline rest = restOfSilent(pathTo(host), at);
        rest && precedence <= pathTo(host).lastPrecedence)
        return rest;
    Deadline until;
    int overdue = 0;
    int open = 0;
    for (const Question& question : m_questions) {
        const Path& path = pathTo(question.host);
        if (question.precedence < precedence || !path.waitingSince)
            continue;
        const bool crowded = crowdingOf(path) > 1;
        // A host that may be switched off holds up the others only briefly.
        const bool brief = !path.quickest && !crowded && question.host != host;
        // Each question in a row that is not answered doubles the wait.
        const Instant since = brief ? m_unansweredSince.value_or(question.leaves) : *path.waitingSince;
        const Duration wait =
            (brief ? m_firstRoundTrip : lostAfter(path)) + std::max(Duration(), question.leaves - since);
        const Instant lapses = std::min(question.leaves + wait, *path.waitingSince + silentAfter(path));
        if (at >= lapses)
            continue;
        // The receipt of a Flash finds the channel clear.
        if (const Instant back = question.leaves + path.delay + slack();
            question.stamp && question.precedence >= Precedence::Flash && question.precedence > precedence &&
            at < back)
            return back;
        const bool answering = path.quickest && at < *path.waitingSince + lostAfter(path);
        until = earliest(until, Deadline(lapses));
        ++open;
        if (answering && at < overdueAt(question, path))
            continue;
        // On a clear channel one missing answer is more likely lost than late.
        overdue += answering && !crowded ? 1 : 2;
    }
    return overdue >= 2 || (pathTo(host).quickest && open >= pathTo(host).credit) ? until : Deadline();
}

bool Congestion::isInDoubt(const std::string& host, Instant at) const {
    const Path& path = pathTo(host);
    return !path.quickest || (path.waitingSince && at >= *path.waitingSince + path.delay + slack());
}

Duration Congestion::timeout(const std::string& host) const {
    const Path& path = pathTo(host);
    return (path.quickest ? lostAfter(path) : m_firstRoundTrip + m_queueing + slack()) * (1 << path.timeouts);
}

const Congestion::Path& Congestion::pathTo(const std::string& host) const {
    static const Path unknown;
    const auto found = m_paths.find(host);
    return found == m_paths.end() ? unknown : found->second;
}

/// What an answer may take beyond the path's delay on a channel that is ours: it waits for our next datagram.
Duration Congestion::slack() const {
    return m_usualAirtime * 3 / 2 + std::clamp<Duration>(2 * m_usualAirtime, shortestFiling, longestFiling) +
           2 * m_keyUp;
}

double Congestion::crowdingOf(const Path& path) const {
    const double ratio = toSeconds(path.delay + m_queueing) / toSeconds(path.delay + slack());
    return std::max(1.0, ratio * ratio);
}

Duration Congestion::lostAfter(const Path& path) const {
    return path.quickest ? 2 * (path.delay + m_queueing) + slack() : silentAfter(path);
}

Duration Congestion::silentAfter(const Path& path) const {
    return std::max(m_firstRoundTrip + stationsAllowedFor * (m_usualAirtime + m_keyUp),
                    4 * (path.delay + m_queueing));
}

/// A host that has just fallen silent gets one station's share. The longer its silence, the less likely it is
/// that a crowd is the cause.
Deadline Congestion::restOfSilent(const Path& path, Instant at) const {
    if (!path.waitingSince || at < *path.waitingSince + silentAfter(path))
        return {};
    const Duration silence = std::max(silentAfter(path), path.lastAsked - *path.waitingSince);
    const double slowdown = stationsAllowedFor * toSeconds(silentAfter(path)) / toSeconds(silence);
    const Instant until =
        path.lastAsked +
        std::min(silentAfter(path), scaled(m_usualAirtime, std::max(slowdown, crowdingOf(path)) - 1));
    return at < until ? until : Deadline();
}

Instant Congestion::overdueAt(const Question& question, const Path& path) const {
    return question.begins +
           scaled(question.leaves - question.begins + path.delay + slack(), 1 / crowdingOf(path));
}

} // namespace wilco::pacing
