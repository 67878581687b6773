#include "core/protocols/47001/delivery/tracking.h"

namespace wilco::delivery {

Tracking Tracking::start(const Terms& terms) {
    return {.terms = terms, .retriesLeft = terms.retries, .deadline = terms.perishes};
}

void Tracking::transmitted(UtcTime now) {
    ++transmissions;
    if (!queued)
        return; // The answer overtook the link's report.
    queued = false;
    if (state == State::Queued)
        state = State::Sent;
    deadline.reset();
    if (awaitsReceipt())
        deadline = now + terms.timeout;
    else if (awaitsOperator())
        deadline = now + terms.replyTimeout;
}

void Tracking::linkFailed() {
    ++transmissions;
    if (queued)
        end(State::Failed);
}

bool Tracking::interrupted(UtcTime now) {
    if (!queued || !terms.requests.machine || retriesLeft == 0 || state > State::Sent)
        return false;
    ++transmissions;
    queued = false; // It has not been sent, so its state stays.
    deadline = now + terms.timeout;
    return true;
}

bool Tracking::answered(const Heard& answer, UtcTime now) {
    const auto said = [this] {
        Heard current = answers.verdict().value_or(Verdict()).current;
        return std::tuple(current.state, std::move(current.reason), std::move(current.amplification));
    };
    const auto before = said();
    answers.add(answer);
    const auto after = said();
    const bool news = after != before || std::get<State>(after) != state;
    if (!news && !queued)
        return false;
    // "Any Application layer acknowledgment precludes message retransmission" (5.7.5.4).
    state = std::get<State>(after);
    queued = false;
    deadline = awaitsOperator() ? std::optional(now + terms.replyTimeout) : std::nullopt;
    return news;
}

Lapse Tracking::tick(UtcTime now) {
    if (!deadline || now < *deadline)
        return Lapse::None;
    if (!queued && !awaitsReceipt()) {
        deadline.reset();
        return Lapse::Overdue;
    }
    if (!queued && retriesLeft == 0) {
        end(State::TimedOut);
        return Lapse::TimedOut;
    }
    if (terms.perishes && now >= *terms.perishes) {
        end(State::Expired);
        return Lapse::Expired;
    }
    --retriesLeft;
    enqueue();
    return Lapse::Retransmit;
}

bool Tracking::canRetry() const {
    return !queued && (open() || state == State::Sent || (isSetback(state) && state != State::Cantco));
}

void Tracking::retry() {
    if (isSetback(state)) {
        state = State::Queued;
        retriesLeft = terms.retries;
        answers = {}; // What answers this transmission is newer than they are, with a DTG or without.
    }
    enqueue();
}

void Tracking::cancel() {
    if (state == State::Received || state == State::Oprack)
        terms.requests = {}; // It did arrive; only the wait for the operator is given up.
    end(State::Cancelled);
}

bool Tracking::open() const {
    return queued || awaitsReceipt() || awaitsOperator();
}

bool Tracking::awaitsReceipt() const {
    return (state == State::Sent || (state == State::Queued && !queued)) && terms.requests.machine;
}

bool Tracking::awaitsOperator() const {
    if (state == State::Sent || state == State::Received)
        return terms.requests.operatorAck || terms.requests.reply;
    return state == State::Oprack && terms.requests.reply;
}

void Tracking::enqueue() {
    queued = true;
    deadline = terms.perishes;
}

void Tracking::end(State last) {
    // What the recipient has said stays true, whatever becomes of a repeat.
    if (state == State::Queued || state == State::Sent)
        state = last;
    queued = false;
    deadline.reset();
}

} // namespace wilco::delivery
