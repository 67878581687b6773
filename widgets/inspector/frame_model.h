#pragma once

#include "core/tools/inspect/query.h"
#include "core/tools/inspect/transfers.h"

#include <QAbstractTableModel>

#include <deque>

namespace wilco::inspector {

struct FrameFilter {
    /// Empty for all.
    QString link;
    /// A row must hold each of them, or with a leading "-" must not.
    QStringList words;
    bool faultsOnly = false;
    inspect::Query query;
    /// If given, only the frames with these numbers.
    std::optional<std::set<std::size_t>> followed;
};

/// The latest frames, as far as they pass a filter.
class FrameModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Number, Time, Link, Source, Destination, Protocol, Length, Summary, Columns };

    /// Beyond either limit the oldest frames are dropped.
    FrameModel(std::size_t maxFrames, qsizetype maxOctets, QObject* parent);

    void append(const QList<inspect::Listed>& rows);
    void clear();
    void setFilter(const FrameFilter& filter);

    [[nodiscard]] const inspect::Listed& at(int row) const { return m_rows[m_shown[row] - m_dropped]; }
    /// Counts from 1 since the last clear(), and never changes.
    [[nodiscard]] std::size_t numberAt(int row) const { return m_shown[row] + 1; }
    /// -1 if it is not shown.
    [[nodiscard]] int rowOf(std::size_t number) const;
    [[nodiscard]] std::size_t total() const { return m_rows.size(); }
    /// All that are kept, and the places among them of those that are shown.
    [[nodiscard]] QList<inspect::Listed> rows() const { return {m_rows.begin(), m_rows.end()}; }
    [[nodiscard]] inspect::Places shownPlaces() const;
    /// The number of the first of rows().
    [[nodiscard]] std::size_t firstNumber() const { return m_dropped + 1; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& = {}) const override { return Columns; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] bool passes(const inspect::Listed& row, std::size_t number) const;
    [[nodiscard]] QString textAt(int row, int column) const;
    void dropOldest();

    std::size_t m_maxFrames;
    qsizetype m_maxOctets;
    FrameFilter m_filter;
    std::deque<inspect::Listed> m_rows;
    /// Places in m_rows, counting those that were dropped.
    std::deque<std::size_t> m_shown;
    std::size_t m_dropped = 0;
    qsizetype m_octets = 0;
};

} // namespace wilco::inspector
