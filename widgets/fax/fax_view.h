#pragma once

#include "widgets/common/marking_banner.h"
#include "widgets/fax/stored_fax.h"

class QStackedWidget;

namespace wilco::widgets {

class FaxListModel;

/// Sent and received faxes, and the pages that are arriving. It collects those while hidden too.
class FaxView : public QWidget {
    Q_OBJECT
public:
    explicit FaxView(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The page that a link is receiving. It is listed until the store has it.
    struct Arriving {
        qint64 key = 0;
        PagePane* pane = nullptr;
        bool listed = false;
        bool ended = false;
        int page = 1;
        QString sender;
        /// The newest message when the page began.
        store::MessageId after{};
    };

    QWidget* makeToolBar();
    void ask();
    void takeRows(const QString& link, const QVariant& update);
    void retireStoredPages();
    void relist();
    void selectKey(qint64 key);
    void showCurrent();
    void describe();
    [[nodiscard]] qint64 currentKey() const;
    [[nodiscard]] const store::Message* current() const;

    Workspace& m_workspace;
    QList<store::Message> m_messages;
    QMap<QString, Arriving> m_arriving;
    /// The user chose what is showing, so an arriving page does not take its place while they look.
    bool m_chosen = false;
    bool m_selecting = false;
    int m_pageToOpen = 0;

    FaxListModel* m_model;
    QListView* m_list;
    MarkingBanner* m_marking = named(u"faxMarking"_qs, new MarkingBanner);
    QLabel* m_heading = plainLabel();
    QLabel* m_facts = plainLabel({}, Tone::Quiet);
    Notice* m_problem = new Notice(u"faxProblem"_qs);
    QStackedWidget* m_shown;
    StoredFax* m_stored;
    QStackedWidget* m_body;
    QList<QAction*> m_onStored;
    QAction* m_cancel = nullptr;
    Refresher* m_refresher;
};

} // namespace wilco::widgets
