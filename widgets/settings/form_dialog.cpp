#include "widgets/settings/form_dialog.h"

#include "widgets/common/controls.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QShowEvent>

namespace wilco::widgets {

FormDialog::FormDialog(QWidget* parent, const QString& name, const QString& title,
                       const QString& confirmation)
    : QDialog(parent), form(new QFormLayout), notice(new Notice(name + u"Notice"_qs)),
      buttons(new QDialogButtonBox(QDialogButtonBox::Cancel)) {
    setObjectName(name);
    setWindowTitle(plainTitle(title));
    setAttribute(Qt::WA_DeleteOnClose);

    QPushButton* save = pushButton(u"save"_qs, confirmation, true);
    buttons->addButton(save, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::submit);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addStrut(64 * fontMetrics().horizontalAdvance(
                              u'0')); // Unlike a minimum width, it lets longer words widen the dialog.
    column->addLayout(form, 1);
    column->addWidget(notice);
    column->addWidget(buttons);
}

void FormDialog::commit(station::Station& station, const std::function<Result<>(station::Context&)>& work) {
    buttons->setEnabled(false);
    station.command(this, work, [this](const Result<>& done) {
        buttons->setEnabled(true);
        if (done)
            accept();
        else
            notice->say(done.error());
    });
}

void FormDialog::showEvent(QShowEvent* event) {
    orderTabsByLayout(this);
    // Only now is every button in the dialog, and the first of them would otherwise take Enter.
    for (QAbstractButton* button : buttons->buttons())
        if (auto* push = qobject_cast<QPushButton*>(button))
            push->setDefault(buttons->buttonRole(push) == QDialogButtonBox::AcceptRole);
    if (!event->spontaneous())
        focusFirstField(this);
    QDialog::showEvent(event);
}

} // namespace wilco::widgets

#include "moc_form_dialog.cpp"
