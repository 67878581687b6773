#include "widgets/settings/first_run_dialog.h"

#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/settings/unit_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace wilco::widgets {

FirstRunDialog::FirstRunDialog(station::Folder folder)
    : FormDialog(nullptr, u"firstRun"_qs, tr("Welcome to Wilco"), tr("Create the station")),
      m_folder(std::move(folder)), m_name(named(u"name"_qs, new QLineEdit)), m_urn(urnEdit()) {
    QLabel* welcome = plainLabel(tr("Say who this station is. Other stations will address it by its number "
                                    "or its name; you can change both later."));
    QLabel* where =
        plainLabel(tr("Its messages and settings will be kept in %1").arg(m_folder.path), Tone::Quiet);
    welcome->setWordWrap(true);
    where->setWordWrap(true);
    m_name->setPlaceholderText(u"ALPHA"_qs);
    m_urn->setPlaceholderText(tr("0 to 16777214"));
    form->addRow(welcome);
    form->addRow(tr("&Name:"), m_name);
    form->addRow(tr("&Unit Reference Number:"), m_urn);
    form->addRow(where);
    QPushButton* demonstration = pushButton(u"tryDemonstration"_qs, tr("Try the demonstration"));
    buttons->addButton(demonstration, QDialogButtonBox::ResetRole);
    connect(demonstration, &QPushButton::clicked, this, [this] { done(tryDemonstration); });
    QPushButton* restore = pushButton(u"restoreBackup"_qs, tr("Restore a backup…"));
    buttons->addButton(restore, QDialogButtonBox::ResetRole);
    connect(restore, &QPushButton::clicked, this, &FirstRunDialog::restoreWanted);
}

void FirstRunDialog::submit() {
    buttons->setEnabled(false);
    inBackground(
        this,
        [folder = m_folder, name = m_name->text(),
         urn = m_urn->text().isEmpty() ? -1 : m_urn->text().toLongLong()] {
            return station::Context::create(folder, name, urn).map([](const station::Context&) {});
        },
        [this](const Result<>& made) {
            buttons->setEnabled(true);
            made ? accept() : notice->say(made.error());
        });
}

} // namespace wilco::widgets

#include "moc_first_run_dialog.cpp"
