// The plot of a seed: a spell of traffic and faults, then calm until the net falls silent.

#include "tests/simulation/net/simulation.h"

#include "tests/simulation/net/world.h"

namespace wilco::simulation {
namespace {

constexpr std::chrono::seconds stormLength{45};
/// Every outage has ended by then.
constexpr std::chrono::seconds longestOutage{35};
constexpr int messagesInStorm = 6;
constexpr int mostBlindFaults = 6;
constexpr int stepLimit = 100'000;

void strike(World& world, Machine& machine) {
    Timeline& timeline = world.timeline;
    const Duration length =
        timeline.between(10ms, timeline.oneOf<std::chrono::seconds>({1s, 8s, 8s, longestOutage}));
    const auto until = [&](std::function<void()> mend) { timeline.after(length, std::move(mend)); };
    const QString link = machine.links.at(timeline.below(machine.links.size())).name;
    const int choice = timeline.below(100);
    // It takes a few beats to find a link down for long enough to go round it.
    for (int beat = 1; world.fallbacks && beat <= 4; ++beat)
        timeline.after(std::chrono::seconds(beat), [&machine] { machine.beatSoon(); });
    if (choice < 22) {
        (machine.*timeline.oneOf({&Machine::stop, &Machine::crash, &Machine::crashAfterNextRound}))();
        until([&machine] { machine.start(); });
    } else if (choice < 50) {
        using enum Machine::StoreFault;
        machine.setStoreFault(timeline.oneOf({CommitFails, Flaky, Flaky, WriteFails, Locked}));
        until([&machine] { machine.setStoreFault(None); });
    } else if (choice < 72) {
        const std::chrono::seconds step = timeline.oneOf({2s, 10s, 3600s});
        machine.stepClock(timeline.percent(50) ? step : -step);
    } else if (choice < 94) {
        const bool cut = timeline.percent(50);
        timeline.note(machine.name, "{} {}", link, cut ? "is cut" : "stalls");
        timeline.count(cut ? "fault: cut" : "fault: stall");
        world.cables[{link, machine.urn}] = cut ? Cable::Cut : Cable::Stalled;
        until([&world, &machine, link] {
            world.timeline.note(machine.name, "{} is whole again", link);
            world.cables.erase({link, machine.urn});
        });
    } else {
        world.operators.setLinkStopped(machine, link, true);
        until([&world, &machine, link] { world.operators.setLinkStopped(machine, link, false); });
    }
}

void planStorm(World& world) {
    Timeline& timeline = world.timeline;
    world.weather = {.loss = timeline.oneOf({0, 10, 30}),
                     .repeats = timeline.oneOf({0, 10, 40}),
                     .lateness = timeline.oneOf({0, 10, 40})};
    timeline.note({}, "the net loses {}%, repeats {}% and delays {}%", world.weather.loss,
                  world.weather.repeats, world.weather.lateness);
    const auto anyMachine = [&] { return &world.machines.at(timeline.below(std::ssize(world.machines))); };
    for (int count = 0; count < messagesInStorm; ++count) {
        timeline.after(timeline.between(0ms, stormLength / 2), [&world, &timeline, sender = anyMachine()] {
            Machine* recipient = &world.operators.sendSomething(*sender);
            // A fault finds most where something is under way.
            if (timeline.percent(50))
                timeline.after(
                    timeline.between(0ms, timeline.oneOf({10ms, 100ms, 5000ms})),
                    [&world, victim = timeline.oneOf({sender, recipient})] { strike(world, *victim); });
        });
    }
    for (int count = timeline.below(mostBlindFaults + 1); count > 0; --count)
        timeline.after(timeline.between(0ms, stormLength),
                       [&world, victim = anyMachine()] { strike(world, *victim); });
}

void calmDown(World& world) {
    world.timeline.note({}, "the faults stop");
    world.weather = {};
    world.operators.goHome();
    for (Machine& machine : world.machines) {
        machine.spare();
        machine.start();
        for (const links::LinkSettings& link : store::listLinks(machine.disk()))
            if (link.stopped)
                world.operators.setLinkStopped(machine, link.name, false);
    }
    world.operators.sendProbe(world.machines.at(world.timeline.below(std::ssize(world.machines))));
}

} // namespace

Report runSeed(std::uint64_t seed) {
    World world(seed);
    Timeline& timeline = world.timeline;
    for (Machine& machine : world.machines)
        machine.start();
    planStorm(world);
    timeline.after(stormLength + longestOutage + 1s, [&world] { calmDown(world); });

    for (int steps = 1; timeline.step(); ++steps)
        timeline.require(steps < stepLimit, {}, "the net does not fall silent");
    if (!timeline.hasFailed())
        world.auditor.netFellSilent();
    return std::move(timeline.report);
}

} // namespace wilco::simulation
