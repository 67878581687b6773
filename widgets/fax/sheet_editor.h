#pragma once

#include "widgets/common/controls.h"
#include "widgets/fax/sheet_list.h"

class QListView;
class QSpinBox;
class QStackedWidget;

namespace wilco::widgets {

class PagePane;

/// The pages of a fax beside a preview of one, with the means to reorder, turn, crop and delete them.
class SheetEditor : public QWidget {
    Q_OBJECT
public:
    /// `empty` shows while there are no pages. The editor's actions are added to `bar`, and work within
    /// `owner`.
    SheetEditor(SheetList& sheets, QWidget* empty, QWidget* owner, QToolBar* bar);

    /// The preview shows the pages as they would arrive in this mode; as they are, if it is empty.
    void setLineMode(const std::optional<fax::Mode>& mode);
    void select(int row);
    /// Whether there was a crop to leave.
    bool leaveCrop();
    /// Whether there was a crop to apply.
    bool applyCrop();

private:
    void addActions(QWidget* owner, QToolBar* bar);
    QWidget* makeCropBar();
    [[nodiscard]] const Sheet* current() const;
    void changeCurrent(const std::function<void(Sheet&)>& alter);
    void turn(int quarterTurns);
    void darken(int steps);
    void refresh();
    void preview();

    void enterCrop();
    void showCrop(const QRectF& crop);
    [[nodiscard]] QRectF chosenCrop() const;
    /// From fractions of the picture to fractions of the page that shows it.
    [[nodiscard]] QTransform pictureToPage() const;

    SheetList& m_sheets;
    std::optional<fax::Mode> m_lineMode;
    /// What the preview shows, so that it is decoded anew only when that changes.
    QByteArray m_shown;
    QString m_shownAs;
    int m_asked = 0;
    QRectF m_placed{0, 0, 1, 1};

    QStackedWidget* m_body;
    QListView* m_strip;
    PagePane* m_pane;
    Notice* m_notes = new Notice(u"pageNotes"_qs);
    QPushButton* m_invert = pushButton(u"invertPage"_qs, tr("Invert"));
    QPushButton* m_accept = pushButton(u"acceptPage"_qs, tr("Use it as it is"));
    QWidget* m_cropBar = nullptr;
    /// Per cent off the left, top, right and bottom.
    std::array<QSpinBox*, 4> m_cuts{};
    QList<QAction*> m_onSheet;
    QAction* m_photo = nullptr;
    QAction* m_undo = nullptr;
};

} // namespace wilco::widgets
