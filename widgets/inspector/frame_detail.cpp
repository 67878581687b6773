#include "widgets/inspector/frame_detail.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTabBar>
#include <QTreeView>

namespace wilco::inspector {
namespace {
constexpr std::size_t maxFieldsExpanded = 5000;
}

FrameDetail::FrameDetail()
    : m_tabs(new QTabBar), m_tree(widgets::listView(u"fields"_qs, tr("Fields"))),
      m_caption(widgets::plainLabel()) {
    m_tabs->setObjectName(u"layers"_qs);
    m_tabs->setAccessibleName(tr("Frame and expanded data"));
    m_tabs->setAutoHide(true);
    m_tabs->setExpanding(false);
    m_tree->setModel(m_fields);
    m_tree->setRootIsDecorated(true);
    m_tree->setItemsExpandable(true);
    m_tree->setIndentation(fontMetrics().height());
    m_tree->header()->ensurePolished();
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(FieldModel::Meaning, QHeaderView::Stretch);
    for (const auto& [column, characters] : {std::pair{FieldModel::Name, 28},
                                             {FieldModel::Value, 12},
                                             {FieldModel::Position, 9},
                                             {FieldModel::Width, 6}})
        m_tree->setColumnWidth(column, std::max(characters * fontMetrics().horizontalAdvance(u'0'),
                                                m_tree->header()->sectionSizeHint(column)));
    m_caption->setObjectName(u"fieldCaption"_qs);
    m_caption->setWordWrap(true);
    m_caption->setMargin(6);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* left = new QWidget;
    QBoxLayout* column = widgets::tightColumn(left);
    column->addWidget(m_tabs);
    column->addWidget(m_tree, 1);
    column->addWidget(m_caption);
    auto* right = new QSplitter(Qt::Vertical);
    addWidget(left);
    addWidget(right);
    setSizes({6400, 3600});
    for (OctetPane* pane : {m_hex, m_bits}) {
        right->addWidget(pane);
        connect(pane, &OctetPane::bitChosen, this, [this](std::size_t bit) {
            if (const QModelIndex field = m_fields->indexOfBit(bit); field.isValid())
                m_tree->setCurrentIndex(field);
        });
    }
    right->setSizes({4000, 6000});
    connect(m_tabs, &QTabBar::currentChanged, this, &FrameDetail::showLayer);
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &FrameDetail::follow);
    showLayer();
}

void FrameDetail::setLayers(QList<inspect::Layer> layers) {
    m_layers = std::move(layers);
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);
    for (const inspect::Layer& layer : std::as_const(m_layers))
        m_tabs->addTab(widgets::plainCaption(layer.title));
    showLayer();
}

void FrameDetail::setIndicatorsShown(bool shown) {
    m_indicators = shown;
    showLayer();
}

void FrameDetail::showLayer() {
    const inspect::Layer layer = m_layers.value(m_tabs->currentIndex());
    m_fields->setTrace(layer.trace, m_indicators);
    m_hex->setLayer(layer);
    m_bits->setLayer(layer);
    if (m_fields->size() <= maxFieldsExpanded)
        m_tree->expandAll();
    const QModelIndex fault = m_fields->firstFault();
    m_tree->setCurrentIndex(fault);
    m_tree->scrollTo(fault, QAbstractItemView::PositionAtCenter);
    follow(fault);
}

void FrameDetail::follow(const QModelIndex& current) {
    const TraceField& field = m_fields->fieldAt(current);
    m_hex->highlight(field.bitOffset, field.bitWidth);
    m_bits->highlight(field.bitOffset, field.bitWidth);
    const bool fault = field.severity == Severity::Fault;
    QStringList parts{
        toQString(field.name),
        m_fields->data(current.siblingAtColumn(FieldModel::Value), Qt::DisplayRole).toString().left(160),
        toQString(field.meaning)};
    parts.removeAll(QString());
    if (!current.isValid())
        parts = QStringList{m_layers.isEmpty() ? tr("Choose a frame to see its fields.")
                                               : tr("Choose a field, an octet or a bit.")};
    m_caption->setText(parts.join(u"  ·  "));
    widgets::setTone(m_caption, fault ? widgets::Tone::Bad : widgets::Tone::Quiet);
}

void FrameDetail::copyFields() const {
    if (!m_layers.isEmpty())
        QGuiApplication::clipboard()->setText(treeText(m_layers));
}

void FrameDetail::copyOctets() const {
    if (!m_layers.isEmpty())
        QGuiApplication::clipboard()->setText(
            toQString(toHex(asOctets(m_layers[m_tabs->currentIndex()].octets))));
}

} // namespace wilco::inspector

#include "moc_frame_detail.cpp"
