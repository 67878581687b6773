#pragma once

#include "core/tools/inspect/comparison.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace wilco::inspector {

/// Two frames, field by field.
class CompareDialog : public QDialog {
    Q_OBJECT
public:
    /// `numbers` are those of the two frames in the list.
    CompareDialog(QList<inspect::ComparedField> fields, const QStringList& numbers, QWidget* parent);

private:
    void showFields(bool all);

    QList<inspect::ComparedField> m_fields;
    QTreeWidget* m_list;
    QLabel* m_count;
};

} // namespace wilco::inspector
