#pragma once

#include "core/protocols/47001/segments/receiver.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/dissect.h"

namespace wilco::inspect {

/// One row of a list of frames.
struct Listed {
    links::Frame frame;
    Summary summary;
    /// It was put together from the segments before it, and was never on the wire in this form.
    bool reassembled = false;
    /// In its capture, or 0. A reassembled PDU has that of the segment which completed it.
    qint64 number = 0;
    /// It was captured only in part.
    bool cutShort = false;
};

/// Follows the segments that pass in any direction, to list the PDU that they make.
class Lister {
public:
    /// A row for each frame, and after a transfer's final segment one for its PDU.
    QList<Listed> add(const QList<links::Frame>& frames, const QList<qint64>& numbers = {});

private:
    void reassemble(const links::Frame& frame, QList<Listed>& rows);

    segments::Receiver m_receiver{{.longestSilence = std::chrono::minutes(40)}};
};

QList<Listed> listingOf(const Capture& capture);

} // namespace wilco::inspect
