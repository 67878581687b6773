#pragma once

#include "core/links/link.h"
#include "core/protocols/47001/pacing/transport.h"

#include <QCoreApplication>
#include <QTimer>

#include <functional>

namespace wilco::links {

/// Tells the station and the operator how a link's segmented transfers fare.
class TransferReports {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Transfers)
public:
    /// No progress is reported for a job while `isHeld` says that its segments have not left.
    TransferReports(Link& link, const pacing::Transport& transport, int requestRetries,
                    std::function<bool(JobId)> isHeld = {});

    void segmentsWent();
    /// Says nothing of SentToAll, which is for Departures.
    void finished(JobId id, segments::Sender::Outcome outcome);
    /// A line for the log, unless there have been too many of late.
    void note(const QString& text);

    /// Empty unless a far end does not answer.
    [[nodiscard]] QString obstacle() const;
    /// Empty unless segments are arriving.
    [[nodiscard]] QString incoming() const;
    static QString waitingForAirtime(int rate);

private:
    void reportProgress();

    Link& m_link;
    const pacing::Transport& m_transport;
    int m_requestRetries;
    std::function<bool(JobId)> m_isHeld;
    QTimer m_progress;
    Instant m_notesSince;
    int m_notes = 0;
};

} // namespace wilco::links
