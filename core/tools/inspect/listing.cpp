#include "core/tools/inspect/listing.h"

namespace wilco::inspect {

QList<Listed> Lister::add(const QList<links::Frame>& frames, const QList<qint64>& numbers) {
    QList<Listed> rows;
    for (qsizetype index = 0; index < frames.size(); ++index) {
        const links::Frame& frame = frames[index];
        rows.append({frame, summarize(frame), false, numbers.value(index)});
        if (frame.kind == links::FrameKind::Segment)
            reassemble(frame, rows);
    }
    return rows;
}

void Lister::reassemble(const links::Frame& frame, QList<Listed>& rows) {
    const auto segment = segments::decodeSegment(asOctets(frame.octets));
    if (!segment || !segment->isData())
        return;
    const QString flow = frame.link + u' ' + frame.source.section(u':', 0, -2) + u' ' + frame.destination;
    m_receiver.receive({.host = flow.toStdString()}, *segment, Instant(frame.time.time_since_epoch()));
    for (const auto& whole : m_receiver.takeOutput().reassembled) {
        m_receiver.settle(whole.key, true);
        links::Frame pdu = frame;
        pdu.kind = links::FrameKind::Pdu;
        pdu.octets = toByteArray(whole.pdu);
        Summary summary = summarize(pdu);
        summary.text = InspectText::tr("Reassembled: %1").arg(summary.text);
        rows.append({std::move(pdu), std::move(summary), true, rows.last().number});
    }
}

QList<Listed> listingOf(const Capture& capture) {
    QList<Listed> rows = Lister().add(capture.frames, capture.numbers);
    for (Listed& row : rows)
        row.cutShort = capture.cutShort.contains(row.number);
    return rows;
}

} // namespace wilco::inspect
