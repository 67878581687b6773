#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/refresher.h"
#include "widgets/common/workspace.h"

class QListView;
class QStandardItemModel;

namespace wilco::widgets {

class PagePane;

/// The pages of a fax in the store. Pages that arrive later join them.
class StoredFax : public QWidget {
    Q_OBJECT
public:
    explicit StoredFax(Workspace& workspace);

    /// `page` counts from 0.
    void open(store::MessageId id, int page = 0);

private:
    void ask();
    void take(const QList<Part>& parts);
    void step(int pages);
    void showCurrent();
    void drawNextThumbnail();

    Workspace& m_workspace;
    std::optional<store::MessageId> m_id;
    int m_wantedPage = 0;
    QList<Part> m_parts;
    /// Grows with each fax opened, and with each page asked for: slower answers to older questions are
    /// dropped.
    int m_opened = 0;
    int m_asked = 0;
    int m_thumbnails = 0;
    bool m_drawing = false;

    QStandardItemModel* m_pages;
    QListView* m_strip;
    PagePane* m_pane;
    Notice* m_notice = new Notice(u"pageNotice"_qs);
    Refresher* m_refresher;
};

/// Each asks the user first, and works off the GUI thread.
void printStoredFax(Workspace& workspace, QWidget* parent, store::MessageId id);
void exportStoredFax(Workspace& workspace, QWidget* parent, store::MessageId id);

} // namespace wilco::widgets
