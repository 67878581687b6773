#include "app/cli/position.h"

#include "app/cli/station_access.h"
#include "core/protocols/vmf/position.h"
#include "core/station/context/labels.h"
#include "core/station/context/receiver_watch.h"
#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"

namespace wilco::cli {
namespace {

QString automaticReportsText(const station::PositionSettings& given) {
    QStringList when;
    if (given.reportInterval.count() > 0)
        when.append(u"every %1 s"_qs.arg(given.reportInterval.count()));
    if (given.reportMetres > 0)
        when.append(u"every %1 m"_qs.arg(given.reportMetres));
    return when.isEmpty() ? u"off"_qs : u"to %1, %2"_qs.arg(given.reportTo.join(u", "), when.join(u" and "));
}

Result<> showPosition(const Cli& cli, station::Context& context, const station::ReceiverReport& receiver) {
    const station::Settings settings = station::settingsOf(context);
    const station::PositionSettings& given = settings.positioning;
    std::optional<vmf::Position> position;
    if (receiver.fix)
        position = {receiver.fix->latitude, receiver.fix->longitude};
    else if (receiver.source.isEmpty() && !settings.position.isEmpty())
        position = WILCO_TRY(vmf::parsePosition(settings.position.toStdString()));
    const QString source = !receiver.source.isEmpty() ? u"receiver"_qs : position ? u"typed"_qs : u"none"_qs;
    const bool current = receiver.source.isEmpty() ? position.has_value() : receiver.current;
    const auto age = std::chrono::floor<std::chrono::seconds>(
        receiver.fix ? std::chrono::abs(context.now() - receiver.fix->time) : UtcTime::duration());
    if (const auto units = station::resolveAddressees(context, given.reportTo); !units)
        reportNotes({u"position-report-to: "_qs + toQString(units.error().message)});

    if (cli.json()) {
        printJson(QJsonObject{
            {u"source"_qs, source},
            {u"receiver"_qs, receiver.source},
            {u"current"_qs, current},
            {u"remark"_qs, receiver.remark},
            {u"latitude"_qs, position ? QJsonValue(position->latitude) : QJsonValue()},
            {u"longitude"_qs, position ? QJsonValue(position->longitude) : QJsonValue()},
            {u"mgrs"_qs, position ? QJsonValue(toQString(vmf::mgrsText(*position))) : QJsonValue()},
            {u"time"_qs, receiver.fix ? QJsonValue(station::isoText(receiver.fix->time)) : QJsonValue()},
            {u"age"_qs, receiver.fix ? QJsonValue(static_cast<qint64>(age.count())) : QJsonValue()},
            {u"automatic_reports"_qs, given.reports()}});
        return {};
    }
    print(u"Source: %1 %2"_qs.arg(source, receiver.source).trimmed());
    if (position)
        print(toQString(fmt::format("{}: {} ({})", current ? "Position" : "Stale position",
                                    vmf::mgrsText(*position), vmf::decimalText(*position))));
    else
        print(u"Position: not known"_qs);
    if (receiver.fix)
        print(u"Age: %1 s"_qs.arg(age.count()));
    if (!receiver.remark.isEmpty())
        print(receiver.remark);
    print(u"Automatic reports: "_qs + automaticReportsText(given));
    return {};
}

const Command positionCommand([](Cli& cli) {
    cli.add("position", "Show the station's own position, its source and its age",
            [&cli]() -> Result<> {
                station::Context context = WILCO_TRY(openContext(cli));
                const station::ReceiverReport receiver = WILCO_TRY(askReceiver(context));
                return context.db().read([&] { return showPosition(cli, context, receiver); });
            })
        ->footer(
            "Example:\n  wilco-cli settings set position-receiver /dev/ttyUSB0\n  wilco-cli position --json");
});

} // namespace

Result<station::ReceiverReport> askReceiver(station::Context& context) {
    const QString source = WILCO_TRY(context.db().read(
        [&]() -> Result<QString> { return station::settingsOf(context).positioning.receiver; }));
    if (source.isEmpty())
        return station::ReceiverReport();
    const std::optional<QJsonObject> engine = station::visitEngine(context.folder());
    station::ReceiverReport report =
        station::receiverFromJson(engine.value_or(QJsonObject()).value(u"receiver").toObject());
    if (report.source != source)
        report = {.source = source,
                  .remark = !engine ? u"The station is not running, so its receiver is not read."_qs
                                    : engineFault(*engine)};
    return report;
}

} // namespace wilco::cli
