#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/station/kinds/message_type.h"

#include <map>

namespace wilco::station {

/// A PDU as it arrived, whose messages are unpacked once, and within one limit for them all. It needs no
/// store, so any thread can do that work.
class ReceivedPdu {
public:
    struct Unpacked {
        /// Without its attachments, and with its file only if MessageType::filed needs that.
        Reading reading;
        /// See MessageType::split.
        QList<Part> parts;
    };

    ReceivedPdu(std::shared_ptr<const vmf::Catalogue> catalogue, const QByteArray& octets);

    /// Whether unpacking it could take long. A datagram of a few thousand octets can take seconds.
    static bool isCostly(const QByteArray& octets);

    [[nodiscard]] const header::Decoded& decoded() const { return m_decoded; }
    const Unpacked& message(std::size_t index);
    void unpackAll();

private:
    Reading read(std::size_t index);
    QList<Part> partsOf(const MessageType& type, const Part& file);

    std::shared_ptr<const vmf::Catalogue> m_catalogue;
    header::Decoded m_decoded;
    std::map<std::size_t, Unpacked> m_messages;
    qint64 m_unpackedOctets = 0;
};

} // namespace wilco::station
