#include "app/cli/pdu_input.h"

#include "app/cli/options.h"
#include "core/files/files.h"
#include "core/inspect/hex_dump.h"
#include "core/station/dictionaries.h"
#include "core/text/encoding.h"

#include <QFileInfo>

namespace wilco::cli {

void OctetInput::addTo(CLI::App* command, const std::string& what) {
    addText(command, "file", source, what + "; - for standard input")->required();
    command->add_flag("--hex", hex, "The file is a hex dump; the digits may also stand in its place");
}

Result<Octets> OctetInput::read() const {
    if (!hex)
        return toOctets(asOctets(WILCO_TRY(readFile(source, inspect::maxDumpOctets))));
    if (source != u"-" && !QFileInfo::exists(source))
        if (auto octets = inspect::parseHexDump(source.toStdString()))
            return octets;
    return readTextFile(source).and_then(inspect::parseHexDump);
}

void OctetOutput::addTo(CLI::App* command) {
    addText(command, "-o,--output", path, "Where the octets go; - for standard output");
    command->add_flag("--hex", hex, "Write hexadecimal digits, to standard output unless -o is given");
}

Result<> OctetOutput::write(OctetView octets) const {
    if (hex)
        return writeFile(path.isEmpty() ? u"-"_qs : path, asOctets(toHex(octets) + "\n"));
    if (path.isEmpty())
        return fail(ErrorCode::Usage, "Give -o FILE or --hex.");
    return writeFile(path, octets);
}

Result<std::string> readTextFile(const QString& path, qint64 limit) {
    const QByteArray contents = WILCO_TRY(readFile(path, limit));
    auto text = text::decodeText(asOctets(contents));
    if (!text)
        return fail(text.error().code, "{}: {}", path, text.error().message);
    return text;
}

Result<vmf::Catalogue> openCatalogue(const Cli& cli, const QStringList& files) {
    std::vector<vmf::Fault> faults;
    vmf::Catalogue catalogue = *station::loadCatalogue(station::Folder(cli.stationFolder()), &faults);
    if (!faults.empty())
        inform(u"A dictionary was left out. "_qs + toQString(faults.front().sentence()));
    for (const QString& path : files)
        if (faults = station::addDictionary(catalogue, path); !faults.empty())
            return fail(ErrorCode::Invalid, "{}", faults.front().sentence());
    return catalogue;
}

void addDictionaryOption(CLI::App* command, QStringList& files) {
    addTexts(command, "--dictionary", files, "Also use the forms of this file")->allow_extra_args(false);
}

} // namespace wilco::cli
