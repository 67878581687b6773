// The main window's menus and side bar.

#include "widgets/common/preferences.h"
#include "widgets/kinds/message_uis.h"
#include "widgets/mailbox/mailbox_view.h"
#include "widgets/memo/memo_composer.h"
#include "widgets/settings/radio_check_dialog.h"
#include "widgets/settings/settings_dialog.h"
#include "widgets/shell/alarm_banner.h"
#include "widgets/shell/backup_dialogs.h"
#include "widgets/shell/exercise_guide.h"
#include "widgets/shell/help.h"
#include "widgets/shell/main_window.h"

#include <QActionGroup>
#include <QLayout>
#include <QMenuBar>
#include <QToolBar>

namespace wilco::widgets {

void MainWindow::addMenus() {
    addStationMenu();
    menuBar()->addMenu(m_mailbox->menu());
    addViewMenu();
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(windowAction(u"showShortcuts"_qs, {}, tr("Keyboard shortcuts"), Qt::Key_F1,
                                 [this] { showShortcuts(this); }));
    help->addAction(windowAction(u"showAbout"_qs, {}, tr("About Wilco"), {}, [this] { showAbout(this); }));
    // A tool bar centres each button at its own width; these fill the bar, so that their highlights line up.
    for (QAction* action : m_sideBar->actions()) {
        if (QWidget* button = m_sideBar->widgetForAction(action); !action->text().isEmpty()) {
            button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
            m_sideBar->layout()->setAlignment(button, {});
        }
    }
}

void MainWindow::addStationMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Station"));
    for (const MessageUi& ui : messageUis())
        if (const auto& offered = ui.newAction)
            menu->addAction(windowAction(offered->name, offered->icon, offered->text, offered->keys,
                                         [this, kind = ui.kind] { Q_EMIT m_workspace.composeNew(kind); }));
    QAction* compose = menu->actions().first();
    menu->addAction(windowAction(u"importMemo"_qs, u"open"_qs, tr("Import an e-mail or a memo…"), {},
                                 [this] { importMemo(m_workspace, this); }));
    menu->addSeparator();
    menu->addAction(windowAction(u"showAlarms"_qs, u"alarm"_qs, tr("Alarms…"), Qt::SHIFT | Qt::Key_F8,
                                 [this] { m_alarms->showAll(); }));
    menu->addAction(windowAction(u"addressBook"_qs, u"units"_qs, tr("Address book…"),
                                 Qt::CTRL | Qt::SHIFT | Qt::Key_B,
                                 [this] { Q_EMIT m_workspace.editAddressBook(); }));
    menu->addAction(windowAction(
        u"showRadioCheck"_qs, u"links"_qs, tr("Radio check…"), Qt::CTRL | Qt::SHIFT | Qt::Key_K, [this] {
            (new RadioCheckDialog(m_workspace, {}, RadioCheckDialog::Start::OnRequest, this))->open();
        }));
    addExerciseMenu(m_workspace, menu);
    QAction* settings =
        windowAction(u"showSettings"_qs, u"settings"_qs, tr("Settings…"), Qt::CTRL | Qt::Key_Comma, [this] {
            (new SettingsDialog(m_workspace, SettingsDialog::Page::Station, this))->open();
        });
    menu->addAction(settings);
    menu->addAction(windowAction(u"backUp"_qs, u"export"_qs, tr("Back up…"), {},
                                 [this] { askToBackUp(m_workspace, this); }));
    QAction* restore = windowAction(u"restoreStation"_qs, u"undo"_qs, tr("Restore a backup…"), {}, [this] {
        askToRestore(this, m_workspace.station.folder(),
                     [this](const QString& backup) { Q_EMIT m_workspace.restore(backup); });
    });
    restore->setEnabled(!m_demonstrating);
    menu->addAction(restore);
    menu->addSeparator();
    menu->addAction(windowAction(u"quit"_qs, {}, tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] { quit(); }));

    compose->setIcon(icon(u"compose"_qs, Tone::Accent));
    compose->setIconText(tr("Compose"));
    settings->setIconText(tr("Settings"));
    m_sideBar->addAction(compose);
    m_sideBar->addSeparator();
    QList<QAction*> views = m_viewActions->actions();
    views.move(static_cast<qsizetype>(View::Map), static_cast<qsizetype>(View::Fax));
    m_sideBar->addActions(views);
    QWidget* slack = spacer();
    slack->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    m_sideBar->addWidget(slack);
    m_sideBar->addAction(settings);
}

void MainWindow::addViewMenu() {
    const auto change = [this](const std::function<void(Preferences&)>& edit) {
        Preferences preferences = Preferences::load(m_workspace.preferences);
        edit(preferences);
        preferences.save(m_workspace.preferences);
        Q_EMIT m_workspace.preferencesChanged();
    };
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    menu->addActions(m_viewActions->actions());
    menu->addSeparator();
    QMenu* themes = menu->addMenu(tr("Theme"));
    for (const auto& word : namesOf(Theme())) {
        const Theme theme = word.value;
        QAction* action = windowAction(toQString(theme) + u"Theme"_qs, {}, themeName(theme), {},
                                       [=] { change([theme](Preferences& p) { p.theme = theme; }); });
        action->setCheckable(true);
        connect(themes, &QMenu::aboutToShow, action,
                [action, theme] { action->setChecked(theme == currentTheme()); });
        themes->addAction(action);
    }
    const auto resize = [change](int step) {
        change([step](Preferences& p) {
            p.fontPoints =
                std::clamp(p.fontPoints + step, Preferences::minFontPoints, Preferences::maxFontPoints);
        });
    };
    menu->addAction(windowAction(u"largerFont"_qs, u"zoom-in"_qs, tr("Larger text"),
                                 Qt::CTRL | Qt::ALT | Qt::Key_Plus, [resize] { resize(1); }));
    menu->addAction(windowAction(u"smallerFont"_qs, u"zoom-out"_qs, tr("Smaller text"),
                                 Qt::CTRL | Qt::ALT | Qt::Key_Minus, [resize] { resize(-1); }));
}

} // namespace wilco::widgets
