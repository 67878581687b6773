#include "core/station/mailbox/handover.h"
#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/station/context/control.h"
#include "core/station/context/labels.h"
#include "core/tools/exchange/paper.h"

#include <QJsonArray>

namespace wilco::cli {
namespace {

QMap<QString, QString> linkStatesAt(const station::Folder& folder) {
    QMap<QString, QString> states;
    for (const auto& link : station::visitEngine(folder).value_or(QJsonObject())[u"links"].toArray())
        states[link[u"name"].toString()] =
            u"%1 (%2)."_qs.arg(link[u"state"].toString(), link[u"words"].toString());
    return states;
}

Result<> handOverWatch(const Cli& cli, const QString& relief, const QString& output) {
    station::Context context = WILCO_TRY(openContext(cli));
    const QMap<QString, QString> states = linkStatesAt(context.folder());
    station::Content sheet;
    // The file is written first, so that a handover is not logged without its sheet.
    const auto make = [&]() -> Result<station::Handover> {
        station::Handover made = relief.isNull() ? station::handoverOf(context, states)
                                                 : WILCO_TRY(station::handOver(context, relief, states));
        sheet = station::handoverSheet(context, made);
        if (!output.isEmpty())
            WILCO_TRY(writeFile(output, asOctets(exchange::toPdf(
                                            [&](exchange::Paper& paper) { paper.printMessage(sheet); }))));
        return made;
    };
    const station::Handover handover =
        WILCO_TRY(relief.isNull() ? context.db().read(make) : context.db().write(make));
    if (cli.json()) {
        printJson(QJsonObject{{u"to"_qs, handover.relief},
                              {u"classification"_qs, toQString(handover.classification)},
                              {u"replies_owed"_qs, QJsonArray::fromStringList(handover.repliesOwed)},
                              {u"replies_awaited"_qs, QJsonArray::fromStringList(handover.repliesAwaited)},
                              {u"failures"_qs, QJsonArray::fromStringList(handover.failures)},
                              {u"alarms"_qs, QJsonArray::fromStringList(handover.alarms)},
                              {u"links"_qs, QJsonArray::fromStringList(handover.links)}});
        return {};
    }
    print(station::label(handover.classification));
    for (const station::Line& section : std::as_const(sheet.reading.lines))
        print(u'\n' + section.label + u":\n  "_qs + QString(section.value).replace(u'\n', u"\n  "_qs));
    return {};
}

const Command handoverCommand([](Cli& cli) {
    struct Arguments {
        QString relief;
        QString output;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* command = cli.add("handover", "Show what the next operator must know, and hand over the watch",
                                [&cli, given] { return handOverWatch(cli, given->relief, given->output); });
    addText(command, "--to", given->relief, "Who takes over; without it, nothing is logged");
    addText(command, "-o,--output", given->output, "Also write the sheet as PDF");
    command->footer("Example:\n  wilco-cli handover --to 'Sgt Okafor' -o handover.pdf");
});

} // namespace

} // namespace wilco::cli
