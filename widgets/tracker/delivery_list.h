#pragma once

#include "widgets/common/workspace.h"
#include "widgets/tracker/delivery_model.h"

#include <QWidget>

class QTreeView;

namespace wilco::widgets {

/// Deliveries, with Retry now and Cancel for those selected, or for all if the list is a single message's.
class DeliveryList : public QWidget {
    Q_OBJECT
public:
    enum class Scope { OneMessage, Everything };

    DeliveryList(Workspace& workspace, Scope scope, const QString& name);

    void setRows(const QList<TrackedRow>& rows);
    [[nodiscard]] QTreeView* view() const { return m_view; }
    [[nodiscard]] QList<store::Delivery> chosen() const;

    QAction* const retry;
    QAction* const cancel;

protected:
    void changeEvent(QEvent* event) override;

private:
    void act(bool retrying);
    void updateActions();
    void fitColumns();

    Workspace& m_workspace;
    Scope m_scope;
    DeliveryModel* m_model;
    QTreeView* m_view;
};

} // namespace wilco::widgets
