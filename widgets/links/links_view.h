#pragma once

#include "widgets/common/workspace.h"
#include "widgets/links/history.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QScrollArea;
class QStackedLayout;
class QToolBar;
class QTreeWidget;

namespace wilco::widgets {

class LinkPage;

/// A line for every link, and below them the chosen one in full. It keeps each link's history from the moment
/// it is made, but draws nothing while it is hidden.
class LinksView : public QWidget {
    Q_OBJECT
public:
    explicit LinksView(Workspace& workspace, QWidget* parent = nullptr);

    void select(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QToolBar* makeToolBar();
    void watchLastHeard();
    [[nodiscard]] const station::LinkReport* chosen() const;
    void sample();
    void refresh();
    void refreshList();
    void refreshChosen();
    void refreshCounters(const station::LinkReport& report);
    void redraw();
    void stopOrStart();
    void answerNow();
    void remove();

    Workspace& m_workspace;
    QStackedLayout* m_stack;
    QTreeWidget* m_list;
    QTreeWidget* m_counters;
    QScrollArea* m_scroll;
    QComboBox* m_span;
    QAction* m_stop = nullptr;
    QAction* m_answer = nullptr;
    LinkPage* m_page = nullptr;
    /// The name and protocol that m_page was made for.
    std::pair<QString, QString> m_paged;
    QMap<QString, MetricHistory> m_histories;
    QMap<QString, UtcTime> m_lastHeard;
    QTimer m_sampler{this};
};

} // namespace wilco::widgets
