#pragma once

#include "core/tools/inspect/listing.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QTimer;
class QToolBar;
class QTreeView;

namespace wilco::widgets {
class EmptyState;
class Notice;
} // namespace wilco::widgets

namespace wilco::inspector {

class FrameActions;
class FrameDetail;
class FrameModel;

/// The wire inspector. It lists the links' frames, or for a while those of a file, a paste or a stored
/// message; the links' frames are kept meanwhile.
class InspectorView : public QWidget {
    Q_OBJECT
public:
    explicit InspectorView(QWidget* parent = nullptr);

    void setCatalogue(const vmf::Catalogue& catalogue);

    /// Live traffic.
    void addFrames(const QList<links::Frame>& frames);
    /// Shows one frame apart from the live traffic. `title` says what it is.
    void inspect(const links::Frame& frame, const QString& title = {});
    /// A capture, a hex dump, or the octets of a PDU.
    void openFile(const QString& path);
    void pasteHex();
    /// The frames that pass the filter, as pcap.
    void saveCapture(const QString& path);
    void showLive();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Opened {
        QString title;
        QList<inspect::Listed> rows;
        QStringList notes;
    };

    QToolBar* makeToolBar();
    QWidget* makeFilterBar();
    void testAnotherSystem();
    void showOpened(const Result<Opened>& opened);
    void showModel(FrameModel* model);
    void applyFilter();
    void addFindingActions(QToolBar* bar);
    void setFollowing(bool following);
    void findFollowed();
    void showChosenFrame();
    void updateActions();
    void updateCount();

    vmf::Catalogue m_catalogue;
    inspect::Lister m_lister;
    FrameModel* m_live;
    FrameModel* m_opened;
    FrameModel* m_shown = nullptr;
    QTreeView* m_list;
    FrameDetail* m_detail;
    widgets::Notice* m_source;
    widgets::Notice* m_notice;
    widgets::EmptyState* m_empty;
    QComboBox* m_link = nullptr;
    QLineEdit* m_filter = nullptr;
    QCheckBox* m_faultsOnly = nullptr;
    QAction* m_pause = nullptr;
    QAction* m_clear = nullptr;
    QAction* m_save = nullptr;
    QAction* m_follow = nullptr;
    FrameActions* m_actions = nullptr;
    QLabel* m_count;
    /// The numbers of the followed message's frames, and of the one that it was chosen by.
    std::optional<std::set<std::size_t>> m_followed;
    std::size_t m_followedFrom = 0;
    /// Runs while frames have come that may belong to it.
    QTimer* m_followAgain = nullptr;
    QString m_filterFault;
    /// The number of the frame whose fields are shown; 0 for none.
    std::size_t m_chosen = 0;
    bool m_appending = false;
    /// Tell a dissection, or a file, that comes back too late.
    unsigned m_dissections = 0;
    unsigned m_openings = 0;
    unsigned m_followings = 0;
};

} // namespace wilco::inspector
