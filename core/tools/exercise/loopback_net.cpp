#include "core/tools/exercise/loopback_net.h"

#include "core/station/context/dictionaries.h"
#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"

#include <QRandomGenerator>
#include <QTcpServer>
#include <QUdpSocket>

namespace wilco::exercise {
namespace {

constexpr int modeViRate = 9600;

/// The standard port, unless another program on this machine has it on every address.
quint16 udpPortFor(const QString& host) {
    constexpr quint16 sparePort = 21'581;
    return QUdpSocket().bind(QHostAddress(host), header::applicationPort, QUdpSocket::DontShareAddress)
               ? header::applicationPort
               : sparePort;
}

QString freeTcpEnd(const QString& host) {
    QTcpServer probe;
    probe.listen(QHostAddress(host));
    return u"%1:%2"_qs.arg(host).arg(probe.serverPort());
}

} // namespace

/// What one station is to be given.
struct LoopbackNet::Side {
    QString host;
    quint16 udpPort = 0;
    QMap<QString, links::LinkSettings> links;
    QList<store::Unit> addressBook;
};

QString entryName(const QString& name, const Party& unit, Way way) {
    constexpr std::array endings{"-NET", "-HF", "-FAX"};
    return way == unit.ways.first() ? name : name + QLatin1String(endings.at(static_cast<std::size_t>(way)));
}

Result<> LoopbackNet::open(const Scenario& scenario, const QString& keepIn) {
    if (!m_folders.isValid())
        return fail(ErrorCode::Io, "Cannot make a folder for the stations: {}.", m_folders.errorString());
    // All of 127/8 is loopback. A subnet of its own lets several exercises run at once.
    const auto randomOctet = [] { return QRandomGenerator::global()->bounded(1, 255); };
    const QString subnet = u"127.%1.%2."_qs.arg(randomOctet()).arg(randomOctet());
    Side trainee{subnet + u'1', udpPortFor(subnet + u'1')};
    for (const Party& unit : scenario.units) {
        const QString number = QString::number(m_units.size() + 2);
        Side far{subnet + number, trainee.udpPort};
        for (const Way way : unit.ways)
            WILCO_TRY(join(scenario, unit, way, trainee, far));
        m_units[unit.name] = WILCO_TRY(start(scenario, unit, far, m_folders.filePath(number)));
    }
    m_trainee = WILCO_TRY(start(scenario, scenario.trainee, trainee,
                                keepIn.isEmpty() ? m_folders.filePath(u"trainee"_qs) : keepIn));
    return {};
}

Result<> LoopbackNet::join(const Scenario& scenario, const Party& unit, Way way, Side& trainee, Side& far) {
    constexpr std::array names{"net", "hf", "fax"};
    QString link = QLatin1String(names.at(static_cast<std::size_t>(way)));
    if (way != Way::Udp && trainee.links.contains(link))
        link += u'-' + unit.name.toLower().left(40);
    m_linkNames[{unit.name, way}] = link;

    std::array<QJsonObject, 2> options;
    if (way == Way::Udp) {
        options = {QJsonObject{{u"bind"_qs, trainee.host}, {u"port"_qs, trainee.udpPort}},
                   {{u"bind"_qs, far.host}, {u"port"_qs, far.udpPort}}};
    } else if (way == Way::ModeVi) {
        const auto& line = m_lines[link] =
            std::make_unique<ports::LiveLine>(line::Conditions{modeViRate, LineChange().delay}, 1);
        WILCO_TRY(line->listen(far.host + u":0"_qs, far.host + u":0"_qs));
        for (std::size_t end = 0; end < options.size(); ++end)
            options[end] = {{u"connect"_qs, line->end(end).endpoint().address}, {u"rate"_qs, modeViRate}};
    } else {
        const QString end = freeTcpEnd(far.host);
        options = {QJsonObject{{u"connect"_qs, end}, {u"rate"_qs, scenario.faxRate}},
                   {{u"listen"_qs, end}, {u"rate"_qs, scenario.faxRate}}};
    }
    const auto add = [&](Side& own, const QJsonObject& ownOptions, const Party& other, const QString& host) {
        own.links[link] = {.name = link, .protocol = toQString(way), .options = ownOptions};
        own.addressBook.append({entryName(other.name, unit, way), link,
                                way == Way::Fax ? std::nullopt : std::optional(other.urn), host});
    };
    add(trainee, options[0], unit, far.host);
    add(far, options[1], scenario.trainee, trainee.host);
    return {};
}

Result<std::unique_ptr<station::Station>> LoopbackNet::start(const Scenario& scenario, const Party& party,
                                                             const Side& side, const QString& folder) {
    station::Context context =
        WILCO_TRY(station::Context::create(station::Folder(folder), party.name, party.urn));
    const QMap<QString, QString> settings{{u"ack"_qs, u"machine,reply"_qs},
                                          {u"timeout"_qs, u"15"_qs},
                                          {u"operation"_qs, toQString(scenario.operation)},
                                          {u"position"_qs, party.position}};
    WILCO_TRY(context.db().write([&]() -> Result<> {
        for (auto setting = settings.begin(); setting != settings.end(); ++setting)
            WILCO_TRY(station::changeSetting(context, setting.key(), setting.value()));
        for (const QString& path : scenario.dictionaries)
            WILCO_TRY(station::installDictionary(context, path));
        for (const links::LinkSettings& link : side.links)
            WILCO_TRY(station::saveLink(context, link, station::Saving::New));
        for (const store::Unit& unit : side.addressBook)
            WILCO_TRY(station::saveUnit(context, unit, station::Saving::New));
        return {};
    }));

    std::unique_ptr<station::Station> running = WILCO_TRY(station::Station::start(context.folder()));
    for (const station::LinkReport& link : running->links())
        if (link.status.state == links::LinkState::Fault)
            return fail(ErrorCode::Io, "{} cannot open its link {}: {}", party.name, link.settings.name,
                        link.status.words);
    return running;
}

QMap<QString, ports::LiveLine*> LoopbackNet::lines() const {
    QMap<QString, ports::LiveLine*> all;
    for (const auto& [name, line] : m_lines)
        all[name] = line.get();
    return all;
}

} // namespace wilco::exercise
