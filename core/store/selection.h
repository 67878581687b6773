#pragma once

#include "core/store/deliveries.h"
#include "core/store/journal.h"

#include <QHash>

#include <span>

/// Listings of any length, in little memory. The rows are chosen at one moment, and then read in batches,
/// each in a transaction of its own: a snapshot held open for a slow reader would keep the write-ahead log
/// growing, and make an erasure hold up the engine.
namespace wilco::store {

struct ChosenIds {
    /// In the order of the listing.
    std::vector<qint64> all;
    /// The newest row of each shape, that is, of each combination of the lengths of its short fields.
    std::vector<qint64> samples;
};

template <typename T>
class Selection {
public:
    /// Gives those of the rows that still exist, in any order.
    using Fetch = QList<T> (*)(Database&, std::span<const qint64> ids);
    using Visit = std::function<Result<>(const QList<T>&)>;

    Selection() = default;
    Selection(ChosenIds ids, Fetch fetch) : m_ids(std::move(ids)), m_fetch(fetch) {}

    [[nodiscard]] qsizetype size() const { return std::ssize(m_ids.all); }
    void reverse() { std::ranges::reverse(m_ids.all); }

    /// Call these outside any transaction. `visit` gets no empty batch, and its failure ends the reading.
    /// They give the number of rows that were deleted before their turn came.
    Result<qsizetype> read(Database& db, const Visit& visit) const { return readRows(db, m_ids.all, visit); }
    /// A few rows that are as wide in each column as any, so that a table can be laid out before it is read.
    Result<qsizetype> readSamples(Database& db, const Visit& visit) const {
        return readRows(db, m_ids.samples, visit);
    }

private:
    Result<qsizetype> readRows(Database& db, std::span<const qint64> ids, const Visit& visit) const {
        constexpr std::size_t batchRows = 500;
        qsizetype deleted = 0;
        for (std::size_t at = 0; at < ids.size(); at += batchRows) {
            const auto wanted = ids.subspan(at, std::min(batchRows, ids.size() - at));
            QList<T> found = WILCO_TRY(db.read([&]() -> Result<QList<T>> { return m_fetch(db, wanted); }));
            QHash<qint64, T*> byId;
            for (T& row : found)
                byId.insert(static_cast<qint64>(row.id), &row);
            QList<T> batch;
            for (const qint64 id : wanted)
                if (T* row = byId.value(id))
                    batch.append(std::move(*row));
            deleted += std::ssize(wanted) - batch.size();
            if (!batch.isEmpty())
                WILCO_TRY(visit(batch));
        }
        return deleted;
    }

    ChosenIds m_ids;
    Fetch m_fetch = nullptr;
};

/// The rows of listMessages(), listLog(), listAlarms() and trackedDeliveries(), in the same order.
Selection<Message> chooseMessages(Database& db, const MessageQuery& query);
Selection<LogEntry> chooseLog(Database& db, const LogQuery& query);
Selection<Alarm> chooseAlarms(Database& db, const AlarmQuery& query);
Selection<Delivery> chooseTracked(Database& db, bool finishedToo);

} // namespace wilco::store
