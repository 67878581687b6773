#pragma once

#include "core/base/enum_names.h"

namespace wilco::delivery {

/// How one recipient stands with one message.
enum class State {
    Queued,
    Sent,
    Received, ///< A machine receipt, or the link's confirmation of traffic that has no 47001 header.
    Oprack,
    Wilco,
    Havco,
    Cantco,
    Cantpro,
    TimedOut,
    Expired,
    Cancelled,
    Failed,
};

constexpr auto namesOf(State) {
    using enum State;
    return std::to_array<EnumName<State>>({{Queued, "queued"},
                                           {Sent, "sent"},
                                           {Received, "received"},
                                           {Oprack, "oprack"},
                                           {Wilco, "wilco"},
                                           {Havco, "havco"},
                                           {Cantco, "cantco"},
                                           {Cantpro, "cantpro"},
                                           {TimedOut, "timed-out"},
                                           {Expired, "expired"},
                                           {Cancelled, "cancelled"},
                                           {Failed, "failed"}});
}

/// The message did not get through, or was refused.
constexpr bool isSetback(State state) {
    return state >= State::Cantco;
}

} // namespace wilco::delivery
