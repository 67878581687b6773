#pragma once

#include <QAbstractTableModel>
#include <QHash>

namespace wilco::widgets {

/// A table whose rows are replaced whole, while each view's selection stays on the same items.
class KeyedModel : public QAbstractTableModel {
    Q_OBJECT
public:
    KeyedModel(QStringList titles, QObject* parent)
        : QAbstractTableModel(parent), m_titles(std::move(titles)) {}

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// -1 if there is none.
    [[nodiscard]] int rowOf(qint64 key) const { return static_cast<int>(m_keys.indexOf(key)); }
    void repaintColumn(int column);

protected:
    /// Rows may come, go and move.
    void setKeys(const QList<qint64>& keys);
    [[nodiscard]] qint64 keyAt(int row) const { return m_keys[row]; }

private:
    QStringList m_titles;
    QList<qint64> m_keys;
};

/// A KeyedModel of values. A subclass says what a row's key is, and what its cells show.
template <typename Row>
class RowModel : public KeyedModel {
public:
    using KeyedModel::KeyedModel;

    void setRows(const QList<Row>& rows) {
        QList<qint64> keys;
        QHash<qint64, Row> fresh;
        for (const Row& row : rows) {
            keys.append(keyOf(row));
            fresh.insert(keys.last(), row);
        }
        m_rows.insert(fresh); // The old rows are still asked for while they are being removed.
        setKeys(keys);
        m_rows = std::move(fresh);
    }

    [[nodiscard]] const Row& at(int row) const { return *m_rows.constFind(keyAt(row)); }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        return index.isValid() ? cell(at(index.row()), index.column(), role) : QVariant();
    }

protected:
    [[nodiscard]] virtual qint64 keyOf(const Row& row) const = 0;
    [[nodiscard]] virtual QVariant cell(const Row& row, int column, int role) const = 0;

private:
    QHash<qint64, Row> m_rows;
};

} // namespace wilco::widgets
