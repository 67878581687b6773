#pragma once

#include "core/protocols/vmf/catalogue.h"

#include <QObject>

class QAction;
class QTreeView;

namespace wilco::inspector {

class FrameModel;

/// Compare, Edit and Replay, for the frames of a list whose model is a FrameModel.
class FrameActions : public QObject {
    Q_OBJECT
public:
    /// `view` holds the shortcuts and the dialogs.
    FrameActions(QWidget* view, QTreeView* list, const vmf::Catalogue& catalogue);

    [[nodiscard]] QList<QAction*> actions() const { return {m_compare, m_edit, m_replay}; }
    /// After a change of the list or of its selection.
    void update();

Q_SIGNALS:
    /// The selection does not suit the action.
    void refused(const QString& reason);

private:
    [[nodiscard]] const FrameModel& model() const;
    void compare();
    void edit();

    QWidget* m_view;
    QTreeView* m_list;
    const vmf::Catalogue& m_catalogue;
    QAction* m_compare;
    QAction* m_edit;
    QAction* m_replay;
};

} // namespace wilco::inspector
