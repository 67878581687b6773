#pragma once

#include "core/base/notes.h"
#include "core/io/files/convert.h"

#include <functional>

/// The packets of a pcap or pcapng file; private to this folder.
namespace wilco::inspect {

struct Packet {
    /// From 1, as Wireshark counts.
    qint64 number = 0;
    UtcTime time;
    /// A LINKTYPE_ value; -1 for a record that is no packet.
    int linkType = -1;
    OctetView octets;
};

/// Gives `take` each packet until it returns false. If the file is damaged after its start, a note says so.
Result<Notes> readPackets(const QByteArray& file, const std::function<bool(const Packet&)>& take);

bool isCompressed(OctetView file);
/// Of a file that is cut short, what there is.
Result<Noted<QByteArray>> expanded(const QByteArray& file);

} // namespace wilco::inspect
