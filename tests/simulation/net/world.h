#pragma once

#include "tests/simulation/net/auditor.h"
#include "tests/simulation/net/operators.h"
#include "tests/simulation/net/simulated_link.h"

#include <QTemporaryDir>

namespace wilco::simulation {

/// Every station is on the first; each of the others joins two.
inline const QString udpLink = u"net"_qs;
inline const QString modeViLink = u"wire"_qs;
inline const QString faxLink = u"phone"_qs;
inline const QString multicastGroup = u"239.1.2.3"_qs;

/// What the net does to traffic, in percent.
struct Weather {
    int loss = 0;
    int repeats = 0;
    int lateness = 0;
};

enum class Cable {
    Whole,
    Stalled, ///< It takes nothing, and its driver keeps the jobs.
    Cut,
};

/// All that one seed makes.
struct World {
    /// A link's name, and the URN of the station at this end of it.
    using End = std::pair<QString, quint32>;

    explicit World(std::uint64_t seed);

    [[nodiscard]] Machine& machine(quint32 urn) { return machines.at(urn - 1); }
    /// Who gets what `from` sends over `link` to `address`.
    [[nodiscard]] QList<quint32> destinations(quint32 from, const QString& link,
                                              const QString& address) const;

    [[nodiscard]] bool isRelay(quint32 urn) const { return relays && urn == 2; }
    [[nodiscard]] bool onlyByRelay(quint32 one, quint32 other) const { return relays && one * other == 3; }

    std::unique_ptr<station::LinkDriver> openDriver(Machine& at, const station::Rounds::LinkPointer& link);
    /// Null while that station or its link is stopped.
    template <typename Driver>
    Driver* driverAt(const End& end) {
        const auto found = drivers.find(end);
        return found == drivers.end() ? nullptr : static_cast<Driver*>(found->second);
    }
    /// The worse of the two ends, on a link that has only two.
    [[nodiscard]] Cable cableAt(const End& end) const;

    Timeline timeline;
    /// ALPHA and CHARLIE reach each other only through BRAVO, between the line and the net.
    bool relays = false;
    /// ALPHA and BRAVO each have the line as the other's fallback.
    bool fallbacks = false;
    Weather weather;
    std::map<End, Cable> cables;
    std::map<End, quint32> farEnds;
    std::map<End, SimulatedLink*> drivers;
    QTemporaryDir folder;
    std::deque<Machine> machines;
    Auditor auditor{*this};
    Operators operators{*this};
};

std::unique_ptr<SimulatedLink> makeUdpLink(World& world, Machine& at,
                                           const station::Rounds::LinkPointer& link);
std::unique_ptr<SimulatedLink> makeModeViLink(World& world, Machine& at,
                                              const station::Rounds::LinkPointer& link);
std::unique_ptr<SimulatedLink> makeFaxLink(World& world, Machine& at,
                                           const station::Rounds::LinkPointer& link);

} // namespace wilco::simulation
