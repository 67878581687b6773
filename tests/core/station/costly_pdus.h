#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/kinds/fax/fax_file.h"
#include "tests/support/test.h"

#include <QDataStream>

/// Small inputs that ask much of the station that reads them.
namespace wilco::test {

/// `copies` of one compressed body, for every station that hears them. Having no DTG, none is a duplicate.
inline header::Pdu compressedPdu(header::Message message, std::size_t copies = 1) {
    message.userData = must(header::compress(header::Compression::Gzip, message.userData));
    return {.compression = header::Compression::Gzip,
            .originator = header::Address{.urn = 99},
            .messages = std::vector(copies, message)};
}

inline header::Message fileMessage(Octets octets, std::string name = "a.bin") {
    return {.format = header::Format::BinaryFile, .fileName = std::move(name), .userData = std::move(octets)};
}

/// A file inside `layers` forwards, each as large as the file. Only the outermost is compressed.
inline header::Pdu forwardedPdu(std::size_t fileOctets, int layers, std::size_t copies = 1) {
    header::Message message = fileMessage(Octets(fileOctets));
    while (layers-- > 0)
        message = {.format = header::Format::Forwarded,
                   .userData = must(header::encodePdu({.messages = {std::move(message)}}))};
    return compressedPdu(std::move(message), copies);
}

/// A TIFF file whose pages all point at one strip. In Group 4, each bit that is set is a white row.
inline QByteArray repetitiveTiff(int pages, quint32 rows, const QByteArray& strip, bool group4) {
    const std::vector<std::pair<quint16, quint32>> tags{{256, 1728},
                                                        {257, rows},
                                                        {258, 1},
                                                        {259, group4 ? 4 : 1},
                                                        {262, 0},
                                                        {273, 8},
                                                        {279, static_cast<quint32>(strip.size())},
                                                        {282, 204},
                                                        {283, 98}};
    QByteArray file;
    QDataStream out(&file, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint32{0x002A4949} << static_cast<quint32>(8 + strip.size());
    out.writeRawData(strip.constData(), static_cast<int>(strip.size()));
    while (pages-- > 0) {
        out << static_cast<quint16>(tags.size());
        for (const auto& [tag, value] : tags)
            out << tag << quint16{4} << quint32{1} << value;
        out << static_cast<quint32>(pages > 0 ? file.size() + 4 : 0);
    }
    return file;
}

inline header::Pdu blankFaxPdu(int pages, quint32 rows, std::size_t copies = 1) {
    const QByteArray tiff = repetitiveTiff(pages, rows, QByteArray(rows / 8 + 1, '\xFF'), true);
    return compressedPdu(fileMessage(toOctets(asOctets(tiff)), station::faxFileName.data()), copies);
}

} // namespace wilco::test
