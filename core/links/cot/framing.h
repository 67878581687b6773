#pragma once

#include "core/links/cot/event.h"

namespace wilco::cot {

/// An event, or octets that are none and why.
struct Piece {
    QByteArray octets;
    Result<Event> event;
};

/// Finds the events in a stream. As TAK has it, each ends at "</event>"; whatever is broken ends where the
/// next event begins.
class Framer {
public:
    QList<Piece> push(const QByteArray& octets);
    /// At the end of the stream: what was left unfinished.
    QList<Piece> finish();

private:
    bool takeNext(QList<Piece>& pieces);
    bool takeProtobuf(QList<Piece>& pieces);
    void takeUpTo(qsizetype end, QList<Piece>& pieces);
    QByteArray take(qsizetype count);

    QByteArray m_buffer;
    /// No event ends before this.
    qsizetype m_searched = 0;
    /// The buffer begins with the rest of something too long, which has been reported.
    bool m_skipping = false;
};

QList<Piece> piecesOfDatagram(const QByteArray& datagram);

} // namespace wilco::cot
