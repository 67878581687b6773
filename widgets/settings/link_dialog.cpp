#include "widgets/settings/link_dialog.h"

#include "core/engine/probe.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace wilco::widgets {
namespace {

using links::Option;

QWidget* editorFor(const Option& option, const QJsonValue& value) {
    const QString text = value.toVariant().toString();
    if (option.type == Option::Type::Flag) {
        auto* box = new QCheckBox(option.label);
        box->setChecked(value.toBool());
        return box;
    }
    if (option.type == Option::Type::Choice) {
        auto* box = new QComboBox;
        box->addItems(option.choices);
        box->setCurrentText(text);
        return box;
    }
    // An empty field means the default, which shows greyed; the station checks what is typed.
    auto* edit = new QLineEdit(value == option.fallback ? QString() : text);
    edit->setPlaceholderText(option.fallback.isNull() ? option.help : option.fallback.toVariant().toString());
    edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance(edit->placeholderText() + u"    "_qs));
    return edit;
}

QString textIn(const QWidget* editor) {
    if (const auto* box = qobject_cast<const QCheckBox*>(editor))
        return box->isChecked() ? u"true"_qs : u"false"_qs;
    if (const auto* box = qobject_cast<const QComboBox*>(editor))
        return box->currentText();
    return qobject_cast<const QLineEdit*>(editor)->text();
}

} // namespace

LinkDialog::LinkDialog(Workspace& workspace, const QString& name, QWidget* parent)
    : FormDialog(parent, u"linkDialog"_qs, name.isEmpty() ? tr("Add a link") : tr("Link %1").arg(name),
                 tr("Save")),
      m_workspace(workspace), m_existing(name), m_name(named(u"name"_qs, new QLineEdit(name))),
      m_protocol(named(u"protocol"_qs, new QComboBox)), m_cleared(wordBox<Classification>(u"cleared"_qs)),
      m_advanced(named(u"advanced"_qs, new QCheckBox(tr("Show advanced settings")))),
      m_options(new QFormLayout) {
    for (const links::LinkType& known : station::linkTypes())
        m_protocol->addItem(known.title, known.protocol);
    if (const station::LinkReport* link = running()) {
        m_protocol->setCurrentIndex(std::max(m_protocol->findData(link->settings.protocol), 0));
        choose(m_cleared, link->settings.cleared);
        m_name->setEnabled(false);
        m_protocol->setEnabled(false);
    }
    auto* options = new QWidget;
    options->setLayout(m_options);
    m_options->setRowWrapPolicy(QFormLayout::WrapLongRows); // A long hint goes under its label.
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(options);
    scroller->setMinimumHeight(17 * fontMetrics().height());
    form->addRow(tr("&Name:"), m_name);
    form->addRow(tr("&Protocol:"), m_protocol);
    form->addRow(tr("&Cleared for:"), m_cleared);
    form->addRow(scroller);
    form->addRow(m_advanced);
    setMinimumWidth(108 * fontMetrics().horizontalAdvance(u'0'));

    QPushButton* probe = pushButton(u"testLink"_qs, tr("Test link"));
    buttons->addButton(probe, QDialogButtonBox::ResetRole);
    connect(probe, &QPushButton::clicked, this, &LinkDialog::test);
    connect(m_protocol, &QComboBox::currentIndexChanged, this, &LinkDialog::buildOptions);
    connect(m_advanced, &QCheckBox::toggled, this, &LinkDialog::showAdvanced);
    buildOptions();
}

const links::LinkType& LinkDialog::type() const {
    return station::linkTypes()[m_protocol->currentIndex()];
}

const station::LinkReport* LinkDialog::running() const {
    for (const station::LinkReport& link : m_workspace.station.links())
        if (link.settings.name == m_existing)
            return &link;
    return nullptr;
}

void LinkDialog::buildOptions() {
    m_editors.clear();
    while (m_options->rowCount() > 0)
        m_options->removeRow(0);
    const QJsonObject present = running() ? running()->settings.options : QJsonObject();
    for (const Option& option : type().options) {
        const QJsonValue value = present.contains(option.key) ? present[option.key] : option.fallback;
        QWidget* editor = m_editors[option.key] = named(option.key, editorFor(option, value));
        editor->setToolTip(plainTip(option.help));
        editor->setAccessibleDescription(option.help);
        m_options->addRow(option.type == Option::Type::Flag ? QString() : tr("%1:").arg(option.label),
                          editor);
        if (option.advanced && value != option.fallback)
            QMetaObject::invokeMethod(
                m_advanced, [this] { m_advanced->setChecked(true); }, Qt::QueuedConnection);
    }
    showAdvanced();
    notice->clear();
    orderTabsByLayout(this);
}

void LinkDialog::showAdvanced() {
    for (const Option& option : type().options)
        m_options->setRowVisible(m_editors[option.key], !option.advanced || m_advanced->isChecked());
}

links::LinkSettings LinkDialog::settings() const {
    links::LinkSettings link{m_name->text(), type().protocol, chosenIn<Classification>(m_cleared),
                             running() && running()->settings.stopped};
    for (const Option& option : type().options)
        if (const QString text = textIn(m_editors[option.key]);
            text != option.fallback.toVariant().toString())
            link.options[option.key] = text;
    return link;
}

void LinkDialog::submit() {
    commit(
        m_workspace.station,
        [link = settings(), saving = m_existing.isEmpty() ? station::Saving::New : station::Saving::Existing](
            station::Context& context) { return station::saveLink(context, link, saving); });
}

void LinkDialog::test() {
    const links::LinkSettings link = settings();
    const Result<QJsonObject> options = links::completeOptions(type(), link.options);
    if (!options)
        return notice->say(options.error());
    // The running link holds its port, so a probe could only find it taken.
    if (const station::LinkReport* live = running();
        live && !link.stopped && live->status.state != links::LinkState::Fault) {
        if (live->settings.options == *options)
            return report(live->status);
        return notice->say(
            Tone::Accent,
            tr("The link is running with its saved settings. Save these, or stop the link, and then test."));
    }
    notice->say(Tone::Accent, tr("Opening the port…"));
    buttons->setEnabled(false);
    inBackground(
        this, [link] { return station::probeLink(link, link.name); },
        [this](const Result<links::LinkStatus>& status) {
            buttons->setEnabled(true);
            status ? report(*status) : notice->say(status.error());
        });
}

void LinkDialog::report(const links::LinkStatus& status) {
    if (status.state == links::LinkState::Up)
        notice->say(Tone::Good, tr("The link is up: %1").arg(status.words));
    else if (status.state == links::LinkState::Down)
        notice->say(Tone::Warning, tr("No far end was found: %1").arg(status.words));
    else
        notice->say(Tone::Bad, status.words);
}

} // namespace wilco::widgets

#include "moc_link_dialog.cpp"
