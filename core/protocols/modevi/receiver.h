#pragma once

#include "core/protocols/modevi/block_length.h"
#include "core/protocols/modevi/events.h"
#include "core/protocols/modevi/framer.h"

#include <deque>

namespace wilco::modevi {

/// Only a far end that outruns the line can fill the queue of answers. It then repeats what goes unanswered.
inline constexpr std::size_t maxQueuedAnswers = 1024;

enum class ReceiveState {
    Unestablished, ///< No CAN has come yet.
    Idle,
    Receiving,
    Storing,
    Holding, ///< Sending WBT, because the station is busy.
    Rejecting,
};

struct ReceiveCounters {
    std::uint64_t blocks = 0;
    std::uint64_t characters = 0;
    std::uint64_t damaged = 0;
    std::uint64_t duplicates = 0;
    /// By case of Table VIII, less one.
    std::array<std::uint64_t, 13> framingErrors{};
};

/// The receiving half of a terminal (Figure 14).
class Receiver {
public:
    Receiver(const Settings& settings, Events& events);

    /// Takes a block or a framing error. Gives the case of Table VIII if it was ignored, else zero.
    int onBlock(const Token& token, Instant now);
    void onFs(Instant now);
    void onCan();
    void stored(bool safely, Instant now);
    void setBusy(bool busy);

    /// Runs the timers.
    void advance(Instant now);
    std::optional<Control> nextControl();

    [[nodiscard]] ReceiveState state() const;
    [[nodiscard]] std::vector<BlockState> blockMap() const;
    [[nodiscard]] const ReceiveCounters& counters() const { return m_counters; }
    [[nodiscard]] double errorRatio() const { return m_errors.ratio(); }

private:
    struct Slot {
        std::optional<Block> block;
        bool refused = false;
    };

    [[nodiscard]] int framingCase(const Token& token) const;
    void accept(int number, OctetView framed, Instant now);
    [[nodiscard]] bool groupIsEmpty() const;
    [[nodiscard]] bool groupIsWhole() const;
    void closeGroup(Instant now);
    void confirm(Instant now);
    void reject(Rejection cause, Instant now);
    void clearGroup();
    void discardMessage();
    void answerOnce(Code code);
    void answer(Control control);

    Settings m_settings;
    Events& m_events;
    ReceiveState m_state = ReceiveState::Unestablished;
    std::deque<Control> m_answers;
    Message m_message;
    std::vector<Slot> m_group;
    std::optional<int> m_etxNumber;
    bool m_firstGroup = true;
    bool m_confirmed = false; ///< The last group got VT, so an FS with no blocks before it is a repeat.
    bool m_cancelled = false; ///< CAN came while the message was being stored.
    bool m_busy = false;
    Deadline m_nextWbt;
    Instant m_nextRm;
    Deadline m_rmAlarm;
    ErrorEstimate m_errors;
    ReceiveCounters m_counters;
};

} // namespace wilco::modevi
