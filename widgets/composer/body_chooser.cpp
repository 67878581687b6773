#include "widgets/composer/body_chooser.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>

namespace wilco::widgets {
namespace {
constexpr int keywordsRole = Qt::UserRole + 1;
} // namespace

BodyChooser::BodyChooser() : m_matches(new QCompleter(model(), this)) {
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setMaxVisibleItems(20);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(24);
    m_matches->setWidget(this);
    m_matches->setCompletionRole(keywordsRole);
    m_matches->setCaseSensitivity(Qt::CaseInsensitive);
    m_matches->setFilterMode(Qt::MatchContains);
    m_matches->setMaxVisibleItems(12);
    connect(lineEdit(), &QLineEdit::textEdited, this, &BodyChooser::suggest);
    connect(m_matches, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& match) {
                take(match);
                Q_EMIT entered();
            });
}

void BodyChooser::addChoice(const QIcon& picture, const QString& text, const QString& keywords, int key) {
    addItem(picture, text, key);
    setItemData(count() - 1, u" %1 %2"_qs.arg(text, keywords).replace(u'(', u"( "_qs), keywordsRole);
}

void BodyChooser::suggest(const QString& typed) {
    m_matches->setCompletionPrefix(u' ' + typed.trimmed().replace(u'(', u"( "_qs));
    m_matches->complete();
    m_matches->popup()->setCurrentIndex(m_matches->completionModel()->index(0, 0));
}

void BodyChooser::take(const QModelIndex& match) {
    if (match.isValid())
        setCurrentIndex(findData(match.data(Qt::UserRole)));
    showCurrent();
}

void BodyChooser::showCurrent() {
    setEditText(itemText(currentIndex()));
}

void BodyChooser::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (m_matches->popup()->isVisible() &&
        (enter || event->key() == Qt::Key_Tab || event->key() == Qt::Key_Escape))
        event->ignore(); // The completer takes it.
    else if (enter && currentText() == itemText(currentIndex()))
        Q_EMIT entered();
    else if (enter) // Nothing matches.
        lineEdit()->selectAll();
    else
        QComboBox::keyPressEvent(event);
}

void BodyChooser::focusInEvent(QFocusEvent* event) {
    QComboBox::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) // After the click has placed the cursor.
        QMetaObject::invokeMethod(lineEdit(), &QLineEdit::selectAll, Qt::QueuedConnection);
}

void BodyChooser::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason)
        showCurrent();
    QComboBox::focusOutEvent(event);
}

bool BodyChooser::focusNextPrevChild(bool next) {
    if (QAbstractItemView* popup = m_matches->popup(); popup->isVisible()) {
        take(next ? popup->currentIndex() : QModelIndex());
        popup->hide();
    }
    return QComboBox::focusNextPrevChild(next);
}

} // namespace wilco::widgets

#include "moc_body_chooser.cpp"
