#pragma once

#include "core/protocols/modevi/group.h"
#include "core/protocols/modevi/outbox.h"

namespace wilco::modevi {

enum class SendState {
    Establishing, ///< Sending CAN before any message (5.8.1.8a).
    Idle,
    Sending,
    AwaitingVt,
    AwaitingGs,
    Cancelling,
};

struct SendCounters {
    std::uint64_t blocks = 0;
    std::uint64_t retransmissions = 0;
    /// Data characters that were acknowledged.
    std::uint64_t characters = 0;
    std::uint64_t cancellations = 0;
    /// INV sequences from the far end.
    std::uint64_t invalid = 0;
};

struct Progress {
    MessageId id = 0;
    std::size_t acknowledged = 0;
    std::size_t characters = 0;
    int attempt = 1;
};

/// The transmitting half of a terminal (Figure 13), with its queue.
class Transmitter {
public:
    Transmitter(const Settings& settings, Events& events);
    Transmitter(const Transmitter&) = delete;
    Transmitter& operator=(const Transmitter&) = delete;

    void submit(MessageId id, Precedence precedence, Message message);
    void withdraw(MessageId id);

    /// Any sequence but FS, which concerns the receiver alone.
    void onControl(Control control, Instant now);
    void lineRestored();

    /// Runs the timers, and starts the next message.
    void advance(Instant now);
    /// What starts on the line at `now`.
    std::optional<Control> nextControl(Instant now);
    [[nodiscard]] bool hasBlock() const;
    const Octets& nextBlock(Instant now);

    [[nodiscard]] SendState state() const { return m_state; }
    /// The far end has sent WBT.
    [[nodiscard]] bool isHeld() const { return m_hold.has_value(); }
    [[nodiscard]] std::size_t queued() const { return m_outbox.size(); }
    [[nodiscard]] std::optional<Progress> progress() const;
    [[nodiscard]] std::vector<BlockState> blockMap() const;
    [[nodiscard]] std::size_t blockLength() const { return m_blockLength; }
    [[nodiscard]] double errorRatio() const { return m_errors.ratio(); }
    [[nodiscard]] std::optional<Duration> roundTrip() const { return m_roundTrip; }
    [[nodiscard]] const SendCounters& counters() const { return m_counters; }

private:
    /// An FS or CAN that is repeated until it is answered.
    struct Request {
        Deadline lastEnd; ///< Empty while one is due.
        Deadline alarm;
        bool alarmed = false;
    };
    struct Hold {
        Instant since;
        Instant latest;
        bool alarmed = false;
    };

    [[nodiscard]] bool awaitsCak() const;
    [[nodiscard]] Duration answerWait() const;
    void enter(SendState state);
    void onAnswer(Control answer, Instant now);
    void onVt(Instant now);
    void onCak(Instant now);
    void onRm(Instant now);
    void onWbt(Instant now);
    void restart();
    void repeatCanIfStale(Instant now);
    void interrupt(Setback cause);
    void checkGroup();
    void measure(Duration roundTrip);

    Settings m_settings;
    Events& m_events;
    Outbox m_outbox;
    ErrorEstimate m_errors;
    Group m_group;
    SendState m_state = SendState::Establishing;
    Outgoing* m_current = nullptr;
    std::size_t m_position = 0;
    std::size_t m_acknowledged = 0;
    std::size_t m_blockLength = normalBlockCharacters;
    Request m_request;
    // Each FS and each CAN earns one answer, however late.
    int m_vtOwed = 0;
    int m_cakOwed = 0;
    Instant m_lastCanStart;
    std::optional<Hold> m_hold;
    Instant m_resumeAt;
    bool m_invDue = false;
    std::optional<Duration> m_roundTrip;
    std::optional<Duration> m_shortestRoundTrip;
    SendCounters m_counters;
};

} // namespace wilco::modevi
