#pragma once

#include "widgets/common/workspace.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace wilco::widgets {

class LogModel;
class Notice;
class Refresher;

/// The station log, newest first, with a filter that also decides what is exported.
class LogView : public QWidget {
    Q_OBJECT
public:
    explicit LogView(Workspace& workspace);

private:
    QWidget* makeFilterBar();
    [[nodiscard]] Result<store::LogQuery> query() const;
    void load();
    void exportAs(const QString& ending, const QString& filter);

    Workspace& m_workspace;
    LogModel* m_model;
    QLineEdit* m_search;
    QComboBox* m_kind;
    QComboBox* m_period;
    QLineEdit* m_from;
    QLineEdit* m_to;
    Notice* m_notice;
    Refresher* m_refresher;
    /// An export stops when this is gone, so that the program can end.
    std::shared_ptr<const bool> m_alive = std::make_shared<const bool>();
};

} // namespace wilco::widgets
