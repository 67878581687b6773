#include "app/cli/pdu_input.h"

#include "app/cli/options.h"
#include "core/base/text/charsets.h"
#include "core/base/text/encoding.h"
#include "core/io/files/files.h"
#include "core/station/context/dictionaries.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/hex_dump.h"

#include <QFileInfo>

namespace wilco::cli {
namespace {

/// The digits that stand in the file's place, or else the file's text.
Result<std::string> dumpText(const QString& source) {
    if (source != u"-" && !QFileInfo::exists(source) && inspect::parseHexDumps(source.toStdString()))
        return source.toStdString();
    return text::decodeText(asOctets(WILCO_TRY(readFile(source, maxPduInputOctets))));
}

/// The text of a file that was given without --hex, if it is a hex dump all the same.
std::optional<std::string> unannouncedDump(OctetView file) {
    // A few octets may be digits by chance.
    constexpr std::size_t shortest = 8;
    const auto written = text::decodeText(file);
    if (file.size() < shortest || !written || !inspect::parseHexDumps(*written))
        return std::nullopt;
    reportNotes({u"The file is a hex dump, and was read as with --hex."_qs});
    return *written;
}

} // namespace

void OctetInput::addTo(CLI::App* command, const std::string& what) {
    addText(command, "file", source, what + "; - for standard input")->required();
    command->add_flag("--hex", hex, "The file is a hex dump; the digits may also stand in its place");
}

Result<Octets> OctetInput::read() const {
    const QByteArray raw = hex ? QByteArray() : WILCO_TRY(readFile(source, inspect::maxDumpOctets));
    const std::optional<std::string> dump =
        hex ? WILCO_TRY(dumpText(source)) : unannouncedDump(asOctets(raw));
    if (!dump)
        return toOctets(asOctets(raw));
    const auto [octets, notes] = WILCO_TRY(inspect::parseHexDump(*dump));
    reportNotesOn({}, notes);
    return octets;
}

Result<Octets> OctetInput::readPdu() const {
    const QByteArray raw = hex ? QByteArray() : WILCO_TRY(readFile(source, inspect::maxDumpOctets));
    if (inspect::isCapture(asOctets(raw)))
        return fail(ErrorCode::Invalid, "This is a capture, not a PDU. Use: wilco-cli capture FILE");
    const std::optional<std::string> dump =
        hex ? WILCO_TRY(dumpText(source)) : unannouncedDump(asOctets(raw));
    const auto [capture, notes] = WILCO_TRY(dump ? inspect::framesOfDump(*dump) : inspect::framesOfFile(raw));
    reportNotesOn({}, notes);
    if (capture.frames.isEmpty())
        return fail(ErrorCode::NotFound, "This is IP traffic without a whole 47001 datagram.");
    if (capture.frames.size() > 1)
        return fail(ErrorCode::Invalid, "This holds {} datagrams. List them with: wilco-cli capture FILE",
                    capture.frames.size());
    const links::Frame& frame = capture.frames.first();
    if (frame.kind == links::FrameKind::Segment && !frame.source.isEmpty())
        return fail(ErrorCode::Invalid, "This is a segment, not a PDU. Use: wilco-cli capture FILE");
    return toOctets(asOctets(frame.octets));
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

Result<std::string> readTextFile(const QString& path, const std::string& encoding, qint64 limit) {
    const QByteArray contents = WILCO_TRY(readFile(path, limit));
    auto text = text::readText(asOctets(contents), encoding).map_error(withEncodingHint);
    if (!text)
        return fail(text.error().code, "{}: {}", path, text.error().message);
    reportNotesOn(path, text->notes);
    return std::move(text->value);
}

Result<vmf::Catalogue> openCatalogue(const Cli& cli, const QStringList& files) {
    std::vector<vmf::Fault> faults;
    vmf::Catalogue catalogue = *station::loadCatalogue(station::Folder(cli.stationFolder()), &faults);
    if (!faults.empty())
        inform(u"A dictionary was left out. "_qs + toQString(faults.front().sentence()));
    for (const QString& path : files) {
        if (faults = station::addDictionary(catalogue, path); !faults.empty())
            return fail(ErrorCode::Invalid, "{}", faults.front().sentence());
        reportDictionaryEncoding(path);
    }
    return catalogue;
}

void reportDictionaryEncoding(const QString& path) {
    if (!QFileInfo(path).isFile()) // A pipe can be read only once.
        return;
    const QByteArray file = readFile(path, vmf::maxDictionaryOctets).value_or(QByteArray());
    if (const auto read = text::readText(asOctets(file)); read && !read->notes.empty())
        reportNotes(
            {u"%1: %2 If that is wrong, save it as UTF-8."_qs.arg(path, toQString(read->notes[0].text))});
}

void addDictionaryOption(CLI::App* command, QStringList& files) {
    addTexts(command, "--dictionary", files, "Also use the forms of this file")->allow_extra_args(false);
}

} // namespace wilco::cli
