#include "core/tools/inspect/capture_file.h"

#include "core/io/files/files.h"
#include "core/tools/inspect/dissect.h"
#include "core/tools/inspect/link_layers.h"

#include <QtEndian>
#include <archive.h>
#include <pcap/pcap.h>

#include <cmath>

namespace wilco::inspect {
namespace {

constexpr std::int64_t latestSecond = 253'402'300'799; // The end of the year 9999.

UtcTime timeOf(std::int64_t seconds, std::int64_t milliseconds) {
    return UtcTime(std::chrono::seconds(std::clamp<std::int64_t>(seconds, 0, latestSecond)) +
                   std::chrono::milliseconds(milliseconds));
}

Failure damagedCapture(const QString& cause) {
    return failWith(ErrorCode::Malformed, InspectText::tr("The capture is damaged: %1.").arg(cause));
}

Notes unreadableRest(const QString& cause) {
    return {{InspectText::tr("The rest of the capture cannot be read: %1.").arg(cause).toStdString()}};
}

Result<Notes> readPcap(const QByteArray& file, const std::function<bool(const Packet&)>& take) {
    std::array<char, PCAP_ERRBUF_SIZE> cause{};
    std::FILE* stream =
        ::fmemopen(const_cast<char*>(file.constData()), static_cast<std::size_t>(file.size()), "rb");
    const std::unique_ptr<pcap_t, void (*)(pcap_t*)> pcap(
        stream ? pcap_fopen_offline(stream, cause.data()) : nullptr, pcap_close);
    if (!pcap && stream)
        std::fclose(stream);
    if (!pcap)
        return damagedCapture(toQString(cause.data()));
    const int linkType = pcap_datalink(pcap.get()) == DLT_RAW ? rawIpLinkType : pcap_datalink(pcap.get());
    pcap_pkthdr* record = nullptr;
    const u_char* data = nullptr;
    int status = 0;
    for (qint64 number = 1; (status = pcap_next_ex(pcap.get(), &record, &data)) == 1; ++number)
        if (!take({number,
                   timeOf(record->ts.tv_sec, record->ts.tv_usec / 1000),
                   linkType,
                   {data, record->caplen}}))
            break;
    return status == PCAP_ERROR ? unreadableRest(toQString(pcap_geterr(pcap.get()))) : Notes();
}

/// libpcap reads pcapng only while all its interfaces are alike, which those of a merged capture are not.
class PcapngReader {
public:
    static constexpr quint32 sectionHeader = 0x0A0D0D0A;

    Result<Notes> read(OctetView file, const std::function<bool(const Packet&)>& take) {
        constexpr std::size_t frameOctets = 12; // The type, and the length before and after.
        for (OctetView rest = file; !rest.empty();) {
            if (rest.size() >= frameOctets && numberAt<quint32>(rest, 0) == sectionHeader) {
                m_bigEndian = rest[8] == 0x1A;
                m_interfaces.clear();
            }
            const std::size_t length = rest.size() < frameOctets ? frameOctets : numberAt<quint32>(rest, 4);
            QString fault;
            std::optional<Packet> packet;
            if (length > rest.size())
                fault = InspectText::tr("it ends within a block");
            else if (length < frameOctets || length % 4 != 0 ||
                     numberAt<quint32>(rest, length - 4) != length ||
                     !block(numberAt<quint32>(rest, 0), rest.subspan(8, length - frameOctets), packet))
                fault = InspectText::tr("the block at octet %1 is malformed").arg(file.size() - rest.size());
            if (!fault.isEmpty())
                return rest.size() == file.size() ? Result<Notes>(damagedCapture(fault))
                                                  : unreadableRest(fault);
            if (packet && !take(*packet))
                break;
            rest = rest.subspan(length);
        }
        return Notes();
    }

private:
    struct Interface {
        int linkType = 0;
        long double ticksPerSecond = 1e6;
        std::int64_t offsetSeconds = 0;
    };

    template <typename Number>
    [[nodiscard]] Number numberAt(OctetView octets, std::size_t at) const {
        return m_bigEndian ? qFromBigEndian<Number>(octets.data() + at)
                           : qFromLittleEndian<Number>(octets.data() + at);
    }

    /// False if it is malformed.
    bool block(quint32 type, OctetView body, std::optional<Packet>& packet) {
        enum Type : quint32 {
            Description = 1,
            Obsolete = 2,
            Simple = 3,
            Journal = 9,
            Enhanced = 6,
            Custom = 0xBAD,
            PrivateCustom = 0x40000BAD
        };
        constexpr std::size_t dataAt = 20;
        switch (type) {
        case Description: return describe(body);
        case Simple:
            if (body.size() < 4 || m_interfaces.empty())
                return false;
            packet = {++m_count,
                      {},
                      m_interfaces[0].linkType,
                      body.subspan(4, std::min<std::size_t>(body.size() - 4, numberAt<quint32>(body, 0)))};
            return true;
        case Obsolete:
        case Enhanced: {
            if (body.size() < dataAt || numberAt<quint32>(body, 12) > body.size() - dataAt)
                return false;
            const std::size_t index =
                type == Obsolete ? numberAt<quint16>(body, 0) : numberAt<quint32>(body, 0);
            if (index >= m_interfaces.size())
                return false;
            const quint64 ticks = quint64{numberAt<quint32>(body, 4)} << 32U | numberAt<quint32>(body, 8);
            packet = {++m_count, timeOn(m_interfaces[index], ticks), m_interfaces[index].linkType,
                      body.subspan(dataAt, numberAt<quint32>(body, 12))};
            return true;
        }
        // Wireshark gives these a frame number too.
        case Journal:
        case Custom:
        case PrivateCustom: packet = Packet{++m_count}; return true;
        default: return true;
        }
    }

    bool describe(OctetView body) {
        constexpr quint16 resolutionOption = 9;
        constexpr quint16 offsetOption = 14;
        if (body.size() < 8)
            return false;
        Interface& described = m_interfaces.emplace_back(Interface{numberAt<quint16>(body, 0)});
        for (std::size_t at = 8; at + 4 <= body.size();) {
            const auto code = numberAt<quint16>(body, at);
            const std::size_t length = numberAt<quint16>(body, at + 2);
            at += 4;
            if (length > body.size() - at)
                return false;
            if (code == resolutionOption && length == 1)
                described.ticksPerSecond = std::pow((body[at] & 0x80U) != 0 ? 2.0L : 10.0L, body[at] & 0x7F);
            else if (code == offsetOption && length == 8)
                described.offsetSeconds =
                    std::clamp<std::int64_t>(numberAt<qint64>(body, at), -latestSecond, latestSecond);
            at += (length + 3) / 4 * 4;
        }
        return true;
    }

    static UtcTime timeOn(const Interface& clock, quint64 ticks) {
        const long double seconds =
            std::min<long double>(std::floor(ticks / clock.ticksPerSecond), latestSecond);
        const long double milliseconds = std::fmod(ticks, clock.ticksPerSecond) * 1000 / clock.ticksPerSecond;
        return timeOf(static_cast<std::int64_t>(seconds) + clock.offsetSeconds,
                      static_cast<std::int64_t>(milliseconds));
    }

    bool m_bigEndian = false;
    std::vector<Interface> m_interfaces;
    qint64 m_count = 0;
};

} // namespace

Result<Notes> readPackets(const QByteArray& file, const std::function<bool(const Packet&)>& take) {
    return file.size() >= 4 && qFromBigEndian<quint32>(file.constData()) == PcapngReader::sectionHeader
               ? PcapngReader().read(asOctets(file), take)
               : readPcap(file, take);
}

bool isCompressed(OctetView file) {
    // Those that Wireshark reads, gzip, Zstandard and LZ4, and xz.
    return std::ranges::any_of(
        std::array{"\x1F\x8B\x08", "\x28\xB5\x2F\xFD", "\x04\x22\x4D\x18", "\xFD\x37\x7A\x58\x5A"},
        [file](const char* magic) { return asText(file).starts_with(magic); });
}

Result<Noted<QByteArray>> expanded(const QByteArray& file) {
    const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
    for (const auto support :
         {archive_read_support_filter_gzip, archive_read_support_filter_zstd, archive_read_support_filter_lz4,
          archive_read_support_filter_xz, archive_read_support_format_raw})
        support(reader.get());
    archive_entry* entry = nullptr;
    QByteArray whole;
    la_ssize_t count = -1;
    if (archive_read_open_memory(reader.get(), file.constData(), static_cast<std::size_t>(file.size())) ==
            ARCHIVE_OK &&
        archive_read_next_header(reader.get(), &entry) == ARCHIVE_OK) {
        std::array<char, 1 << 14> piece{};
        while (whole.size() <= maxInputFileOctets &&
               (count = archive_read_data(reader.get(), piece.data(), piece.size())) > 0)
            whole.append(piece.data(), count);
    }
    if (whole.size() > maxInputFileOctets)
        return failWith(ErrorCode::TooLarge,
                        InspectText::tr("It expands to more than %1 MB.").arg(maxInputFileOctets >> 20));
    const QString cause = QString::fromUtf8(archive_error_string(reader.get()));
    if (count < 0 && whole.isEmpty())
        return damagedCapture(cause);
    return Noted<QByteArray>{whole, count < 0 ? unreadableRest(cause) : Notes()};
}

} // namespace wilco::inspect
