#include "widgets/settings/unit_dialog.h"

#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QFormLayout>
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
      m_edition(new EditionBox(tr("That of each form"))), m_unit(existing.value_or(store::Unit())) {
    const store::Unit& unit = m_unit;
    m_byName->setChecked(unit.byName);
    m_isGroup->setChecked(unit.isGroup);
    m_edition->setEdition(unit.edition);
    m_name->setText(unit.name);
    m_name->setEnabled(m_adding);
    m_link->setCurrentIndex(std::max(m_link->findData(unit.link), 0));
    m_urn->setText(unit.urn ? QString::number(*unit.urn) : QString());
    m_urn->setPlaceholderText(tr("Without one, it is addressed by name"));
    m_address->setText(unit.address);
    m_address->setPlaceholderText(tr("IP address or host name, or HOST:PORT"));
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
    form->addRow(QString(), m_followsSource);
    form->addRow(tr("&Revision of 47001:"), m_revision);
    form->addRow(tr("&Edition of VMF:"), m_edition);
    form->addRow(QString(), m_byName);
    form->addRow(tr("&Groups:"), m_groups);
    form->addRow(QString(), m_isGroup);
    form->addRow(QString(), m_broadcast);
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
    m_followsSource->setEnabled(m_address->isEnabled());
    for (QWidget* field :
         std::initializer_list<QWidget*>{m_urn, m_revision, m_broadcast, m_edition, m_byName, m_isGroup})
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
                           m_unit.compresses,
                           m_unit.fallback};
    commit(m_workspace.station,
           [unit, saving = m_adding ? station::Saving::New : station::Saving::Existing](
               station::Context& context) { return station::saveUnit(context, unit, saving); });
}

} // namespace wilco::widgets

#include "moc_unit_dialog.cpp"
