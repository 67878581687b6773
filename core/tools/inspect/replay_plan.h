#pragma once

#include "core/tools/inspect/transfers.h"

namespace wilco::inspect {

inline constexpr double maxReplaySpeed = 1e6;

struct ReplayOptions {
    /// "IP", "IP:PORT" or "IP:PORT/SEGMENT-PORT".
    QString to;
    /// Our own address, in the same form. If empty, the system chooses it and the ports.
    QString bind;
    /// 1 is the capture's own pace, and 0 makes no pauses.
    double speed = 1;
    bool freshDtgs = false;
    /// As of a link: nothing that is marked higher goes.
    Classification cleared = Classification::Unclassified;
};

struct PlannedDatagram {
    /// From the start of the replay.
    Duration due{};
    bool segment = false;
    quint8 tos = 0;
    QByteArray octets;
};

struct ReplayPlan {
    std::vector<PlannedDatagram> datagrams;
    /// Frames that do not go.
    qsizetype skipped = 0;
    /// Which those are and why, and which go otherwise than was asked.
    QStringList notes;
};

/// What to send of the `chosen` rows, and when. A reassembled PDU goes as its segments.
ReplayPlan planReplay(const QList<Listed>& rows, const Places& chosen, const ReplayOptions& options,
                      UtcTime start);

} // namespace wilco::inspect
