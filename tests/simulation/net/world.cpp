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
        near->addLink(link);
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
    const QJsonObject line{{u"listen"_qs, u"127.0.0.1:7000"_qs}}; // No port is ever opened.
    joinByLine(*this, {modeViLink, u"modevi"_qs, clearance(), false, line}, machine(1), machine(2));
    joinByLine(*this, {faxLink, u"fax"_qs, clearance(), false, line}, machine(2), machine(3));

    const Classification cleared = clearance();
    // ALPHA may know BRAVO only on their line, while BRAVO writes to it over the net.
    const bool lopsided = timeline.percent(40);
    for (Machine& near : machines) {
        near.addLink({udpLink,
                      u"udp"_qs,
                      cleared,
                      false,
                      {{u"bind"_qs, near.host()}, {u"concatenate"_qs, timeline.percent(50)}}});
        near.addUnit({.name = u"ALL"_qs, .link = udpLink, .address = multicastGroup, .broadcast = true});
        for (const Machine& far : machines)
            if (&far != &near && !(lopsided && near.urn == 1 && far.urn == 2))
                near.addUnit(
                    {far.name, udpLink, far.urn, far.host(), timeline.oneOf({u"B"_qs, u"C"_qs, u"D1"_qs})});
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
