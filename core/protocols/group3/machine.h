#pragma once

#include "core/base/markings.h"
#include "core/protocols/group3/call.h"

#include <list>
#include <random>
#include <variant>

struct modem_connect_tones_rx_state_s;

namespace wilco::group3 {

inline constexpr int usualRetries = 5;

using DocumentId = std::int64_t;

/// The far end hears no confirmation of it until Machine::stored().
struct PageArrived {
    ReceivedPage received;
    CallStatus call;
};

struct Answered {
    CallStatus call;
};

/// A call for a document is over.
struct Called {
    DocumentId id = 0;
    CallStatus call;
    /// Over all its calls.
    int confirmed = 0;
    int pages = 0;
    bool willRetry = false;
    /// In this call or an earlier one.
    bool fellBack = false;
};

using Event = std::variant<PageArrived, Answered, Called, ControlFrame>;

/// A fax machine on a circuit that is always connected. With no dialling, it calls by sending CNG and answers
/// when it hears one, or is told to. Its time is the audio that it sends.
class Machine {
public:
    struct Document {
        DocumentId id = 0;
        Precedence precedence = Precedence::Routine;
        int pages = 0;
        PageSource source;
        /// If those are fine: the same pages, for a machine that has only standard resolution.
        PageSource standardSource;
        bool fellBack = false;
        int confirmed = 0;
        int failures = 0;
    };

    /// `retries` counts further calls after one that confirmed no page. The seed must differ from the far
    /// end's.
    Machine(CallSettings settings, int retries, std::uint64_t seed);

    void submit(Document document);
    /// Takes a document back with no event, hanging up if it is being sent.
    void withdraw(DocumentId id);

    /// No call is under way, or only one of its own that nothing has answered.
    [[nodiscard]] bool canAnswer() const;
    /// Answers a caller whose CNG does not get through. A call of its own waits, at no cost in retries.
    void answerNow();

    void hear(Audio audio);
    /// The next packetSamples for the circuit.
    Samples speak();

    /// The verdict on the last PageArrived. If it was not stored, the call ends with the page unconfirmed.
    void stored(bool safely);

    /// While the circuit is dead, an unanswered call uses up no retry.
    void setCircuitAlive(bool alive) { m_circuitAlive = alive; }

    std::vector<Event> takeEvents();
    [[nodiscard]] const Call* call() const { return m_call.get(); }
    /// The document of the call in progress.
    [[nodiscard]] const Document* sending() const { return m_sending; }
    [[nodiscard]] std::size_t queued() const { return m_queue.size(); }

private:
    bool hearsCallingTone(const Audio& audio);
    void placeCall();
    void collect();
    void finish(const CallStatus& status);
    Duration randomTime(int fromSeconds, int toSeconds);

    CallSettings m_settings;
    int m_retries;
    std::mt19937_64 m_random;
    std::unique_ptr<modem_connect_tones_rx_state_s, int (*)(modem_connect_tones_rx_state_s*)> m_toneDetector;
    std::list<Document> m_queue;
    std::unique_ptr<Call> m_call;
    Document* m_sending = nullptr;
    std::vector<Event> m_events;
    Instant m_now;
    Instant m_nextCall;
    Deadline m_giveWay;
    bool m_storing = false;
    bool m_circuitAlive = true;
};

} // namespace wilco::group3
