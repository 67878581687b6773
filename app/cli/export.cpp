#include "core/tools/exchange/export.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/station/kinds/content.h"

#include <QJsonArray>

namespace wilco::cli {
namespace {

struct ExportArguments {
    store::MessageId id{};
    QString path;
    exchange::ExportForm form = exchange::ExportForm::Natural;
    /// From 1; 0 for the whole message.
    int section = 0;
};

Result<QByteArray> sectionToExport(station::Context& context, const ExportArguments& given) {
    const QList<Part> sections = WILCO_TRY(station::contentOf(context, given.id)).reading.attachments;
    if (given.section > sections.size())
        return fail(ErrorCode::NotFound, "Message {} has no section {}; it has {}.", idText(given.id),
                    given.section, sections.size());
    return sections[given.section - 1].octets;
}

Result<QByteArray> octetsToExport(station::Context& context, const ExportArguments& given) {
    const QString warning = WILCO_TRY(exchange::exportWarning(context, given.id, given.form));
    if (!warning.isEmpty())
        inform(warning);
    if (given.section > 0)
        return sectionToExport(context, given);
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), given.id));
    if (message.details[u"sections"].toArray().size() > 1)
        inform(u"The message has sections. \"show\" lists them, and --section saves one."_qs);
    return exchange::exportMessage(context, given.id, given.path, given.form);
}

Result<> exportToPath(const Cli& cli, const ExportArguments& given) {
    const QByteArray octets = WILCO_TRY(
        readStation(cli, [&](station::Context& context) { return octetsToExport(context, given); }));
    if (given.path.endsWith(u".pdf", Qt::CaseInsensitive) && !octets.startsWith("%PDF"))
        inform(u"The file holds the message's exact octets, and is not a PDF."_qs);
    return writeFile(given.path, asOctets(octets));
}

const Command exportCommand([](Cli& cli) {
    auto given = std::make_shared<ExportArguments>();
    CLI::App* command =
        cli.add("export",
                "Save a file's or record text's exact octets, a fax as TIFF or PDF, a message as text or PDF",
                [&cli, given] { return exportToPath(cli, *given); });
    addId(command, given->id);
    addText(command, "-o,--output", given->path,
            "The file, or - for standard output; its ending chooses the format. A memo: .fips98, .json, "
            ".eml, .janap, .txt or .pdf")
        ->required();
    CLI::Option* body = command->add_flag_callback(
        "--body", [given] { given->form = exchange::ExportForm::Body; },
        "The user data, expanded; a fax with no caption");
    CLI::Option* pdu =
        command
            ->add_flag_callback(
                "--pdu", [given] { given->form = exchange::ExportForm::Pdu; }, "The whole 47001 PDU")
            ->excludes(body);
    command
        ->add_option("--section", given->section,
                     "One section of a Mode VI message, as \"show\" numbers them")
        ->check(CLI::PositiveNumber)
        ->excludes(body, pdu);
    command->footer("Examples:\n  wilco-cli export 12 -o fax.pdf\n  wilco-cli export 14 --pdu -o - | "
                    "wilco-cli header decode -");
});

} // namespace
} // namespace wilco::cli
