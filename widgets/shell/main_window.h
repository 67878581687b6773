#pragma once

#include "widgets/common/workspace.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;
class QToolBar;

namespace wilco::exercise {
class Exercise;
}

namespace wilco::inspector {
class InspectorView;
}

namespace wilco::widgets {

class AlarmBanner;
class LinksView;
class MailboxView;
class MapView;
class MarkingBanner;
class StationBar;

/// The workstation: banners and lamps above, the side bar, and one view at a time.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// `running` is the exercise or demonstration that the station is part of, if any.
    explicit MainWindow(Workspace& workspace, exercise::Exercise* running = nullptr);

Q_SIGNALS:
    void alarmRaised(const wilco::store::Alarm& alarm);
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void addViews();
    void addView(QWidget* view, const QString& name, const QString& title);
    void addMenus();
    void addStationMenu();
    void addViewMenu();
    void answerRequests();
    void followStation();
    /// Closes the window, but asks first if anything would be left pending.
    void quit();

    QAction* windowAction(const QString& name, const QString& picture, const QString& text,
                          const QKeySequence& keys, const std::function<void()>& act);
    void showView(View view);
    void showLink(const QString& name);
    void compose(const station::Draft& draft, std::optional<store::MessageId> saved);
    void inspect(store::MessageId id);

    Workspace& m_workspace;
    bool m_demonstrating;
    MarkingBanner* m_marking;
    StationBar* m_stationBar;
    AlarmBanner* m_alarms;
    QToolBar* m_sideBar;
    QActionGroup* m_viewActions;
    QStackedWidget* m_views;
    MailboxView* m_mailbox;
    /// Null until it is first opened, so that a station which does not use it pays nothing for it.
    MapView* m_map = nullptr;
    LinksView* m_links;
    inspector::InspectorView* m_inspector;
    std::shared_ptr<const vmf::Catalogue> m_catalogue;
};

} // namespace wilco::widgets
