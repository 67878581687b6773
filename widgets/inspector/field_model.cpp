#include "widgets/inspector/field_model.h"

#include "widgets/common/controls.h"

namespace wilco::inspector {
namespace {

/// A cell shows no more of a long text, which would be slow to lay out.
constexpr std::size_t maxCellOctets = 1000;

bool isIndicator(const TraceField& field) {
    constexpr std::array<std::string_view, 4> names{"FPI", "FRI", "GPI", "GRI"};
    return field.bitWidth == 1 &&
           std::ranges::find(names, std::string_view(field.name).substr(0, 3)) != names.end();
}

QString cellOf(const TraceField& field, int column) {
    switch (column) {
    case FieldModel::Name: return toQString(field.name);
    case FieldModel::Value: return toQString(std::string_view(field.value).substr(0, maxCellOctets));
    case FieldModel::Meaning: return toQString(field.meaning);
    case FieldModel::Position: return u"%1.%2"_qs.arg(field.bitOffset / 8).arg(field.bitOffset % 8);
    default: return QString::number(field.bitWidth);
    }
}

} // namespace

void FieldModel::setTrace(const Trace& trace, bool indicators) {
    beginResetModel();
    m_nodes.assign(1, {});
    std::vector<std::size_t> ancestors{0};
    for (const TraceField& field : trace.fields()) {
        if (!indicators && isIndicator(field))
            continue;
        ancestors.resize(std::min(ancestors.size(), static_cast<std::size_t>(field.depth) + 1));
        std::vector<std::size_t>& siblings = m_nodes[ancestors.back()].children;
        const auto row = static_cast<int>(siblings.size());
        siblings.push_back(m_nodes.size());
        m_nodes.push_back({field, ancestors.back(), row});
        ancestors.push_back(m_nodes.size() - 1);
    }
    endResetModel();
}

QModelIndex FieldModel::indexOfNode(std::size_t node) const {
    return node == 0 ? QModelIndex() : createIndex(m_nodes[node].row, 0, node);
}

QModelIndex FieldModel::indexOfBit(std::size_t bit) const {
    std::size_t best = 0;
    for (std::size_t node = 1; node < m_nodes.size(); ++node) {
        const TraceField& field = m_nodes[node].field;
        const bool narrower =
            best == 0 || field.bitWidth < m_nodes[best].field.bitWidth || m_nodes[node].parent == best;
        if (narrower && bit >= field.bitOffset && bit - field.bitOffset < field.bitWidth)
            best = node;
    }
    return indexOfNode(best);
}

QModelIndex FieldModel::firstFault() const {
    const auto found =
        std::ranges::find(m_nodes, Severity::Fault, [](const Node& node) { return node.field.severity; });
    return indexOfNode(found == m_nodes.end() ? 0 : static_cast<std::size_t>(found - m_nodes.begin()));
}

QModelIndex FieldModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent)
               ? createIndex(row, column, m_nodes[parent.internalId()].children[row])
               : QModelIndex();
}

QModelIndex FieldModel::parent(const QModelIndex& child) const {
    return indexOfNode(m_nodes[child.internalId()].parent);
}

int FieldModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(m_nodes[parent.internalId()].children.size());
}

QVariant FieldModel::data(const QModelIndex& index, int role) const {
    using widgets::Tone;
    const TraceField& field = fieldAt(index);
    const Tone tone = field.severity == Severity::Fault     ? Tone::Bad
                      : field.severity == Severity::Warning ? Tone::Warning
                                                            : Tone::Accent;
    const bool marked = field.severity != Severity::None;
    if (role == Qt::DisplayRole)
        return cellOf(field, index.column());
    if (role == Qt::ToolTipRole)
        return widgets::plainTip(cellOf(field, index.column()));

    if (role == Qt::ForegroundRole && (marked || isIndicator(field) || index.column() >= Position))
        return widgets::inkOf(marked ? tone : Tone::Quiet);
    if (role == Qt::DecorationRole && marked && index.column() == Name)
        return widgets::icon(tone == Tone::Accent ? u"info"_qs : u"warning"_qs, tone);
    return {};
}

QVariant FieldModel::headerData(int section, Qt::Orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Field"), tr("Value"), tr("Meaning"), tr("Octet.bit"), tr("Bits")}.value(section);
}

} // namespace wilco::inspector

#include "moc_field_model.cpp"
