#include "widgets/fax/sheet_editor.h"

#include "core/io/documents/parts.h"
#include "core/protocols/fax/gray.h"
#include "widgets/common/background.h"
#include "widgets/fax/page_pane.h"

#include <QBoxLayout>
#include <QListView>
#include <QSpinBox>
#include <QStackedWidget>
#include <QToolBar>

namespace wilco::widgets {

SheetEditor::SheetEditor(SheetList& sheets, QWidget* empty, QWidget* owner, QToolBar* bar)
    : m_sheets(sheets), m_body(new QStackedWidget), m_strip(pageStrip()),
      m_pane(new PagePane(PagePane::Use::Preview)) {
    m_strip->setModel(&sheets);
    m_strip->setDragDropMode(QAbstractItemView::InternalMove);
    m_pane->view().setFit(PageView::Fit::Page);
    m_notes->addControl(m_invert);
    m_notes->addControl(m_accept);
    addActions(owner, bar);

    auto* pages = new QWidget;
    auto* column = new QVBoxLayout;
    column->addWidget(m_notes);
    column->addWidget(m_pane, 1);
    auto* row = new QHBoxLayout(pages);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_strip);
    row->addLayout(column, 1);
    m_body->addWidget(empty);
    m_body->addWidget(pages);
    QBoxLayout* whole = tightColumn(this);
    whole->addWidget(makeCropBar());
    whole->addWidget(m_body, 1);

    connect(&sheets, &SheetList::progressed, this, &SheetEditor::refresh);
    connect(m_strip->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& index) {
                m_sheets.setFavoured(index.row());
                leaveCrop();
                // Not at once: the model may be in the midst of removing a row.
                QMetaObject::invokeMethod(this, &SheetEditor::refresh, Qt::QueuedConnection);
            });
    connect(m_invert, &QPushButton::clicked, this,
            [this] { changeCurrent([](Sheet& sheet) { sheet.edit.inverted = !sheet.edit.inverted; }); });
    connect(m_accept, &QPushButton::clicked, this,
            [this] { changeCurrent([](Sheet& sheet) { sheet.edit.lossAccepted = true; }); });
    refresh();
}

void SheetEditor::addActions(QWidget* owner, QToolBar* bar) {
    const auto add = [&](const QString& name, const QString& icon, const QString& text,
                         const QKeySequence& key, const std::function<void()>& act) {
        QAction* action = viewAction(owner, name, icon, text, key, act);
        // Without its text beside it, so that the bar fits a small screen.
        action->setPriority(QAction::LowPriority);
        bar->addAction(action);
        return action;
    };
    const auto move = [this](int before) {
        const int row = m_strip->currentIndex().row();
        m_sheets.moveRow({}, row, {}, row + before);
    };
    m_onSheet = {
        add(u"rotateLeft"_qs, u"rotate-left"_qs, tr("Turn the page left"), Qt::CTRL | Qt::Key_BracketLeft,
            [this] { turn(-1); }),
        add(u"rotateRight"_qs, u"rotate-right"_qs, tr("Turn the page right"), Qt::CTRL | Qt::Key_BracketRight,
            [this] { turn(1); }),
        add(u"cropPage"_qs, u"crop"_qs, tr("Crop"), Qt::CTRL | Qt::Key_K,
            [this] { leaveCrop() ? void() : enterCrop(); }),
        m_photo =
            add(u"photoPage"_qs, u"photo"_qs, tr("Treat the page as a photograph"), Qt::CTRL | Qt::Key_G,
                [this] {
                    changeCurrent([photo = m_photo->isChecked()](Sheet& sheet) {
                        sheet.content = photo ? documents::Content::Photo : documents::Content::Text;
                    });
                }),
        add(u"lightenPage"_qs, u"lighter"_qs, tr("Make the page lighter"), Qt::CTRL | Qt::Key_L,
            [this] { darken(-1); }),
        add(u"darkenPage"_qs, u"darker"_qs, tr("Make the page darker"), Qt::CTRL | Qt::Key_D,
            [this] { darken(1); }),
        add(u"moveUp"_qs, u"up"_qs, tr("Move the page up"), Qt::ALT | Qt::Key_Up, [move] { move(-1); }),
        add(u"moveDown"_qs, u"down"_qs, tr("Move the page down"), Qt::ALT | Qt::Key_Down,
            [move] { move(2); }),
        add(u"deletePage"_qs, u"trash"_qs, tr("Delete the page"), QKeySequence::Delete,
            [this] { m_sheets.remove(m_strip->currentIndex().row()); })};
    m_photo->setCheckable(true);
    m_undo = add(u"undoPages"_qs, u"undo"_qs, tr("Undo"), QKeySequence::Undo, [this] {
        const int row = m_strip->currentIndex().row();
        leaveCrop();
        m_sheets.undo();
        select(row);
    });
}

QWidget* SheetEditor::makeCropBar() {
    m_cropBar = new QWidget;
    auto* row = new QHBoxLayout(m_cropBar);
    row->setContentsMargins(8, 6, 4, 6);
    row->setSpacing(3);
    const QStringList sides{tr("Left"), tr("Top"), tr("Right"), tr("Bottom")};
    for (int side = 0; QSpinBox * &cut : m_cuts) {
        cut = new QSpinBox;
        cut->setObjectName(u"crop%1"_qs.arg(side));
        cut->setAccessibleName(sides[side]);
        cut->setToolTip(tr("How much to cut off. You can also drag across the page."));
        cut->setRange(0, 99);
        cut->setSuffix(tr("%"));
        connect(cut, &QSpinBox::valueChanged, this,
                [this] { m_pane->view().setSelection(pictureToPage().mapRect(chosenCrop())); });
        row->addWidget(plainLabel(sides[side++], Tone::Quiet));
        row->addWidget(cut);
    }
    QPushButton* apply = pushButton(u"applyCrop"_qs, tr("Crop"), true);
    QPushButton* cancel = pushButton(u"cancelCrop"_qs, tr("Cancel"));
    row->addStretch();
    row->addWidget(apply);
    row->addWidget(cancel);
    connect(cancel, &QPushButton::clicked, this, &SheetEditor::leaveCrop);
    connect(apply, &QPushButton::clicked, this, &SheetEditor::applyCrop);
    connect(&m_pane->view(), &PageView::selected, this,
            [this](const QRectF& selection) { showCrop(pictureToPage().inverted().mapRect(selection)); });
    m_cropBar->hide();
    return m_cropBar;
}

void SheetEditor::setLineMode(const std::optional<fax::Mode>& mode) {
    if (std::exchange(m_lineMode, mode) != mode)
        m_shown.clear();
}

void SheetEditor::select(int row) {
    m_strip->setCurrentIndex(m_sheets.index(std::min(std::max(row, 0), m_sheets.rowCount() - 1)));
}

const Sheet* SheetEditor::current() const {
    const QModelIndex index = m_strip->currentIndex();
    return index.isValid() ? &m_sheets.sheets()[index.row()] : nullptr;
}

void SheetEditor::changeCurrent(const std::function<void(Sheet&)>& alter) {
    leaveCrop();
    m_sheets.change(m_strip->currentIndex().row(), alter);
}

void SheetEditor::turn(int quarterTurns) {
    changeCurrent([quarterTurns](Sheet& sheet) {
        const int before = sheet.edit.quarterTurns.value_or(sheet.made ? sheet.made->quarterTurns : 0);
        sheet.edit.quarterTurns = (before + quarterTurns) & 3;
        sheet.edit.crop = QTransform()
                              .translate(0.5, 0.5)
                              .rotate(90 * quarterTurns)
                              .translate(-0.5, -0.5)
                              .mapRect(sheet.edit.crop);
    });
}

void SheetEditor::darken(int steps) {
    if (std::abs(current()->edit.darkening + steps) <= documents::maxDarkening)
        changeCurrent([steps](Sheet& sheet) { sheet.edit.darkening += steps; });
}

void SheetEditor::refresh() {
    m_body->setCurrentIndex(m_sheets.rowCount() > 0 ? 1 : 0);
    if (!current() && m_sheets.rowCount() > 0)
        select(0);
    const Sheet* sheet = current();
    for (QAction* action : std::as_const(m_onSheet))
        action->setEnabled(sheet && sheet->source);
    m_undo->setEnabled(m_sheets.canUndo());
    m_photo->setChecked(sheet && sheet->content == documents::Content::Photo);

    const Sheet::Made made = sheet ? sheet->made.value_or(Sheet::Made()) : Sheet::Made();
    m_invert->setVisible(made.mostlyBlack || (sheet && sheet->edit.inverted));
    m_accept->setVisible(made.incomplete);
    QStringList notes = made.notes;
    if (const int steps = sheet ? sheet->edit.darkening : 0; steps != 0)
        notes << (steps > 0 ? tr("Darker: step %1 of %2.") : tr("Lighter: step %1 of %2."))
                     .arg(std::abs(steps))
                     .arg(documents::maxDarkening);
    if (!made.problem.isEmpty())
        m_notes->say(Tone::Bad, tr("%1: %2").arg(sheet->name, made.problem));
    else if (sheet && sheet->edit.inverted && notes.isEmpty())
        m_notes->say(Tone::Accent, tr("Black and white are swapped."));
    else
        m_notes->say(made.mostlyBlack ? Tone::Warning : Tone::Accent, notes.join(u' '));
    if (m_cropBar->isHidden())
        preview();
}

void SheetEditor::preview() {
    const Sheet* sheet = current();
    const Part part = sheet && sheet->made ? sheet->made->part : Part();
    const QString position =
        tr("Page %1 of %2").arg(m_strip->currentIndex().row() + 1).arg(m_sheets.rowCount());
    if (part.octets == m_shown && position == m_shownAs)
        return;
    m_shown = part.octets;
    m_shownAs = position;
    inBackground(
        this,
        [part, mode = m_lineMode] {
            fax::Page page = documents::toPage(part).value_or(fax::Page());
            return mode && mode->fits(page) ? fax::asReceived(std::move(page), *mode) : page;
        },
        [this, position, asked = ++m_asked](fax::Page page) {
            if (asked == m_asked)
                m_pane->showPage(std::move(page), position);
        });
}

/// The whole picture is shown again, so that an earlier crop can be widened.
void SheetEditor::enterCrop() {
    const Sheet sheet = *current();
    Sheet::Recipe whole = m_sheets.recipeFor(sheet);
    whole.edit.crop = documents::Edit().crop;
    m_cropBar->show();
    m_cuts[0]->setFocus();
    showCrop(sheet.edit.crop);
    inBackground(
        this, [sheet, whole] { return sheet.prepare(whole); },
        [this, asked = ++m_asked](Result<documents::PreparedPage> prepared) {
            if (asked != m_asked || !prepared)
                return;
            m_placed = prepared->placed;
            m_pane->showPage(std::move(prepared->page), tr("Drag across what you want to keep"));
            showCrop(chosenCrop());
        });
}

bool SheetEditor::applyCrop() {
    if (m_cropBar->isHidden())
        return false;
    changeCurrent([crop = chosenCrop()](Sheet& sheet) { sheet.edit.crop = crop; });
    return true;
}

bool SheetEditor::leaveCrop() {
    if (m_cropBar->isHidden())
        return false;
    m_cropBar->hide();
    m_pane->view().setSelection(std::nullopt);
    m_shownAs.clear();
    m_strip->setFocus();
    QMetaObject::invokeMethod(this, &SheetEditor::refresh, Qt::QueuedConnection);
    return true;
}

void SheetEditor::showCrop(const QRectF& crop) {
    const std::array cuts{crop.left(), crop.top(), 1 - crop.right(), 1 - crop.bottom()};
    for (std::size_t side = 0; side < cuts.size(); ++side)
        m_cuts[side]->setValue(qRound(100 * cuts[side]));
    m_pane->view().setSelection(pictureToPage().mapRect(chosenCrop()));
}

QRectF SheetEditor::chosenCrop() const {
    const auto kept = [this](int side) {
        return std::max(1, 100 - m_cuts[side]->value() - m_cuts[side + 2]->value()) / 100.0;
    };
    return {m_cuts[0]->value() / 100.0, m_cuts[1]->value() / 100.0, kept(0), kept(1)};
}

QTransform SheetEditor::pictureToPage() const {
    return QTransform::fromTranslate(m_placed.x(), m_placed.y()).scale(m_placed.width(), m_placed.height());
}

} // namespace wilco::widgets

#include "moc_sheet_editor.cpp"
