#pragma once

#include "core/base/time.h"
#include "core/protocols/47001/delivery/answer_order.h"
#include "core/protocols/47001/header/pdu.h"

namespace wilco::delivery {

/// 5.7.5.4.
inline constexpr int maxRetries = 3;
inline constexpr std::chrono::seconds minTimeout{5};
inline constexpr std::chrono::seconds maxTimeout{600};

/// What the originator asked for; fixed when the message is queued.
struct Terms {
    header::AckRequest requests;
    int retries = 0;
    std::chrono::seconds timeout = minTimeout;
    /// How long an operator's answer may take before it is overdue.
    std::chrono::seconds replyTimeout = maxTimeout;
    std::optional<UtcTime> perishes;
};

/// What a deadline turned out to mean.
enum class Lapse { None, Retransmit, TimedOut, Expired, Overdue };

/// The originator's side of 5.7.5.3 and 5.7.5.4, for one recipient. All of it is stored, so that a restart
/// resumes the timers.
struct Tracking {
    Terms terms;
    State state = State::Queued;
    /// A transmission is owed: the first, or a repeat.
    bool queued = true;
    int transmissions = 0;
    int retriesLeft = 0;
    std::optional<UtcTime> deadline;
    /// Since it was queued, or was retried after a setback.
    Answers answers;

    static Tracking start(const Terms& terms);

    /// The link has sent the last octet; the timer starts here, not while the message waits its turn.
    void transmitted(UtcTime now);
    void linkFailed();
    /// The far end broke the transfer off. False, and unchanged, if no retransmission is left to repair that.
    bool interrupted(UtcTime now);
    /// False if it changes neither the state nor its reason.
    bool answered(const Heard& answer, UtcTime now);
    /// The recipient does not read this revision. That names no message, so any real answer overrules it.
    void revisionRefused() { end(State::Cantpro); }
    Lapse tick(UtcTime now);

    [[nodiscard]] bool canRetry() const;
    void retry();
    void cancel();

    /// Something is still to be sent, or a requested answer is still to come.
    [[nodiscard]] bool open() const;
    /// The deadline is that of a retransmission, or of the alarm after the last.
    [[nodiscard]] bool awaitsReceipt() const;

private:
    [[nodiscard]] bool awaitsOperator() const;
    void enqueue();
    void end(State last);
};

} // namespace wilco::delivery
