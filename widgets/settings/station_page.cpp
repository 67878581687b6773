#include "widgets/common/controls.h"
#include "widgets/composer/handling_panel.h"
#include "widgets/settings/pages.h"
#include "widgets/settings/unit_dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace wilco::widgets {

StationPage::StationPage(Workspace& workspace)
    : m_workspace(workspace), m_name(named(u"stationName"_qs, new QLineEdit)), m_urn(urnEdit()),
      m_position(named(u"stationPosition"_qs, new QLineEdit)),
      m_groupUrns(named(u"groupUrns"_qs, new QLineEdit)), m_handling(new HandlingPanel),
      m_overdue(named(u"overdue"_qs, new QSpinBox)), m_notice(new Notice(u"stationNotice"_qs)) {
    m_handling->showDefaultsOnly();
    m_overdue->setRange(delivery::minTimeout.count(), std::chrono::seconds(std::chrono::days(7)).count());
    m_overdue->setSingleStep(60);
    m_overdue->setSuffix(u" s"_qs);
    m_overdue->setKeyboardTracking(false);
    QLabel* folder = plainLabel(workspace.station.folder().path, Tone::Quiet);
    folder->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* defaults = plainLabel(tr("Defaults of a new message"));
    defaults->setProperty("heading", true);
    defaults->setContentsMargins(0, 14, 0, 0);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name:"), m_name);
    form->addRow(tr("&Unit Reference Number:"), m_urn);
    form->addRow(tr("Member of &groups:"), m_groupUrns);
    m_groupUrns->setPlaceholderText(tr("URNs, separated by commas"));
    form->addRow(tr("&Position:"), m_position);
    m_position->setPlaceholderText(tr("MGRS, UTM or degrees. Forms are filled in with it."));
    form->addRow(tr("Folder:"), folder);
    form->addRow(tr("A reply is &overdue after:"), m_overdue);
    form->addRow(defaults);
    form->addRow(m_handling);
    form->addRow(m_notice);
    connect(m_name, &QLineEdit::editingFinished, this, &StationPage::save);
    connect(m_urn, &QLineEdit::editingFinished, this, &StationPage::save);
    connect(m_position, &QLineEdit::editingFinished, this, &StationPage::save);
    connect(m_groupUrns, &QLineEdit::editingFinished, this, &StationPage::save);
    connect(m_overdue, &QSpinBox::valueChanged, this, &StationPage::save);
    connect(m_handling, &HandlingPanel::changed, this, &StationPage::save);
    load();
}

void StationPage::load() {
    m_workspace.station.query(
        this,
        [](station::Context& context) -> Result<station::Settings> { return station::settingsOf(context); },
        [this](const Result<station::Settings>& settings) {
            if (!settings)
                return m_notice->say(settings.error());
            m_name->setText(settings->name);
            m_urn->setText(QString::number(settings->urn));
            m_position->setText(settings->position);
            m_overdue->setValue(static_cast<int>(settings->replyTimeout.count()));
            m_handling->load(station::newDraft(*settings));
            m_stored = station::settingTexts(*settings);
            m_groupUrns->setText(m_stored[u"group-urns"_qs]);
        });
}

void StationPage::save() {
    if (m_stored.isEmpty())
        return;
    station::Draft usual;
    m_handling->store(usual);
    QMap<QString, QString> texts = station::settingTexts(
        {m_name->text(), 0, usual.precedence, usual.classification, usual.operation, usual.requests,
         usual.retries, usual.timeout, std::chrono::seconds(m_overdue->value()), m_position->text()});
    texts.removeIf(
        [](const auto& entry) { return entry.key().startsWith(u"position-"); }); // See PositionPage.
    texts[u"urn"_qs] = m_urn->text();
    texts[u"group-urns"_qs] = m_groupUrns->text();
    for (auto entry = texts.cbegin(); entry != texts.cend(); ++entry) {
        if (std::exchange(m_stored[entry.key()], entry.value()) == entry.value())
            continue;
        m_workspace.station.command(
            this,
            [key = entry.key(), value = entry.value()](station::Context& context) {
                return station::changeSetting(context, key, value);
            },
            [this](const Result<>& changed) {
                changed ? m_notice->say(Tone::Good, tr("Saved.")) : m_notice->say(changed.error());
            });
    }
}

} // namespace wilco::widgets
