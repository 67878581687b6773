#include "widgets/shell/standby_dialog.h"

#include "core/station/context/backup.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/shell/backup_dialogs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>

namespace wilco::widgets {

StandbyDialog::StandbyDialog(station::Folder folder)
    : m_folder(std::move(folder)), m_heading(plainLabel()), m_notice(new Notice(u"standbyNotice"_qs)),
      m_buttons(new QDialogButtonBox), m_restore(pushButton(u"restoreBackup"_qs, tr("Restore a backup…"))),
      m_open(pushButton(u"openStation"_qs, {}, true)) {
    setObjectName(u"standby"_qs);
    setWindowTitle(u"Wilco"_qs);
    setAttribute(Qt::WA_DeleteOnClose);
    m_heading->setProperty("heading", true);
    m_notice->setFixedWidth(76 * fontMetrics().horizontalAdvance(u'0'));
    m_buttons->addButton(m_restore, QDialogButtonBox::ResetRole);
    m_buttons->addButton(m_open, QDialogButtonBox::AcceptRole);
    m_buttons->addButton(pushButton(u"quitStandby"_qs, tr("Quit")), QDialogButtonBox::RejectRole);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &StandbyDialog::reject);
    connect(m_restore, &QPushButton::clicked, this,
            [this] { askToRestore(this, m_folder, [this](const QString& backup) { restore(backup); }); });

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setSpacing(10);
    column->addWidget(m_heading);
    column->addWidget(m_notice);
    column->addWidget(
        plainLabel(tr("Until the station is open, nothing is sent or received here."), Tone::Quiet));
    column->addWidget(m_buttons);
    m_open->setDefault(true); // Only now does the dialog hear of it.
    orderTabsByLayout(this);
    m_open->setFocus();
}

void StandbyDialog::explain(const Error& error) {
    m_heading->setText(tr("The station cannot be opened"));
    m_notice->say(error);
    m_open->setText(tr("Try again"));
    // An older backup is no remedy for a newer database, or for a station that is already running.
    m_restore->setVisible(error.code == ErrorCode::Storage);
}

void StandbyDialog::restore(const QString& backup) {
    m_heading->setText(tr("Restoring the station"));
    m_notice->say(Tone::Accent, tr("Checking %1…").arg(backup));
    m_open->setText(tr("Open the station"));
    m_buttons->setEnabled(false);
    inBackground(
        this, [folder = m_folder, backup] { return station::restoreBackup(folder, backup); },
        [this](const Result<QString>& aside) {
            m_buttons->setEnabled(true);
            if (aside) {
                Q_EMIT restored(*aside);
                return accept();
            }
            m_heading->setText(tr("The backup was not restored"));
            m_notice->say(aside.error());
        });
}

void StandbyDialog::reject() {
    if (m_buttons->isEnabled())
        QDialog::reject();
}

} // namespace wilco::widgets

#include "moc_standby_dialog.cpp"
