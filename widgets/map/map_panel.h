#pragma once

#include "core/tools/map/scene.h"
#include "widgets/common/workspace.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;
class QToolBar;
class QTreeView;

namespace wilco::widgets {

class EmptyState;
class MapCanvas;
class MarkingBanner;
class Notice;
class SymbolModel;

/// The map under its marking, with the list of its symbols and the controls that only look. The Map view and
/// the position picker each add what can be done there. It follows the database only while it shows.
class MapPanel : public QWidget {
    Q_OBJECT
public:
    explicit MapPanel(Workspace& workspace);

    /// Goes to the positions that a message holds, and lifts a time filter that would hide them.
    void showMessage(store::MessageId id);
    /// In place of showing everything at first.
    void startAt(const map::Position& position);
    [[nodiscard]] MapCanvas& canvas() const { return *m_canvas; }

Q_SIGNALS:
    /// From the list, or from the menu of a gathering.
    void activated(const wilco::map::Symbol& symbol);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    /// Acts on what is under the crosshair: one symbol is activated, and a gathering opens. False if there is
    /// nothing.
    bool activateAtCrosshair();
    /// It is deleted once it closes.
    QMenu* newMenu(const QString& name);
    void popUpAtCrosshair(QMenu* menu);
    /// "Last hour"
    [[nodiscard]] QString periodText() const;

    Workspace& m_workspace;
    MapCanvas* const m_canvas;
    QToolBar* const m_bar;
    QAction* m_measure = nullptr;

private:
    struct Loaded;

    void fillToolBar();
    QWidget* makeMapSide();
    QWidget* makeListSide();
    /// For a change that the user made: at once, and the answer to the question before is dropped.
    void reload();
    void loadIfDue();
    void display(Loaded loaded);
    void showWanted();
    void showAll();
    void goToTyped();
    void choose(const map::Symbol& symbol);
    void followChoice();
    void describePlace();

    MarkingBanner* m_marking;
    QLineEdit* m_goTo;
    QComboBox* m_period;
    QLineEdit* m_until;
    Notice* m_notice;
    Notice* m_faults;
    QLabel* m_place;
    QLabel* m_course;
    QLabel* m_details;
    QTreeView* m_list;
    SymbolModel* m_symbols;
    EmptyState* m_empty;

    std::optional<UtcTime> m_untilTime;
    std::optional<store::MessageId> m_wanted;
    QString m_loadFault;
    QTimer m_rest{this};
    QTimer m_ageing{this};
    int m_question = 0;
    bool m_showing = false;
    bool m_due = true;
    bool m_busy = false;
    /// Whether the map has been brought to where the reports are, or to where the operator wants it.
    bool m_placed = false;
};

} // namespace wilco::widgets
