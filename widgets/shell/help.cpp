#include "widgets/shell/help.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QTreeWidget>

namespace wilco::widgets {
namespace {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

QDialog* helpDialog(QWidget* window, const QString& name, const QString& title, QWidget* content) {
    auto* dialog = named(name, new QDialog(window));
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(content);
    column->addWidget(buttons);
    return dialog;
}

/// The nearest view around a control; the shell gives each view its title as accessible name.
QString placeOf(const QObject* object) {
    for (; object; object = object->parent())
        if (object->property("view").toBool())
            return qobject_cast<const QWidget*>(object)->accessibleName();
    return Help::tr("Anywhere");
}

} // namespace

void showShortcuts(QWidget* window) {
    QList<QStringList> rows;
    const auto add = [&rows](const QString& place, const QKeySequence& keys, QString text) {
        const QStringList row{place, keys.toString(QKeySequence::NativeText), text.remove(u'&').remove(u'…')};
        if (!keys.isEmpty() && !rows.contains(row))
            rows.append(row);
    };
    for (const QAction* action : window->findChildren<QAction*>())
        if (const auto* owner = qobject_cast<QWidget*>(action->parent()); owner && owner->window() == window)
            add(placeOf(action), action->shortcut(), action->text());
    for (const QPushButton* button : window->findChildren<QPushButton*>())
        if (button->window() == window && !button->text().contains(u'&'))
            add(placeOf(button), button->shortcut(), button->text());
    add(Help::tr("Composer"), Qt::CTRL | Qt::Key_Return, Help::tr("Send"));
    add(Help::tr("Composer"), Qt::Key_Escape, Help::tr("Close, and keep the draft"));
    add(Help::tr("Composer"), Qt::Key_Down, Help::tr("Choose from the address book"));
    add(Help::tr("Composer"), Qt::CTRL | Qt::Key_G, Help::tr("Pick a position from the map"));
    add(Help::tr("Map"), Qt::Key_Right,
        Help::tr("Arrows move the crosshair; with Shift by a pixel, with Ctrl far"));
    add(Help::tr("Map"), Qt::Key_Return, Help::tr("Open what is under the crosshair"));
    std::ranges::stable_sort(
        rows, {}, [](const QStringList& row) { return row[0] == Help::tr("Anywhere") ? QString() : row[0]; });

    QTreeWidget* list = itemList(u"shortcutList"_qs, Help::tr("Keyboard shortcuts"),
                                 {Help::tr("Where"), Help::tr("Keys"), Help::tr("Action")});
    setItems(list, rows);
    QDialog* dialog = helpDialog(window, u"shortcuts"_qs, Help::tr("Keyboard shortcuts"), list);
    dialog->resize(76 * window->fontMetrics().horizontalAdvance(u'0'), 36 * window->fontMetrics().height());
    dialog->open();
}

void showAbout(QWidget* window) {
    QLabel* text = plainLabel(
        u"Wilco %1\n\n"_qs.arg(QCoreApplication::applicationVersion()) +
        Help::tr("VMF messages (MIL-STD-2045-47001), fax (MIL-STD-188-161D), Mode VI (MIL-STD-188-174) and "
                 "memos (RFC 841).\n\n"
                 "Wilco has no cryptography and no accreditation: use it behind your own link encryption.\n\n"
                 "Free software under the GNU General Public License, version 3 or later. The French and "
                 "German texts are model-translated."));
    text->setWordWrap(true);
    text->setMinimumWidth(60 * window->fontMetrics().horizontalAdvance(u'0'));
    helpDialog(window, u"about"_qs, Help::tr("About Wilco"), text)->open();
}

} // namespace wilco::widgets
