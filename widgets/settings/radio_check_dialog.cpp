#include "widgets/settings/radio_check_dialog.h"

#include "core/station/directory/directory.h"
#include "widgets/common/controls.h"
#include "widgets/common/refresher.h"
#include "widgets/settings/link_dialog.h"
#include "widgets/settings/unit_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace wilco::widgets {

RadioCheckDialog::RadioCheckDialog(Workspace& workspace, const QString& unit, Start start, QWidget* parent)
    : FormDialog(parent, u"radioCheck"_qs, tr("Radio check"), tr("Check")), m_workspace(workspace),
      m_unit(named(u"checkedUnit"_qs, new QComboBox)),
      m_refresher(new Refresher(workspace.station, this, [this] { follow(); })) {
    QLabel* about = plainLabel(tr("Sends the words \"Radio check\", unclassified, and waits for the far "
                                  "station's machine receipt. Its operator need do nothing."),
                               Tone::Quiet);
    about->setWordWrap(true);
    form->addRow(about);
    form->addRow(tr("&Unit:"), m_unit);
    // Room for the longest advice, so that the buttons stay where they are.
    notice->setMinimumHeight(6 * fontMetrics().height());
    notice->say(Tone::Accent, tr("Choose a unit, and press Check."));
    buttons->button(QDialogButtonBox::Cancel)->setText(tr("Close"));

    const auto addRemedy = [this](const QString& name, const QString& text,
                                  const std::function<void(const store::Unit&)>& act) {
        QPushButton* button = pushButton(name, text);
        buttons->addButton(button, QDialogButtonBox::ResetRole);
        connect(button, &QPushButton::clicked, this, [this, act] { withUnit(act); });
    };
    addRemedy(u"editCheckedUnit"_qs, tr("&Edit unit…"),
              [this](const store::Unit& chosen) { (new UnitDialog(m_workspace, chosen, this))->open(); });
    addRemedy(u"editCheckedLink"_qs, tr("Edit &link…"), [this](const store::Unit& chosen) {
        (new LinkDialog(m_workspace, chosen.link, this))->open();
    });

    connect(&workspace.station, &station::Station::linksChanged, m_refresher, &Refresher::refresh);
    workspace.station.query(
        this,
        [](station::Context& context) -> Result<QStringList> {
            QStringList names;
            for (const store::Unit& listed : store::listUnits(context.db()))
                names.append(listed.name);
            return names;
        },
        [this, unit, start](const Result<QStringList>& names) {
            names ? offer(*names, unit, start) : notice->say(names.error());
        });
}

void RadioCheckDialog::offer(const QStringList& units, const QString& chosen, Start start) {
    m_unit->addItems(units);
    m_unit->setCurrentIndex(std::max(m_unit->findText(chosen), 0));
    if (units.isEmpty() || start == Start::AtOnce)
        submit();
}

station::LinkStatuses RadioCheckDialog::linkStatuses() const {
    station::LinkStatuses statuses;
    for (const station::LinkReport& link : m_workspace.station.links())
        statuses[link.settings.name] = link.status;
    return statuses;
}

void RadioCheckDialog::submit() {
    if (m_unit->count() == 0)
        return notice->say(Tone::Warning, tr("The address book is empty. Add a unit first."));
    if (std::exchange(m_starting, true))
        return;
    endCheck();
    m_workspace.station.command(
        this,
        [unit = m_unit->currentText(), links = linkStatuses()](station::Context& context) {
            return station::startRadioCheck(context, unit, links);
        },
        [this](const Result<station::RadioCheck>& check) {
            m_starting = false;
            m_message = check ? check->message : std::nullopt;
            display(check);
            m_refresher->refresh();
        });
}

void RadioCheckDialog::follow() {
    if (!m_message)
        return;
    m_refresher->fetch(
        [id = *m_message, links = linkStatuses()](station::Context& context) {
            return station::followRadioCheck(context, id, links);
        },
        [this, id = *m_message](const Result<station::RadioCheck>& check) {
            if (m_message == id)
                display(check);
        });
}

void RadioCheckDialog::display(const Result<station::RadioCheck>& check) {
    using enum station::RadioCheck::Verdict;
    if (!check)
        notice->say(check.error());
    else
        notice->say(check->verdict == Answered  ? Tone::Good
                    : check->verdict == Waiting ? Tone::Accent
                                                : Tone::Warning,
                    check->words);
    if (!check || check->verdict != Waiting)
        endCheck();
    if (check && check->verdict == Answered && isActiveWindow())
        buttons->button(QDialogButtonBox::Cancel)->setFocus(); // Enter now closes.
}

void RadioCheckDialog::endCheck() {
    if (const std::optional<store::MessageId> id = std::exchange(m_message, std::nullopt))
        m_workspace.station.command(
            &m_workspace, [id](station::Context& context) { return station::endRadioCheck(context, *id); },
            [](const Result<>&) {}); // If it fails, the message stays in the tracker like any other.
}

void RadioCheckDialog::done(int result) {
    endCheck();
    FormDialog::done(result);
}

void RadioCheckDialog::withUnit(const std::function<void(const store::Unit&)>& act) {
    if (m_unit->count() == 0)
        return;
    m_workspace.station.query(
        this,
        [name = m_unit->currentText()](station::Context& context) { return station::getUnit(context, name); },
        [this, act](const Result<store::Unit>& unit) { unit ? act(*unit) : notice->say(unit.error()); });
}

} // namespace wilco::widgets

#include "moc_radio_check_dialog.cpp"
