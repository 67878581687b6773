#include "core/tools/exchange/export.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"

namespace wilco::cli {
namespace {

const Command exportCommand([](Cli& cli) {
    struct Arguments {
        store::MessageId id{};
        QString path;
        exchange::ExportForm form = exchange::ExportForm::Natural;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* command =
        cli.add("export",
                "Save a file's or record text's exact octets, a fax as TIFF or PDF, a message as text or PDF",
                [&cli, given]() -> Result<> {
                    const QByteArray octets =
                        WILCO_TRY(readStation(cli, [&](station::Context& context) -> Result<QByteArray> {
                            const QString warning =
                                WILCO_TRY(exchange::exportWarning(context, given->id, given->form));
                            if (!warning.isEmpty())
                                inform(warning);
                            return exchange::exportMessage(context, given->id, given->path, given->form);
                        }));
                    if (given->path.endsWith(u".pdf", Qt::CaseInsensitive) && !octets.startsWith("%PDF"))
                        inform(u"The file holds the message's exact octets, and is not a PDF."_qs);
                    return writeFile(given->path, asOctets(octets));
                });
    addId(command, given->id);
    addText(command, "-o,--output", given->path,
            "The file, or - for standard output; its ending chooses the format. A memo: .fips98, .json, "
            ".eml, .janap, .txt or .pdf")
        ->required();
    CLI::Option* body = command->add_flag_callback(
        "--body", [given] { given->form = exchange::ExportForm::Body; },
        "The user data, expanded; a fax with no caption");
    command
        ->add_flag_callback(
            "--pdu", [given] { given->form = exchange::ExportForm::Pdu; }, "The whole 47001 PDU")
        ->excludes(body);
    command->footer("Examples:\n  wilco-cli export 12 -o fax.pdf\n  wilco-cli export 14 --pdu -o - | "
                    "wilco-cli header decode -");
});

} // namespace
} // namespace wilco::cli
