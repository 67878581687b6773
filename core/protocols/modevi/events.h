#pragma once

#include "core/base/time.h"
#include "core/protocols/modevi/message.h"

#include <variant>

namespace wilco::modevi {

using MessageId = std::int64_t;

/// What the standard says an operator must be told.
enum class Alarm {
    EightTries,          ///< 5.9.5
    FsUnanswered,        ///< Table IX: 10 s
    CanUnanswered,       ///< Table IX: 10 s
    RmUnanswered,        ///< Table IX: 10 s
    LongWait,            ///< Table IX: 5 minutes of WBT
    LongWaitAfterVt,     ///< Table IX: 1 minute of WBT
    ExcessiveCharacters, ///< 5.9.7
    FlashSelect,         ///< Table IV: F or S
};

/// Why a try at sending a message ended early.
enum class Setback { EightTries, Rejected, Preempted };

/// Why the receiver sends RM.
enum class Rejection {
    NotEstablished,   ///< 5.8.1.7a
    IncompleteGroup,  ///< 5.8.1.7
    ConflictingBlock, ///< Two different blocks came under one number.
    TooLong,
    NotStored,
};

/// A whole message. The last VT waits for Terminal::stored().
struct Received {
    Message message;
};

struct Delivered {
    MessageId id = 0;
    /// From the first SOH of its first try to the end of the last VT.
    Duration elapsed{};
    /// By 5.14, with the shortest round trip seen meanwhile.
    Duration theoretical{};
};

struct Interrupted {
    MessageId id = 0;
    Setback cause = Setback::EightTries;
    /// Otherwise its retries are used up, and it has left the queue.
    bool willRetry = false;
};

/// A block or control sequence that crossed the line, reported only while tracing.
struct Traced {
    bool outgoing = false;
    Octets octets;
    int framingCase = 0; ///< Of Table VIII, if it was ignored.
};

using Event = std::variant<Received, Delivered, Interrupted, Rejection, Alarm, Traced>;
using Events = std::vector<Event>;

enum class BlockState { Waiting, Sent, Acknowledged, Refused };

} // namespace wilco::modevi
