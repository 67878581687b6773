#include "core/links/transfers/transfer_reports.h"

namespace wilco::links {
namespace {

constexpr std::chrono::milliseconds progressInterval{250};
/// A flood must not fill the log.
constexpr int maxNotesPerMinute = 10;

} // namespace

TransferReports::TransferReports(Link& link, const pacing::Transport& transport, int requestRetries,
                                 std::function<bool(JobId)> isHeld)
    : m_link(link), m_transport(transport), m_requestRetries(requestRetries), m_isHeld(std::move(isHeld)) {
    m_progress.setSingleShot(true);
    m_progress.callOnTimeout(&link, [this] { reportProgress(); });
}

void TransferReports::segmentsWent() {
    if (!m_progress.isActive())
        m_progress.start(progressInterval);
}

void TransferReports::finished(JobId id, segments::Sender::Outcome outcome) {
    using Ending = segments::Sender::Outcome;
    switch (outcome) {
    case Ending::Confirmed: Q_EMIT m_link.finished(id, Outcome::Confirmed, {}); break;
    case Ending::SentToAll: break;
    case Ending::NoAnswer:
        Q_EMIT m_link.finished(id, Outcome::Failed, tr("The far end does not acknowledge segments."));
        break;
    // A receiver that has forgotten a transfer asks for it all again, which can use up the retries.
    case Ending::SegmentLost:
        Q_EMIT m_link.finished(id, Outcome::Interrupted, tr("A segment was lost on every try."));
        break;
    case Ending::Aborted:
        Q_EMIT m_link.finished(id, Outcome::Interrupted, tr("The far end aborted the transfer."));
        break;
    }
}

void TransferReports::note(const QString& text) {
    if (const Instant now = steadyNow(); now - m_notesSince > std::chrono::minutes(1)) {
        m_notesSince = now;
        m_notes = 0;
    }
    if (m_notes < maxNotesPerMinute) {
        ++m_notes;
        Q_EMIT m_link.noted(text);
    }
}

QString TransferReports::obstacle() const {
    for (const segments::Sender::Progress& transfer : m_transport.sender().progress())
        if (transfer.unanswered > 0)
            return tr("%1 does not acknowledge segments.").arg(toQString(transfer.host));
    return {};
}

QString TransferReports::incoming() const {
    const auto all = m_transport.receiver().progress();
    if (all.empty())
        return {};
    const auto furthest = std::ranges::max_element(all, {}, &segments::Receiver::Progress::done);
    return tr("Receiving from %1: segment %2 of %3")
        .arg(toQString(furthest->key.host))
        .arg(furthest->done)
        .arg(furthest->total);
}

QString TransferReports::waitingForAirtime(int rate) {
    return tr("Messages wait for their turn on the net of %1 bit/s.").arg(rate);
}

void TransferReports::reportProgress() {
    for (const auto& [id, done, total, unanswered, host] : m_transport.sender().progress()) {
        if (m_isHeld && m_isHeld(JobId{id}))
            continue;
        const QString words = unanswered == 0 ? tr("Segment %1 of %2").arg(done).arg(total)
                                              : tr("Segment %1 of %2; no answer, asking again (%3 of %4)")
                                                    .arg(done)
                                                    .arg(total)
                                                    .arg(unanswered)
                                                    .arg(m_requestRetries);
        Q_EMIT m_link.progressed(JobId{id}, static_cast<double>(done) / static_cast<double>(total), words);
    }
}

} // namespace wilco::links
