#pragma once

#include "widgets/inspector/field_model.h"
#include "widgets/inspector/octet_pane.h"

#include <QSplitter>

class QLabel;
class QTabBar;
class QTreeView;

namespace wilco::inspector {

/// One frame: its field tree, its octets and its bits, with one selection between them.
class FrameDetail : public QSplitter {
    Q_OBJECT
public:
    FrameDetail();

    void setLayers(QList<inspect::Layer> layers);
    void setIndicatorsShown(bool shown);
    void copyFields() const;
    void copyOctets() const;

private:
    void showLayer();
    void follow(const QModelIndex& current);

    QList<inspect::Layer> m_layers;
    bool m_indicators = true;
    FieldModel* m_fields = new FieldModel(this);
    QTabBar* m_tabs;
    QTreeView* m_tree;
    QLabel* m_caption;
    OctetPane* m_hex = new OctetPane(OctetPane::Style::Hex);
    OctetPane* m_bits = new OctetPane(OctetPane::Style::Bits);
};

} // namespace wilco::inspector
