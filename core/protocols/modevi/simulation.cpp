#include "core/protocols/modevi/simulation.h"

namespace wilco::modevi {

Simulation::End::End(const Setup& setup, std::uint64_t seed)
    : terminal(setup.settings), line({setup.settings.rate, setup.roundTrip / 2, setup.impairments}, seed) {}

Simulation::Simulation(const Setup& setup)
    : m_setup(setup), m_clock(setup.settings.rate, Instant{}), m_first(setup, setup.seed),
      m_second(setup, ~setup.seed) {}

void Simulation::collect(End& end) {
    for (const Event& event : end.terminal.takeEvents()) {
        if (const auto* received = std::get_if<Received>(&event)) {
            if (Result<Payload> payload = unpack(received->message)) {
                end.filed.push_back(std::move(*payload));
                end.storedAt = now() + m_setup.storeTime;
            } else {
                ++end.crcFailures;
                end.terminal.stored(false, now());
            }
        } else if (const auto* delivered = std::get_if<Delivered>(&event)) {
            end.delivered.push_back(*delivered);
        } else if (const auto* interrupted = std::get_if<Interrupted>(&event)) {
            end.interruptions.push_back(*interrupted);
        } else if (const auto* alarm = std::get_if<Alarm>(&event)) {
            end.alarms.push_back(*alarm);
        }
    }
    if (end.storedAt && now() >= *end.storedAt) {
        end.storedAt.reset();
        end.terminal.stored(true, now());
    }
}

void Simulation::step() {
    const Instant start = now();
    for (End* from : {&m_first, &m_second}) {
        const Octets octets = from->terminal.transmit(m_setup.stride, start);
        from->line.send(octets, start);
        if (m_setup.recording)
            append(from->transmitted, octets);
    }
    m_clock.use(static_cast<std::int64_t>(m_setup.stride));
    const Instant finish = now();
    m_second.terminal.receive(m_first.line.receive(finish), finish);
    m_first.terminal.receive(m_second.line.receive(finish), finish);
    collect(m_first);
    collect(m_second);
}

bool Simulation::settle(Duration limit) {
    const Transmitter& first = m_first.terminal.transmitter();
    const Transmitter& second = m_second.terminal.transmitter();
    const auto work = [&] {
        return std::pair(first.counters().characters + second.counters().characters,
                         first.queued() + second.queued());
    };
    for (Instant lastProgress = now(); work().second > 0;) {
        const auto before = work();
        step();
        if (work() != before)
            lastProgress = now();
        else if (now() - lastProgress > limit)
            return false;
    }
    return true;
}

} // namespace wilco::modevi
