#include "core/tools/demo/demonstration.h"

#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"

#include <QRandomGenerator>
#include <QTcpServer>
#include <QUdpSocket>

namespace wilco::demo {
namespace {

constexpr int modeViRate = 9600;

/// One of the two stations, as the other sees it too.
struct Side {
    QString name;
    quint32 urn = 0;
    QString host;
    QString modeViEnd;
};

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

Result<std::unique_ptr<station::Station>> startSide(const QString& root, const Side& own, const Side& far,
                                                    quint16 udpPort, const QJsonObject& fax) {
    const station::Folder folder(root + u'/' + own.name.toLower());
    station::Context context = WILCO_TRY(station::Context::create(folder, own.name, own.urn));
    const auto join = [&](const QString& link, const QString& protocol, const QJsonObject& options,
                          store::Unit unit) -> Result<> {
        WILCO_TRY(station::saveLink(context, {.name = link, .protocol = protocol, .options = options},
                                    station::Saving::New));
        unit.link = link;
        return station::saveUnit(context, unit, station::Saving::New);
    };
    WILCO_TRY(context.db().write([&]() -> Result<> {
        WILCO_TRY(station::changeSetting(context, u"ack"_qs, u"machine,reply"_qs));
        WILCO_TRY(station::changeSetting(context, u"timeout"_qs, u"15"_qs));
        WILCO_TRY(join(u"net"_qs, u"udp"_qs, {{u"bind"_qs, own.host}, {u"port"_qs, udpPort}},
                       {.name = far.name, .urn = far.urn, .address = far.host}));
        WILCO_TRY(join(modeViLink, u"modevi"_qs, {{u"connect"_qs, own.modeViEnd}, {u"rate"_qs, modeViRate}},
                       {.name = far.name + u"-HF"_qs, .urn = far.urn}));
        return join(u"fax"_qs, u"fax"_qs, fax, {.name = far.name + u"-FAX"_qs});
    }));

    std::unique_ptr<station::Station> running = WILCO_TRY(station::Station::start(folder));
    for (const station::LinkReport& link : running->links())
        if (link.status.state == links::LinkState::Fault)
            return fail(ErrorCode::Io, "The demonstration cannot open its link {}: {}", link.settings.name,
                        link.status.words);
    return running;
}

} // namespace

Result<std::unique_ptr<Demonstration>> Demonstration::start(const Pace& pace) {
    std::unique_ptr<Demonstration> demo(new Demonstration);
    if (!demo->m_folders.isValid())
        return fail(ErrorCode::Io, "Cannot make the demonstration's folder: {}.",
                    demo->m_folders.errorString());

    // All of 127/8 is loopback. A subnet of its own lets several demonstrations run at once.
    const auto randomOctet = [] { return QRandomGenerator::global()->bounded(1, 255); };
    const QString subnet = u"127.%1.%2."_qs.arg(randomOctet()).arg(randomOctet());
    demo->m_line =
        std::make_unique<ports::LiveLine>(line::Conditions{modeViRate, std::chrono::milliseconds(50)}, 1);
    WILCO_TRY(demo->m_line->listen(subnet + u"3:0"_qs, subnet + u"3:0"_qs));
    const Side alpha{u"ALPHA"_qs, 101, subnet + u'1', demo->m_line->end(0).endpoint().address};
    const Side bravo{bravoByUdp, 102, subnet + u'2', demo->m_line->end(1).endpoint().address};

    const quint16 udpPort = udpPortFor(alpha.host);
    const QString faxEnd = freeTcpEnd(bravo.host);
    const QString root = demo->m_folders.path();
    demo->m_bravo = WILCO_TRY(
        startSide(root, bravo, alpha, udpPort, {{u"listen"_qs, faxEnd}, {u"rate"_qs, pace.faxRate}}));
    demo->m_alpha = WILCO_TRY(
        startSide(root, alpha, bravo, udpPort, {{u"connect"_qs, faxEnd}, {u"rate"_qs, pace.faxRate}}));
    demo->m_operator = std::make_unique<ScriptedOperator>(*demo->m_bravo, pace.thinking);
    return demo;
}

} // namespace wilco::demo
