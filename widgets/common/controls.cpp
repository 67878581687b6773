#include "widgets/common/controls.h"

#include "widgets/common/fitting_tool_bar.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QMessageBox>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>
#include <QStyle>
#include <QToolBar>
#include <QTreeWidget>

namespace wilco::widgets {
namespace {

/// Painted afresh each time, so that it follows the theme and the font.
class Emblem : public QWidget {
public:
    explicit Emblem(QIcon picture) : m_icon(std::move(picture)) {}
    [[nodiscard]] QSize sizeHint() const override { return QSize(3, 3) * fontMetrics().height(); }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        m_icon.paint(&painter, rect());
    }

private:
    QIcon m_icon;
};

void gatherTabStops(QWidget* widget, QWidgetList& stops);

void gatherTabStops(const QLayout& layout, QWidgetList& stops) {
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem* item = layout.itemAt(index);
        if (item->widget())
            gatherTabStops(item->widget(), stops);
        else if (item->layout())
            gatherTabStops(*item->layout(), stops);
    }
}

void gatherTabStops(QWidget* widget, QWidgetList& stops) {
    if (const auto* splitter = qobject_cast<QSplitter*>(widget)) {
        for (int index = 0; index < splitter->count(); ++index)
            gatherTabStops(splitter->widget(index), stops);
    } else if (const auto* scroller = qobject_cast<QScrollArea*>(widget); scroller && scroller->widget()) {
        gatherTabStops(scroller->widget(), stops);
    } else if (widget->layout()) {
        if (widget->inherits("QDialogButtonBox"))
            widget->setFocusProxy(nullptr); // Tab would jump to that button, past the others.
        gatherTabStops(*widget->layout(), stops);
    } else if (widget->focusPolicy() & Qt::TabFocus) {
        stops.append(widget);
    }
}

QIcon iconOf(Tone tone) {
    return icon(tone >= Tone::Warning ? u"warning"_qs : tone == Tone::Good ? u"check"_qs : u"info"_qs, tone);
}

QMessageBox* messageBox(QWidget* parent, Tone tone, const QString& text) {
    auto* box = new QMessageBox(parent);
    box->setWindowTitle(u"Wilco"_qs);
    box->setIconPixmap(
        iconOf(tone).pixmap(QSize(2, 2) * box->fontMetrics().height(), box->devicePixelRatio()));
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

} // namespace

QLabel* plainLabel(const QString& text, Tone tone) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setTone(label, tone);
    return label;
}

void setTone(QWidget* widget, Tone tone) {
    static const std::array names{u"plain"_qs, u"quiet"_qs,   u"accent"_qs,
                                  u"good"_qs,  u"warning"_qs, u"bad"_qs};
    const QString& name = names[static_cast<std::size_t>(tone)];
    if (widget->property("tone") == name)
        return;
    widget->setProperty("tone", name);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : u"<p style='white-space:pre-wrap'>%1</p>"_qs.arg(text.toHtmlEscaped());
}

QString plainCaption(QString text) {
    return text.replace(u'&', u"&&"_qs);
}

QString plainTitle(QString text) {
    return text.replace(u"[*]"_qs, u"[*][*]"_qs);
}

void orderTabsByLayout(QWidget* window) {
    QWidgetList stops;
    gatherTabStops(window, stops);
    for (qsizetype next = 1; next < stops.size(); ++next)
        QWidget::setTabOrder(stops[next - 1], stops[next]);
}

void focusFirstField(QWidget* window) {
    QWidgetList stops;
    gatherTabStops(window, stops);
    const auto first = std::ranges::find_if(
        stops, [window](const QWidget* stop) { return stop->isEnabled() && stop->isVisibleTo(window); });
    if (first != stops.end())
        (*first)->setFocus();
}

QPushButton* pushButton(const QString& name, const QString& text, bool primary) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("primary", primary);
    return button;
}

QAction* viewAction(QWidget* owner, const QString& name, const QString& iconName, const QString& text,
                    const QKeySequence& shortcut, const std::function<void()>& act) {
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, owner);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(
            u"%1 (%2)"_qs.arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, owner, act);
    owner->addAction(action);
    return action;
}

QToolBar* viewToolBar() {
    auto* bar = new FittingToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize(QSize(18, 18));
    return bar;
}

QLineEdit* searchEdit(const QString& name, const QString& prompt) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(prompt);
    edit->setAccessibleName(prompt);
    edit->setClearButtonEnabled(true);
    edit->addAction(icon(u"search"_qs, Tone::Quiet), QLineEdit::LeadingPosition);
    return edit;
}

QTreeView* listView(const QString& name, const QString& accessibleName) {
    auto* view = new QTreeView;
    view->setObjectName(name);
    view->setAccessibleName(accessibleName);
    view->setFrameShape(QFrame::NoFrame);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->setAllColumnsShowFocus(true);
    view->setItemsExpandable(false);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->header()->setSectionsMovable(false);
    return view;
}

QTreeWidget* itemList(const QString& name, const QString& accessibleName, const QStringList& titles) {
    auto* list = named(name, new QTreeWidget);
    list->setAccessibleName(accessibleName);
    list->setHeaderLabels(titles);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setAllColumnsShowFocus(true);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return list;
}

void setItems(QTreeWidget* list, const QList<QStringList>& rows) {
    const QString chosen = list->currentItem() ? list->currentItem()->text(0) : QString();
    QTreeWidgetItem* current = nullptr;
    while (list->topLevelItemCount() > rows.size())
        delete list->takeTopLevelItem(list->topLevelItemCount() - 1);
    for (int row = 0; row < rows.size(); ++row) {
        QTreeWidgetItem* item =
            row < list->topLevelItemCount() ? list->topLevelItem(row) : new QTreeWidgetItem(list);
        for (int column = 0; column < rows[row].size(); ++column) {
            item->setText(column, rows[row][column].simplified());
            item->setToolTip(column, plainTip(rows[row][column]));
            item->setData(column, Qt::DecorationRole, {});
        }
        if (item->text(0) == chosen)
            current = item;
    }
    if (current != list->currentItem())
        list->setCurrentItem(current);
}

void setColumnWidths(QTreeView* view, std::initializer_list<int> digits) {
    int column = 0;
    view->header()->ensurePolished();
    for (const int count : digits) {
        view->setColumnWidth(column, std::max(count * view->fontMetrics().horizontalAdvance(u'0'),
                                              view->header()->sectionSizeHint(column)));
        ++column;
    }
}

QWidget* spacer() {
    auto* slack = new QWidget;
    slack->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return slack;
}

QBoxLayout* tightColumn(QWidget* owner) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins({});
    column->setSpacing(0);
    return column;
}

void inform(QWidget* parent, const QString& text) {
    QMessageBox* box = messageBox(parent, Tone::Good, text);
    box->addButton(QMessageBox::Ok);
    box->open();
}

void showError(QWidget* parent, const Error& error) {
    QMessageBox* box = messageBox(parent, Tone::Bad, toQString(error.message));
    box->addButton(QMessageBox::Ok);
    box->open();
}

void askWhich(QWidget* parent, const QString& question, const QList<QuestionButton>& buttons) {
    QMessageBox* box = messageBox(parent, Tone::Warning, question);
    for (const QuestionButton& each : buttons) {
        QPushButton* button = box->addButton(each.text, QMessageBox::AcceptRole);
        button->setObjectName(each.name);
        QObject::connect(button, &QPushButton::clicked, parent, each.act);
    }
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    box->open();
}

void confirm(QWidget* parent, const QString& question, const QString& yes, const std::function<void()>& act) {
    askWhich(parent, question, {{u"confirm"_qs, yes, act}});
}

Notice::Notice(const QString& name) {
    setObjectName(name);
    setProperty("strip", true);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 5, 8, 5);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Notice::say(Tone tone, const QString& text) {
    m_tone = tone;
    m_text->setText(text);
    setAccessibleName(text);
    setTone(this, tone);
    paintIcon();
    setHidden(text.isEmpty());
}

void Notice::addControl(QWidget* control) {
    layout()->addWidget(control);
}

void Notice::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        paintIcon();
    QFrame::changeEvent(event);
}

void Notice::paintIcon() {
    m_icon->setPixmap(iconOf(m_tone).pixmap(QSize(1, 1) * (fontMetrics().height() + 2), devicePixelRatio()));
}

EmptyState::EmptyState(const QString& iconName, const QString& title, const QString& hint)
    : m_column(new QVBoxLayout(this)) {
    m_title->setProperty("heading", true);
    m_column->addStretch(2);
    m_column->addWidget(new Emblem(icon(iconName, Tone::Quiet)), 0, Qt::AlignHCenter);
    for (QLabel* label : {m_title, m_hint}) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(true);
        m_column->addWidget(label);
    }
    m_column->addStretch(3);
    setText(title, hint);
}

void EmptyState::setText(const QString& title, const QString& hint) {
    m_title->setText(title);
    m_hint->setText(hint);
}

QPushButton* EmptyState::addButton(const QString& name, const QString& text) {
    QPushButton* button = pushButton(name, text, true);
    m_column->insertWidget(m_column->count() - 1, button, 0, Qt::AlignHCenter);
    return button;
}

void EmptyState::cover(QAbstractItemView* view) {
    tightColumn(view->viewport())->addWidget(this);
    const QAbstractItemModel* model = view->model();
    const auto follow = [this, model] { setHidden(model->rowCount() > 0); };
    connect(model, &QAbstractItemModel::rowsInserted, this, follow);
    connect(model, &QAbstractItemModel::rowsRemoved, this, follow);
    connect(model, &QAbstractItemModel::modelReset, this, follow);
    follow();
}

} // namespace wilco::widgets

#include "moc_controls.cpp"
