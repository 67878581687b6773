#pragma once

#include "widgets/common/workspace.h"

#include <QTimer>
#include <QWidget>

#include <atomic>

namespace wilco::widgets {

class Notice;

/// What every composer is: a window that keeps its draft in the store as it changes and when it closes, and
/// that closes once the draft is queued.
class DraftWindow : public QWidget {
    Q_OBJECT
public:
    DraftWindow(Workspace& workspace, std::optional<store::MessageId> saved);

    /// Empty while it holds no stored draft.
    [[nodiscard]] std::optional<store::MessageId> savedAs() const;

    /// See Draft::leastClassification, which no control shows and none may drop.
    void setLeastClassification(Classification least) { m_leastClassification = least; }

protected:
    [[nodiscard]] virtual station::Draft draft() const = 0;
    /// Nothing in it is worth keeping yet.
    [[nodiscard]] virtual bool isBlank() const = 0;
    /// Asked before sending: false keeps it here, and the window shows why.
    virtual bool isReady() { return true; }
    /// Saving or sending failed; the window stays open with all that it holds.
    virtual void refused(const Error& error) = 0;

    /// Call it at each change that the user makes.
    void touch();
    void send();
    /// Asks first, unless it is blank.
    void discard();

    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    [[nodiscard]] Workspace& workspace() const { return m_workspace; }

private:
    [[nodiscard]] station::Draft wholeDraft() const;
    void save(bool thenClose);
    void finish();
    void watchForUrgentTraffic();
    void placeUrgentNotice();

    Workspace& m_workspace;
    /// The stored draft's id, or 0. The engine's thread sets it, so that two saves in a row make one draft.
    std::shared_ptr<std::atomic<qint64>> m_saved;
    QTimer m_autosave;
    /// On a small screen a composer covers the main window, and its alarms with it.
    Notice* m_urgent;
    Classification m_leastClassification = Classification::Unclassified;
    bool m_unsaved = false;
};

} // namespace wilco::widgets
