#pragma once

#include "core/base/trace.h"

#include <QAbstractItemModel>

namespace wilco::inspector {

/// A trace as a tree.
class FieldModel : public QAbstractItemModel {
    Q_OBJECT
public:
    enum Column { Name, Value, Meaning, Position, Width, Columns };

    using QAbstractItemModel::QAbstractItemModel;

    /// Without `indicators` the FPI, FRI, GPI and GRI rows are left out.
    void setTrace(const Trace& trace, bool indicators);

    [[nodiscard]] const TraceField& fieldAt(const QModelIndex& index) const {
        return m_nodes[index.internalId()].field;
    }
    /// The narrowest field that holds the bit.
    [[nodiscard]] QModelIndex indexOfBit(std::size_t bit) const;
    [[nodiscard]] QModelIndex firstFault() const;
    [[nodiscard]] std::size_t size() const { return m_nodes.size() - 1; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& = {}) const override { return Columns; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Node {
        TraceField field;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children;
    };

    [[nodiscard]] QModelIndex indexOfNode(std::size_t node) const;

    /// The first is the root, whose number is also the internal id of an invalid index.
    std::vector<Node> m_nodes{1};
};

} // namespace wilco::inspector
