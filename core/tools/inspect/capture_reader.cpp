#include "core/base/text/encoding.h"
#include "core/protocols/47001/segments/settings.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/dissect.h"
#include "core/tools/inspect/hex_dump.h"
#include "core/tools/inspect/link_layers.h"
#include "core/tools/inspect/packet_reader.h"

namespace wilco::inspect {
namespace {

bool isOtherCaptureFormat(OctetView file) {
    return std::ranges::any_of(std::array{"snoop", "GMBU", "TRSNIFF", "iptrace"},
                               [file](const char* magic) { return asText(file).starts_with(magic); });
}

/// Each is a packet with its IP header, or else a PDU or a segment by itself.
Result<Noted<Capture>> framesOfPackets(const std::vector<Octets>& packets) {
    if (std::ranges::none_of(packets,
                             [](const Octets& octets) { return findIpPacket(octets).has_value(); })) {
        Capture capture;
        for (const Octets& octets : packets) {
            if (octets.size() > segments::maxPduOctets || capture.frames.size() == maxCaptureFrames)
                return failWith(ErrorCode::TooLarge,
                                InspectText::tr("This is not a capture, and a PDU has at most %1 MB.")
                                    .arg(segments::maxPduOctets >> 20));
            capture.frames.append({.kind = guessKind(octets), .octets = toByteArray(octets)});
            capture.numbers.append(capture.frames.size());
        }
        return Noted<Capture>{capture};
    }
    PacketReader reader;
    qint64 number = 0;
    for (const Octets& octets : packets)
        if (!reader.take({++number, {}, rawIpLinkType, findIpPacket(octets).value_or(OctetView())}))
            break;
    Noted<Capture> read = reader.finish();
    if (!read.value.frames.isEmpty())
        read.notes.push_back({InspectText::tr("The IP and UDP headers were taken off.").toStdString()});
    return read;
}

} // namespace

bool isCapture(OctetView file) {
    constexpr std::array<quint32, 4> magics{0xA1B2C3D4, 0xA1B23C4D, 0xA1B2CD34, 0x0A0D0D0A};
    return isCompressed(file) || (file.size() >= 4 && std::ranges::any_of(magics, [file](quint32 magic) {
                                      return qFromBigEndian<quint32>(file.data()) == magic ||
                                             qFromLittleEndian<quint32>(file.data()) == magic;
                                  }));
}

Result<Noted<Capture>> readCapture(const QByteArray& file) {
    Notes notes;
    const QByteArray plain =
        isCompressed(asOctets(file)) ? keepNotes(WILCO_TRY(expanded(file)), notes) : file;
    if (!isCapture(asOctets(plain)))
        return failWith(ErrorCode::Malformed, InspectText::tr("This is not a pcap or pcapng file."));
    PacketReader reader;
    for (Note& note :
         WILCO_TRY(readPackets(plain, [&reader](const Packet& packet) { return reader.take(packet); })))
        addNote(notes, std::move(note));
    Capture capture = keepNotes(reader.finish(), notes);
    return Noted<Capture>{std::move(capture), std::move(notes)};
}

Result<Noted<Capture>> framesOfDump(std::string_view text) {
    Notes notes;
    const std::vector<Octets> packets = keepNotes(WILCO_TRY(parseHexDumps(text)), notes);
    Capture capture = keepNotes(WILCO_TRY(framesOfPackets(packets)), notes);
    return Noted<Capture>{std::move(capture), std::move(notes)};
}

Result<Noted<Capture>> framesOfOctets(OctetView octets) {
    return framesOfPackets({toOctets(octets)});
}

Result<Noted<Capture>> framesOfFile(const QByteArray& file) {
    const OctetView contents = asOctets(file);
    if (isCapture(contents))
        return readCapture(file);
    if (contents.empty())
        return failWith(ErrorCode::Malformed, InspectText::tr("The file is empty."));
    if (isOtherCaptureFormat(contents))
        return failWith(
            ErrorCode::Unsupported,
            InspectText::tr(
                "This capture is in another format. Save it as pcapng with Wireshark or editcap."));
    const auto written = text::decodeText(contents);
    if (!written)
        return framesOfOctets(contents);
    auto dump = framesOfDump(*written);
    // No header is all printable, so such a file was meant as a dump, and its fault is the answer.
    const bool printable = std::ranges::all_of(
        *written, [](char c) { return c == '\n' || c == '\t' || (c >= ' ' && c <= '~'); });
    return dump || printable ? dump : framesOfOctets(contents);
}

} // namespace wilco::inspect
