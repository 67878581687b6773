#include "core/io/files/files.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/vmf/dictionary.h"
#include "core/tools/exchange/catalogue_import.h"
#include "core/tools/exchange/unit_sheet.h"
#include "core/tools/exercise/scenario.h"
#include "core/tools/inspect/capture.h"
#include "tests/fuzz/target.h"

#include <QTemporaryDir>

namespace wilco::fuzz {
namespace {

QString asFile(OctetView input) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(u"input"_qs));
    require(file.open(QIODevice::WriteOnly) && file.write(toByteArray(input)) == std::ssize(input),
            "the input is saved");
    return file.fileName();
}

bool runCapture(OctetView input) {
    const auto read = inspect::framesOfFile(toByteArray(input));
    if (!read)
        return false;
    qsizetype leftOut = 0;
    if (const Result<QByteArray> saved = inspect::writeCapture(read->value.frames, leftOut))
        require(inspect::isCapture(asOctets(*saved)), "what is read can be saved as a capture");
    return !read->value.frames.isEmpty();
}

Seeds captureSeeds() {
    const QByteArray pdu = toByteArray(required(header::encodePdu(
        {.originator = header::Address{.urn = 207},
         .messages = {{.format = header::Format::BinaryFile, .userData = seedOf("one two")}}})));
    const links::Frame frame{.kind = links::FrameKind::Pdu,
                             .source = u"127.0.0.1:1581"_qs,
                             .destination = u"127.0.0.2:1581"_qs,
                             .octets = pdu};
    links::Frame overIpv6 = frame;
    overIpv6.source = overIpv6.destination = u"[::1]:1581"_qs;
    qsizetype leftOut = 0;
    // A section, a raw IP interface, and one packet.
    const QByteArray pcapng = QByteArray::fromHex(
        "0a0d0d0a1c0000004d3c2b1a01000000ffffffffffffffff1c000000"
        "0100000014000000650000000000010014000000"
        "060000004000000000000000000000000000000020000000200000004500002000000000401100007f0000017f000002"
        "062d062d000c0000e167000040000000");
    Seeds seeds;
    for (const QByteArray& file : {required(inspect::writeCapture({frame, overIpv6}, leftOut)), pcapng, pdu,
                                   pdu.toHex(' '), QByteArray("0000  " + pdu.toHex(' ')),
                                   QByteArray("{0x" + pdu.toHex(',').replace(",", ", 0x") + "}")})
        seeds.push_back(toOctets(asOctets(file)));
    return seeds;
}

bool runAddressBook(OctetView input) {
    const auto sheet = exchange::findSheet(QString::fromUtf8(toByteArray(input)));
    require(!sheet || sheet->value.columns.contains(exchange::Column::Name), "a sheet has names");
    return sheet.has_value();
}

Seeds addressBookSeeds() {
    return {seedOf("name,urn,link,address,groups\nBRAVO,102,net,127.0.0.2,\"A, B\"\n"),
            seedOf("sep=;\r\nOur units\r\nUnit;URN No.;Address "
                   "(IPv4);Port;Remarks\r\nBRAVO;1.207;127.0.0.2;1581;x\r\n")};
}

bool runTables(OctetView input) {
    const auto imported = exchange::importCatalogue({asFile(input)});
    for (const QByteArray& part : imported ? imported->parts : QByteArrayList())
        require(vmf::parseDictionary("imported.json", asOctets(part)).faults.empty(),
                "an import gives a sound dictionary");
    return imported && imported->faults.isEmpty();
}

Seeds tablesSeeds() {
    return {seedOf(
        "Message,Title,Standard Version,Field Name,CAT,Group Code,Repeat Code,Description,Size,Type,Scale\n"
        "K05.99,Bridge,6,State,M,,,,2,,\n,,,FPI,M,,,,1,,\n,,,Name,,,,,140,text,\n,,,GPI,M,,,Spans,1,,\n"
        ",,,GRI,,G1,R1(8),,1,,\n,,,Length,,G1,R1,,10,number,0.5\n\n"
        "Field Name,Code,Meaning\nState,0,Intact\n,1,Damaged\n,3,No statement\n")};
}

bool runScenario(OctetView input) {
    if (toByteArray(input).contains("dictionaries")) // It would open whatever path the fuzzer makes up.
        return false;
    const Result<exercise::Scenario> scenario = exercise::readScenario(asFile(input));
    for (const exercise::Event& event : scenario ? scenario->events : QList<exercise::Event>())
        require(event.message.has_value() != event.line.has_value() &&
                    std::ranges::count(scenario->units, event.unit, &exercise::Party::name) == 1,
                "an event is one thing that one unit does");
    return scenario.has_value();
}

Seeds scenarioSeeds() {
    Seeds seeds;
    for (const QString& name : exercise::shippedScenarios() + QStringList{u"demonstration"_qs}) {
        QFile file(u":/exercises/%1.json"_qs.arg(name));
        require(file.open(QIODevice::ReadOnly), "the scenario is shipped");
        seeds.push_back(toOctets(asOctets(file.readAll())));
    }
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(capture, runCapture, captureSeeds)
WILCO_FUZZ_TARGET(addresses, runAddressBook, addressBookSeeds)
WILCO_FUZZ_TARGET(tables, runTables, tablesSeeds)
WILCO_FUZZ_TARGET(scenario, runScenario, scenarioSeeds)

} // namespace wilco::fuzz
