#pragma once

#include "core/base/line/line.h"
#include "core/protocols/modevi/payload.h"
#include "core/protocols/modevi/terminal.h"

namespace wilco::modevi {

/// Two terminals on a simulated duplex line, in simulated time.
class Simulation {
public:
    struct Setup {
        Settings settings;
        Duration roundTrip{};
        line::Impairments impairments;
        std::uint64_t seed = 1;
        /// How long a receiver takes to put a message in safe store.
        Duration storeTime{};
        /// Character times that pass in one step. More is quicker and coarser.
        std::size_t stride = 1;
        /// Keeps End::transmitted.
        bool recording = false;
    };

    struct End {
        End(const Setup& setup, std::uint64_t seed);

        Terminal terminal;
        line::Line line; ///< Towards the other end.
        /// What it accepted, as a station would.
        std::vector<Payload> filed;
        std::vector<Delivered> delivered;
        std::vector<Interrupted> interruptions;
        std::vector<Alarm> alarms;
        /// Messages that passed every block parity but not the CRC, and were rejected.
        std::size_t crcFailures = 0;
        Octets transmitted;
        Deadline storedAt;
    };

    explicit Simulation(const Setup& setup);

    void step();

    /// Steps until both queues are empty. False if `limit` of simulated time passes with no block
    /// acknowledged and no message ended.
    bool settle(Duration limit);

    [[nodiscard]] End& end(std::size_t index) { return index == 0 ? m_first : m_second; }
    [[nodiscard]] Instant now() const { return m_clock.next(); }

private:
    void collect(End& end);

    Setup m_setup;
    line::OctetClock m_clock;
    End m_first;
    End m_second;
};

} // namespace wilco::modevi
