#pragma once

#include "core/tools/inspect/listing.h"

#include <set>

namespace wilco::inspect {

/// Places in a list of rows.
using Places = std::set<qsizetype>;

/// "127.0.0.1" of "127.0.0.1:1581", and "::1" of "[::1]:1581".
QString hostIn(const QString& endpoint);

/// Which rows make up each segmented transfer.
class Transfers {
public:
    struct Transfer {
        /// Its segments in both directions, and its reassembled PDU.
        std::vector<qsizetype> places;
        /// Of its reassembled PDU.
        std::optional<qsizetype> whole;
        QString sender;
        std::uint16_t lastNumber = 0;
        /// Its data by segment number, which points into the rows.
        std::map<std::uint16_t, OctetView> pieces;
    };

    explicit Transfers(const QList<Listed>& rows);

    /// Null for a row that belongs to none.
    [[nodiscard]] const Transfer* of(qsizetype place) const;

private:
    std::vector<Transfer> m_transfers;
    std::vector<std::optional<std::size_t>> m_byPlace;
};

/// `chosen`, and the segments of each reassembled PDU among them.
Places withSegments(const QList<Listed>& rows, Places chosen);

/// The message of the row at `place`, or that which it acknowledges: each copy of it, its acknowledgments,
/// the messages that refer to it, and the segments of them all.
Places follow(const QList<Listed>& rows, qsizetype place);

} // namespace wilco::inspect
