#include "tests/simulation/net/world.h"

#include <QDir>

namespace wilco::simulation {
namespace {

QString scratchPattern() {
    const QFileInfo memory(u"/dev/shm"_qs);
    return (memory.isWritable() ? memory.filePath() : QDir::tempPath()) + u"/wilco-simulation-XXXXXX"_qs;
}

void joinByLine(World& world, const links::LinkSettings& link, Machine& one, Machine& other) {
    for (const auto& [near, far] : {std::pair(&one, &other), std::pair(&other, &one)}) {
        world.farEnds[{link.name, near->urn}] = far->urn;
        links::LinkSettings own = link;
        if (world.isRelay(near->urn) && link.name == modeViLink)
            own.options[u"relay"] = true;
        near->addLink(own);
        near->addUnit({far->name + u'-' + link.name.toUpper(), link.name, far->urn});
    }
}

} // namespace

World::World(std::uint64_t seed) : timeline(seed), folder(scratchPattern()) {
    const QStringList names{u"ALPHA"_qs, u"BRAVO"_qs, u"CHARLIE"_qs, u"DELTA"_qs, u"ECHO"_qs};
    const int count = 3 + timeline.below(3);
    for (int index = 0; index < count; ++index)
        machines.emplace_back(*this, names[index], index + 1, folder.filePath(names[index]));

    const auto clearance = [this] {
        return timeline.oneOf({Classification::Confidential, Classification::Secret, Classification::Secret});
    };
    const int variant = timeline.below(100);
    relays = variant < 25;
    fallbacks = variant >= 75;
    const Classification cleared = clearance();
    const QJsonObject line{{u"listen"_qs, u"127.0.0.1:7000"_qs}}; // No port is ever opened.
    joinByLine(*this, {modeViLink, u"modevi"_qs, relays ? cleared : clearance(), false, line}, machine(1),
               machine(2));
    joinByLine(*this, {faxLink, u"fax"_qs, clearance(), false, line}, machine(2), machine(3));

    // ALPHA may know BRAVO only on their line, while BRAVO writes to it over the net.
    const bool lopsided = !fallbacks && !relays && timeline.percent(40);
    for (Machine& near : machines) {
        near.addLink({udpLink,
                      u"udp"_qs,
                      cleared,
                      false,
                      {{u"bind"_qs, near.host()},
                       {u"rate"_qs, seed % 4 == 0 ? 9600 : 0},
                       {u"concatenate"_qs, timeline.percent(50)},
                       {u"relay"_qs, isRelay(near.urn)}}});
        near.addUnit({.name = u"ALL"_qs, .link = udpLink, .address = multicastGroup, .broadcast = true});
        for (const Machine& far : machines) {
            if (&far == &near || (lopsided && near.urn == 1 && far.urn == 2))
                continue;
            store::Unit unit{far.name, udpLink, far.urn, far.host(),
                             timeline.oneOf({u"B"_qs, u"C"_qs, u"D1"_qs})};
            unit.compresses = timeline.percent(30);
            unit.retriesWhenHeard = timeline.percent(30);
            if (fallbacks && near.urn + far.urn == 3)
                unit.fallback = far.name + u'-' + modeViLink.toUpper();
            if (onlyByRelay(near.urn, far.urn)) {
                unit.link = near.urn == 1 ? modeViLink : udpLink;
                unit.address = machine(2).host();
            }
            near.addUnit(unit);
        }
    }
}

QList<quint32> World::destinations(quint32 from, const QString& link, const QString& address) const {
    if (link != udpLink)
        return {farEnds.at({link, from})};
    QList<quint32> found;
    for (const Machine& other : machines)
        if (address == multicastGroup ? other.urn != from : address == other.host())
            found.append(other.urn);
    return found;
}

std::unique_ptr<station::LinkDriver> World::openDriver(Machine& at,
                                                       const station::Rounds::LinkPointer& link) {
    const QString& name = link->settings.name;
    return (name == udpLink      ? makeUdpLink
            : name == modeViLink ? makeModeViLink
                                 : makeFaxLink)(*this, at, link);
}

Cable World::cableAt(const End& end) const {
    const auto at = [this](const End& one) { return cables.contains(one) ? cables.at(one) : Cable::Whole; };
    return farEnds.contains(end) ? std::max(at(end), at({end.first, farEnds.at(end)})) : at(end);
}

} // namespace wilco::simulation
