#include "widgets/common/row_model.h"

#include <QSet>

namespace wilco::widgets {

int KeyedModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_keys.size());
}

int KeyedModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_titles.size());
}

QVariant KeyedModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_titles.value(section) : QVariant();
}

void KeyedModel::repaintColumn(int column) {
    if (!m_keys.isEmpty())
        Q_EMIT dataChanged(index(0, column), index(rowCount() - 1, column));
}

void KeyedModel::setKeys(const QList<qint64>& keys) {
    // Qt wants removals, insertions and moves told apart: first those that go, from the bottom, in runs.
    const QSet<qint64> wanted(keys.begin(), keys.end());
    for (int last = rowCount() - 1; last >= 0; --last) {
        if (wanted.contains(m_keys[last]))
            continue;
        int first = last;
        while (first > 0 && !wanted.contains(m_keys[first - 1]))
            --first;
        beginRemoveRows({}, first, last);
        m_keys.remove(first, last - first + 1);
        endRemoveRows();
        last = first;
    }

    if (keys.size() > m_keys.size()) {
        const QSet<qint64> present(m_keys.begin(), m_keys.end());
        beginInsertRows({}, rowCount(), static_cast<int>(keys.size()) - 1);
        std::ranges::copy_if(keys, std::back_inserter(m_keys),
                             [&](qint64 key) { return !present.contains(key); });
        endInsertRows();
    }

    if (!std::ranges::equal(m_keys, keys)) { // QList's own comparison hands memcmp a null for an empty list.
        Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
        QHash<qint64, int> rows;
        for (int row = 0; row < keys.size(); ++row)
            rows.insert(keys[row], row);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& held : before)
            after.append(createIndex(rows[m_keys[held.row()]], held.column()));
        m_keys = keys;
        changePersistentIndexList(before, after);
        Q_EMIT layoutChanged({}, VerticalSortHint);
    }
    if (!m_keys.isEmpty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

} // namespace wilco::widgets

#include "moc_row_model.cpp"
