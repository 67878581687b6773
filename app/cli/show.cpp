#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/context/labels.h"

namespace wilco::cli {
namespace {

void printContent(const station::Content& content) {
    print(u"Message %1: %2"_qs.arg(idText(content.message.id), content.message.subject));
    print(station::Reading{.lines = station::envelopeLines(content)}.plainText());
    if (const QString body = content.reading.plainText(); !body.isEmpty())
        print(body.endsWith(u'\n') ? body : body + u'\n');
    QList<QStringList> rows{u"ADDRESSEE ROLE STATE TRIES DETAIL"_qs.split(u' ')};
    for (const store::Delivery& d : content.deliveries)
        rows.append({d.name, toQString(d.role), station::stateText(d),
                     QString::number(d.tracking.transmissions), station::detailText(d)});
    if (rows.size() > 1)
        printTable(rows, {});
}

const Command showCommand([](Cli& cli) {
    auto id = std::make_shared<store::MessageId>();
    CLI::App* command =
        cli.add("show", "Show a message, and how each recipient stands", [&cli, id]() -> Result<> {
            const station::Content content = WILCO_TRY(readStation(
                cli, [&](station::Context& context) { return station::contentOf(context, *id); }));
            if (cli.json())
                printJson(station::toJson(content));
            else
                printContent(content);
            return {};
        });
    addId(command, *id);
    command->footer("Example:\n  wilco-cli show 12 --json | jq -r '.recipients[].state'");
});

} // namespace
} // namespace wilco::cli
