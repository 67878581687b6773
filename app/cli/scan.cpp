#include "app/cli/fax_options.h"
#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/scanner.h"
#include "core/io/files/signals.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QSaveFile>
#include <QTemporaryDir>

namespace wilco::cli {
namespace {

struct ScanOptions {
    bool list = false;
    std::string device;
    std::string output;
    bool feeder = false;
    std::vector<std::string> settings;
    int timeout = static_cast<int>(documents::Scanner::defaultTimeout.count());
    FaxOptions page;
};

/// Runs one task of the scanner to its end, or until the user interrupts it.
Result<> awaitScanner(documents::Scanner& scanner, const std::function<void()>& begin) {
    QString problem = u"The scan was interrupted."_qs;
    const auto connection =
        QObject::connect(&scanner, &documents::Scanner::finished, [&](const QString& said) {
            problem = said;
            QCoreApplication::exit();
        });
    runUntilSignalled([&] { QTimer::singleShot(0, &scanner, begin); });
    QObject::disconnect(connection);
    scanner.cancel();
    return problem.isEmpty() ? Result<>() : failWith(ErrorCode::Io, problem);
}

Result<> listScanners(const Cli& cli, documents::Scanner& scanner) {
    QJsonArray devices;
    QObject::connect(&scanner, &documents::Scanner::deviceFound, [&](const documents::ScannerDevice& device) {
        devices += QJsonObject{{u"name"_qs, device.name}, {u"title"_qs, device.title}};
        if (!cli.json())
            print(device.name + u'\t' + device.title);
    });
    WILCO_TRY(awaitScanner(scanner, [&] { scanner.findDevices(); }));
    if (cli.json())
        printJson(devices);
    else if (devices.isEmpty())
        inform(u"No scanner was found."_qs);
    return {};
}

/// Sheets that have been through a feeder are tedious to scan again, so this is found out first.
Result<> checkWritable(const QString& path) {
    WILCO_TRY(documents::checkExportPath(path));
    if (const QFileInfo target(path);
        target.exists() && !target.isFile() && !target.isDir() && target.isWritable())
        return {};
    if (QSaveFile trial(path); !trial.open(QIODevice::WriteOnly))
        return fail(ErrorCode::Io, "Cannot write {}: {}. Nothing was scanned.", path, trial.errorString());
    return {};
}

/// If the file cannot be written after all, the pages are kept in a temporary folder.
Result<QStringList> saveScan(const QList<Part>& parts, const QString& path) {
    Result<QStringList> files = documents::exportParts(parts, path);
    if (files)
        return files;
    QTemporaryDir rescue(QDir::temp().filePath(u"wilco-scan"_qs));
    if (const QString kept = rescue.filePath(u"pages.tif"_qs);
        rescue.isValid() && documents::exportParts(parts, kept)) {
        rescue.setAutoRemove(false);
        files.error().message += fmt::format(" The pages were saved in {} instead.", kept);
    }
    return files;
}

Result<> runScan(const Cli& cli, const ScanOptions& options) {
    documents::Scanner scanner;
    scanner.setTimeout(std::chrono::seconds(options.timeout));
    if (options.list)
        return listScanners(cli, scanner);
    if (options.output.empty() || options.output == "-")
        return fail(ErrorCode::Usage, "Name the file to write with -o, or give --list.");
    WILCO_TRY(checkWritable(toQString(options.output)));

    const documents::Style& style = options.page.style();
    documents::ScanRequest request{toQString(options.device), options.feeder, documents::scanningDpi(style)};
    for (const std::string& setting : options.settings)
        request.options << toQString(setting);
    QList<Part> parts;
    Result<> prepared;
    QObject::connect(&scanner, &documents::Scanner::pageScanned, [&](const documents::Picture& picture) {
        prepared = documents::preparePage(picture, options.page.edit(), style)
                       .map([&](const documents::PreparedPage& page) {
                           parts << documents::toPart(page.page);
                           inform(u"Page %1 scanned."_qs.arg(parts.size()));
                           for (const QString& note : page.notes)
                               reportNotes({u"Page %1: %2"_qs.arg(QString::number(parts.size()), note)});
                       });
        if (!prepared)
            scanner.cancel();
    });
    QObject::connect(&scanner, &documents::Scanner::noted, [](const QString& note) { reportNotes({note}); });
    const Result<> scanned = awaitScanner(scanner, [&] { scanner.scan(request); });

    // The pages before a jam are worth keeping.
    if (!parts.isEmpty()) {
        const QStringList files = WILCO_TRY(saveScan(parts, toQString(options.output)));
        if (cli.json())
            printJson(
                QJsonObject{{u"pages"_qs, parts.size()}, {u"files"_qs, QJsonArray::fromStringList(files)}});
        else
            print(u"Pages saved in %1: %2"_qs.arg(files.join(u", "_qs), QString::number(parts.size())));
    }
    return prepared ? scanned : prepared;
}

const Command scanCommand([](Cli& cli) {
    const auto options = std::make_shared<ScanOptions>();
    CLI::App* command =
        cli.add("scan", "Scan pages, ready to fax", [&cli, options] { return runScan(cli, *options); });
    command->add_flag("--list", options->list, "List the scanners");
    command->add_option("-o,--output", options->output, "A .tif, .pdf or .png file")->type_name("PAGES.tif");
    command->add_option("--device", options->device, "A name from --list (default: the first)");
    command->add_flag("--feeder", options->feeder, "Take every sheet in the document feeder");
    command->add_option("--set", options->settings, "Set an option of the SANE back end")
        ->type_name("NAME=VALUE");
    command
        ->add_option("--timeout", options->timeout,
                     "Give up on a scanner that is silent for this many seconds")
        ->check(CLI::Range(1, 3600))
        ->capture_default_str();
    options->page.addRasterTo(command);
    command->footer("Example: wilco-cli scan --feeder --resolution high -o orders.tif");
});

} // namespace
} // namespace wilco::cli
