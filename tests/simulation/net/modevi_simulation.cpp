// A Mode VI link: the real terminal, over a line that drops out, stalls and breaks.

#include "core/links/modevi/modevi_traffic.h"
#include "core/protocols/modevi/terminal.h"
#include "tests/simulation/net/world.h"
#include "tests/support/test.h"

namespace wilco::simulation {
namespace {

class SimulatedModeVi final : public SimulatedLink {
public:
    SimulatedModeVi(World& world, Machine& machine, const station::Rounds::LinkPointer& link)
        : SimulatedLink(world, machine, link) {
        if (SimulatedModeVi* far = farEnd())
            far->m_connected = false;
        keepAwake();
    }

private:
    static constexpr int rate = 4800;
    static constexpr std::chrono::milliseconds tickLength{100};
    static constexpr std::size_t octetsInTick = rate / 8 * tickLength.count() / 1000;
    /// A real line is never silent. This one rests after so many idle ticks, and the terminal's time with it.
    static constexpr int ticksBeforeRest = 20;

    void take(const links::Job& job) override {
        m_terminal.submit(static_cast<modevi::MessageId>(job.id), job.precedence,
                          test::must(links::toModeViMessage(job)));
        keepAwake();
    }

    void drop(links::JobId id) override {
        m_terminal.withdraw(static_cast<modevi::MessageId>(id));
        keepAwake();
    }

    void settled(links::ArrivalId /*id*/, bool stored) override {
        m_terminal.stored(stored, m_lineTime);
        keepAwake();
    }

    SimulatedModeVi* farEnd() {
        return m_world.driverAt<SimulatedModeVi>(
            {modeViLink, m_world.farEnds.at({modeViLink, m_machine.urn})});
    }

    void keepAwake() {
        for (SimulatedModeVi* end : {this, farEnd()})
            if (end && std::exchange(end->m_ticksLeft, ticksBeforeRest) == 0)
                end->after(tickLength, [end] { end->tick(); });
    }

    void tick() {
        m_lineTime += tickLength;
        SimulatedModeVi* far = farEnd();
        const Cable cable = far ? m_world.cableAt({modeViLink, m_machine.urn}) : Cable::Cut;
        if (cable == Cable::Cut)
            m_connected = false;
        if (cable == Cable::Whole) {
            if (!std::exchange(m_connected, true))
                m_terminal.lineRestored();
            Octets octets = m_terminal.transmit(octetsInTick, m_lineTime);
            // A dropout, not scattered errors: block parity is known to pass a few of those.
            if (m_timeline.percent(m_world.weather.loss / 5))
                std::ranges::fill(octets, 0);
            far->m_terminal.receive(octets, far->m_lineTime);
            handleEvents();
            far->handleEvents();
        }
        if (m_terminal.transmitter().queued() > 0)
            keepAwake();
        if (--m_ticksLeft > 0)
            after(tickLength, [this] { tick(); });
    }

    /// As ModeViLink::handle().
    void handleEvents() {
        for (const modevi::Event& event : m_terminal.takeEvents()) {
            if (const auto* received = std::get_if<modevi::Received>(&event)) {
                if (Result<links::Arrival> arrival = links::toArrival(received->message))
                    deliver(std::move(*arrival));
                else
                    m_terminal.stored(false, m_lineTime);
            } else if (const auto* delivered = std::get_if<modevi::Delivered>(&event)) {
                finish(links::JobId{delivered->id}, links::Outcome::Confirmed);
            } else if (const auto* broken = std::get_if<modevi::Interrupted>(&event)) {
                m_timeline.note(m_machine.name, "{} breaks off job {}", modeViLink, broken->id);
                if (!broken->willRetry)
                    finish(links::JobId{broken->id}, links::Outcome::Failed);
            }
        }
    }

    modevi::Terminal m_terminal{{.rate = rate}};
    Instant m_lineTime;
    int m_ticksLeft = 0;
    bool m_connected = false;
};

} // namespace

std::unique_ptr<SimulatedLink> makeModeViLink(World& world, Machine& at,
                                              const station::Rounds::LinkPointer& link) {
    return std::make_unique<SimulatedModeVi>(world, at, link);
}

} // namespace wilco::simulation
