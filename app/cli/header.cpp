#include "app/cli/frame_options.h"
#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/protocols/47001/header/json.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wilco::cli {
namespace {

struct HeaderArguments {
    OctetInput input;
    OctetOutput output;
    QString path;
    QStringList dictionaries;
    bool force = false;
    bool allFields = false;
    FieldEdits edits;
    std::string encoding;
};

Failure illegalHeader(const std::vector<header::Violation>& violations, std::string_view remedy) {
    std::string sentences;
    for (const header::Violation& violation : violations)
        sentences += fmt::format("\n  {}: {}", violation.field, violation.sentence());
    return fail(ErrorCode::Invalid, "The header is illegal{}:{}", remedy, sentences);
}

/// The standards print headers without their user data. Such a header is judged as if it had some.
std::vector<header::Violation> headerViolations(header::Pdu pdu) {
    if (pdu.messages.size() == 1 && !pdu.messages[0].response && !pdu.messages[0].size &&
        pdu.messages[0].userData.empty()) {
        inform(
            u"No user data follows, so only the header was checked. As a whole PDU it would break Case 1 (5.7.2.1.1)."_qs);
        pdu.messages[0].userData = {0};
    }
    return validate(pdu);
}

/// Into the text of a JSON object, whose members are to keep their order.
std::string withNotesFirst(std::string object) {
    if (const QJsonArray notes = reportedNotes(); !notes.isEmpty())
        object.insert(1, fmt::format("\n  \"notes\": {},",
                                     QJsonDocument(notes).toJson(QJsonDocument::Compact).toStdString()));
    return object;
}

Result<> decodeHeaderFile(const Cli& cli, const HeaderArguments& given) {
    const Octets octets = WILCO_TRY(given.input.readPdu());
    const header::Decoded decoded = header::decodePdu(octets);
    const auto violations = decoded.fault ? std::vector<header::Violation>() : headerViolations(decoded.pdu);
    if (cli.json()) {
        WILCO_TRY(writeFile(u"-"_qs, asOctets(withNotesFirst(toJson(decoded, violations)) + "\n")));
    } else {
        const links::Frame frame{.kind = links::FrameKind::Pdu, .octets = toByteArray(octets)};
        print(treeText(inspect::dissect(frame, WILCO_TRY(openCatalogue(cli, given.dictionaries)))));
    }
    if (decoded.fault)
        return Failure(*decoded.fault);
    if (!violations.empty())
        return illegalHeader(violations, "");
    return {};
}

/// Sizes that the JSON states are left as they are, to be checked; the others are filled in if they are
/// needed.
Result<> fillMissingSizes(header::Pdu& pdu) {
    header::Pdu filled = pdu;
    WILCO_TRY(fillSizes(filled));
    pdu.headerSize = pdu.headerSize ? pdu.headerSize : filled.headerSize;
    for (std::size_t index = 0; index < pdu.messages.size(); ++index)
        if (!pdu.messages[index].size)
            pdu.messages[index].size = filled.messages[index].size;
    return {};
}

Result<> encodeHeaderFile(const HeaderArguments& given) {
    header::Pdu pdu = WILCO_TRY(readTextFile(given.path, given.encoding).and_then(header::pduFromJson));
    if (!given.force)
        WILCO_TRY(fillMissingSizes(pdu));
    const Octets octets = WILCO_TRY(encodeVerbatim(pdu));
    if (given.force)
        return given.output.write(octets);
    const header::Decoded decoded = header::decodePdu(octets);
    if (decoded.fault)
        return Failure(*decoded.fault);
    if (const auto violations = headerViolations(pdu); !violations.empty())
        return illegalHeader(violations, " (--force encodes it as it is)");
    return given.output.write(octets);
}

Result<links::Frame> readPduFrame(const OctetInput& input) {
    const Octets octets = WILCO_TRY(input.readPdu());
    return links::Frame{.kind = links::FrameKind::Pdu, .octets = toByteArray(octets)};
}

Result<> compareHeaderFiles(const Cli& cli, const HeaderArguments& given) {
    const links::Frame first = WILCO_TRY(readPduFrame(given.input));
    const links::Frame second = WILCO_TRY(readPduFrame({given.path, given.input.hex}));
    printComparison(cli, first, second, WILCO_TRY(openCatalogue(cli, given.dictionaries)), given.allFields);
    return {};
}

Result<> editHeaderFile(const Cli& cli, const HeaderArguments& given) {
    return given.edits.apply(cli, WILCO_TRY(readPduFrame(given.input)), given.output);
}

const Command headerCommands([](Cli& cli) {
    auto given = std::make_shared<HeaderArguments>();
    CLI::App* group = cli.add("header", "Take a MIL-STD-2045-47001 PDU apart, or put one together");

    CLI::App* decode = cli.add(
        "decode", "Print every field of a PDU, and each rule that it breaks",
        [&cli, given] { return decodeHeaderFile(cli, *given); }, group);
    given->input.addTo(decode, "The PDU");
    addDictionaryOption(decode, given->dictionaries);
    decode->footer("Example:\n  wilco-cli header decode --hex E16700001D00008094002204DF80DBCD00C8A0F00300");

    CLI::App* encode = cli.add(
        "encode", "Make a PDU from JSON such as decode --json prints",
        [given] { return encodeHeaderFile(*given); }, group);
    addText(encode, "file", given->path, "The JSON; - for standard input")->required();
    given->output.addTo(encode);
    addEncoding(encode, given->encoding);
    encode->add_flag("--force", given->force, "Encode an illegal header too, exactly as it is given");
    encode->footer("Example:\n  wilco-cli header decode --json a.pdu | wilco-cli header encode - -o b.pdu");

    CLI::App* compare = cli.add(
        "compare", "Print the fields in which two PDUs differ",
        [&cli, given] { return compareHeaderFiles(cli, *given); }, group);
    given->input.addTo(compare, "The first PDU");
    addText(compare, "other", given->path, "The second PDU")->required();
    compare->add_flag("--all", given->allFields, "Print the fields that are alike too");
    addDictionaryOption(compare, given->dictionaries);
    compare->footer("Example:\n  wilco-cli header compare ours.pdu theirs.pdu");

    CLI::App* edit = cli.add(
        "edit", "Change fields of a PDU, and print, save or send the result",
        [&cli, given] { return editHeaderFile(cli, *given); }, group);
    given->input.addTo(edit, "The PDU");
    given->edits.addTo(edit)->required();
    addText(edit, "-o,--output", given->output.path, "Where the octets go; - for standard output");
    edit->footer(
        "Example:\n  wilco-cli header edit a.pdu --set 'messages[0].precedence=flash' --to 127.0.0.2");
});

} // namespace
} // namespace wilco::cli
