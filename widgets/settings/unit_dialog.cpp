#include "widgets/settings/unit_dialog.h"

#include "core/links/kiss/kiss_link.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace wilco::widgets {

QComboBox* linkBox(const station::Station& station) {
    auto* box = named(u"link"_qs, new QComboBox);
    for (const station::LinkReport& link : station.links())
        box->addItem(u"%1 (%2)"_qs.arg(link.settings.name, link.settings.protocol), link.settings.name);
    return box;
}

QLineEdit* urnEdit() {
    auto* edit = named(u"urn"_qs, new QLineEdit);
    edit->setValidator(new QRegularExpressionValidator(QRegularExpression(u"[0-9]{0,9}"_qs), edit));
    return edit;
}

UnitDialog::UnitDialog(Workspace& workspace, const std::optional<store::Unit>& existing, QWidget* parent)
    : FormDialog(parent, u"unitDialog"_qs, existing ? tr("Unit %1").arg(existing->name) : tr("Add a unit"),
                 tr("Save")),
      m_workspace(workspace), m_adding(!existing), m_name(named(u"name"_qs, new QLineEdit)),
      m_link(linkBox(workspace.station)), m_urn(urnEdit()), m_address(named(u"address"_qs, new QLineEdit)),
      m_revision(named(u"revision"_qs, new QComboBox)), m_groups(named(u"groups"_qs, new QLineEdit)),
      m_broadcast(named(u"broadcast"_qs, new QCheckBox(tr("Everyone who hears this address (broadcast)")))),
      m_followsSource(named(u"followSource"_qs, new QCheckBox(tr("Follow the address that it writes from")))),
      m_byName(named(u"byName"_qs, new QCheckBox(tr("It knows stations only by name")))),
      m_isGroup(
          named(u"multicastGroup"_qs, new QCheckBox(tr("A multicast group, whose members do not answer")))),
      m_edition(new EditionBox(tr("That of each form"))),
      m_compresses(named(u"compresses"_qs, new QCheckBox(tr("Compress when that saves airtime")))),
      m_retriesWhenHeard(named(u"autoRetry"_qs, new QCheckBox(tr("Retry when it is heard again")))),
      m_fallback(named(u"fallback"_qs, new QLineEdit)) {
    const store::Unit unit = existing.value_or(store::Unit());
    m_compresses->setChecked(unit.compresses);
    m_retriesWhenHeard->setChecked(unit.retriesWhenHeard);
    m_fallback->setText(unit.fallback);
    m_fallback->setPlaceholderText(tr("Its entry on another link"));
    m_byName->setChecked(unit.byName);
    m_isGroup->setChecked(unit.isGroup);
    m_edition->setEdition(unit.edition);
    m_name->setText(unit.name);
    m_name->setEnabled(m_adding);
    m_link->setCurrentIndex(std::max(m_link->findData(unit.link), 0));
    m_urn->setText(unit.urn ? QString::number(*unit.urn) : QString());
    m_urn->setPlaceholderText(tr("Without one, it is addressed by name"));
    m_address->setText(unit.address);
    for (const auto& word : namesOf(header::Revision()))
        m_revision->addItem(toQString(word.text));
    m_revision->setCurrentText(unit.revision);
    m_groups->setText(unit.groups.join(u", "));
    m_groups->setPlaceholderText(tr("Names of groups, separated by commas"));
    m_broadcast->setChecked(unit.broadcast);
    m_followsSource->setChecked(unit.followsSource);

    form->addRow(tr("&Name:"), m_name);
    form->addRow(tr("&Link:"), m_link);
    form->addRow(tr("&URN:"), m_urn);
    form->addRow(tr("&Address:"), m_address);
    form->addRow(tr("&Revision of 47001:"), m_revision);
    form->addRow(tr("&Edition of VMF:"), m_edition);
    form->addRow(tr("&Groups:"), m_groups);
    form->addRow(tr("&Fallback:"), m_fallback);
    auto* habits = new QGridLayout;
    int place = 0;
    for (QCheckBox* box :
         {m_followsSource, m_byName, m_broadcast, m_isGroup, m_compresses, m_retriesWhenHeard}) {
        habits->addWidget(box, place / 2, place % 2);
        ++place;
    }
    form->addRow(habits);
    connect(m_link, &QComboBox::currentIndexChanged, this, &UnitDialog::fitToLink);
    fitToLink();
    if (m_link->count() == 0)
        notice->say(Tone::Warning, tr("A unit is reached over a link. Add a link first."));
}

void UnitDialog::fitToLink() {
    const auto type =
        station::linkTypeOf(m_workspace.station.links().value(m_link->currentIndex()).settings.protocol);
    const bool headed = type && (*type)->carries.contains(links::Content::Pdu);
    m_address->setEnabled(type && (*type)->needsAddress);
    m_address->setPlaceholderText(
        links::usesCallsigns(m_workspace.station.links().value(m_link->currentIndex()).settings)
            ? tr("A callsign, such as N0CALL-2")
            : tr("IP address or host name, or HOST:PORT"));
    m_followsSource->setEnabled(m_address->isEnabled());
    for (QWidget* field :
         std::initializer_list<QWidget*>{m_urn, m_revision, m_broadcast, m_edition, m_byName, m_isGroup,
                                         m_compresses, m_retriesWhenHeard, m_fallback})
        field->setEnabled(headed);
}

void UnitDialog::submit() {
    const store::Unit unit{m_name->text(),
                           m_link->currentData().toString(),
                           m_urn->text().isEmpty() ? std::nullopt : std::optional(m_urn->text().toUInt()),
                           m_address->text(),
                           m_revision->currentText(),
                           m_broadcast->isChecked(),
                           m_groups->text().split(u','),
                           m_followsSource->isChecked(),
                           m_edition->edition(),
                           m_byName->isChecked(),
                           m_isGroup->isChecked(),
                           m_compresses->isChecked(),
                           m_fallback->text().trimmed(),
                           m_retriesWhenHeard->isChecked()};
    commit(m_workspace.station,
           [unit, saving = m_adding ? station::Saving::New : station::Saving::Existing](
               station::Context& context) { return station::saveUnit(context, unit, saving); });
}

} // namespace wilco::widgets

#include "moc_unit_dialog.cpp"
