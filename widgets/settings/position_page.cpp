#include "core/station/context/receiver_watch.h"
#include "core/station/directory/directory.h"
#include "widgets/common/addressee_edit.h"
#include "widgets/common/controls.h"
#include "widgets/settings/pages.h"

#include <QFormLayout>
#include <QSpinBox>
#include <QTimer>

namespace wilco::widgets {

PositionPage::PositionPage(Workspace& workspace)
    : m_workspace(workspace), m_receiver(named(u"positionReceiver"_qs, new QLineEdit)),
      m_baud(named(u"positionBaud"_qs, new QLineEdit)),
      m_reportTo(new AddresseeEdit(workspace.station, u"positionReportTo"_qs)),
      m_interval(named(u"positionInterval"_qs, new QSpinBox)),
      m_distance(named(u"positionDistance"_qs, new QSpinBox)), m_fix(new Notice(u"positionFix"_qs)),
      m_notice(new Notice(u"positionNotice"_qs)) {
    m_receiver->setPlaceholderText(tr("/dev/ttyUSB0, gpsd or HOST:PORT"));
    for (const auto& [edit, key] : {std::pair(m_receiver, u"position-receiver"_qs),
                                    {m_baud, u"position-baud"_qs},
                                    {m_reportTo, u"position-report-to"_qs}})
        connect(edit, &QLineEdit::editingFinished, this,
                [this, edit = edit, key = key] { save(key, edit->text()); });
    for (const auto& [box, key, most, unit] :
         {std::tuple(m_interval, u"position-report-interval"_qs, 86'400, u" s"_qs),
          {m_distance, u"position-report-distance"_qs, 1'000'000, u" m"_qs}}) {
        box->setRange(0, most);
        box->setSingleStep(box == m_interval ? 60 : 100);
        box->setSuffix(unit);
        box->setSpecialValueText(tr("Off"));
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this,
                [this, key = key](int value) { save(key, QString::number(value)); });
    }
    QLabel* reports = plainLabel(tr("Automatic position reports"));
    reports->setProperty("heading", true);
    reports->setContentsMargins(0, 14, 0, 0);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Receiver:"), m_receiver);
    form->addRow(tr("Serial speed in &baud:"), m_baud);
    form->addRow(m_fix);
    form->addRow(reports);
    form->addRow(tr("&Addressees:"), m_reportTo);
    form->addRow(tr("By &interval:"), m_interval);
    form->addRow(tr("By &distance:"), m_distance);
    form->addRow(m_notice);
    auto* ageing = new QTimer(this);
    ageing->callOnTimeout(this, &PositionPage::showFix);
    ageing->start(std::chrono::seconds(1));
    showFix();
    load();
}

void PositionPage::load() {
    m_workspace.station.query(
        this,
        [](station::Context& context) -> Result<station::Settings> { return station::settingsOf(context); },
        [this](const Result<station::Settings>& settings) {
            if (!settings)
                return m_notice->say(settings.error());
            m_stored = station::settingTexts(*settings);
            m_receiver->setText(settings->positioning.receiver);
            m_baud->setText(m_stored[u"position-baud"_qs]);
            m_reportTo->setText(m_stored[u"position-report-to"_qs]);
            m_interval->setValue(static_cast<int>(settings->positioning.reportInterval.count()));
            m_distance->setValue(settings->positioning.reportMetres);
        });
}

void PositionPage::save(const QString& key, const QString& value) {
    if (m_stored.isEmpty() || std::exchange(m_stored[key], value) == value)
        return;
    m_workspace.station.command(
        this,
        [key, value](station::Context& context) -> Result<> {
            WILCO_TRY(station::changeSetting(context, key, value));
            if (key == u"position-report-to")
                WILCO_TRY(
                    station::resolveAddressees(context, station::settingsOf(context).positioning.reportTo));
            return {};
        },
        [this](const Result<>& changed) {
            if (changed)
                return m_notice->say(Tone::Good, tr("Saved."));
            m_notice->say(changed.error());
            load(); // A refused value must not look as if reports were on.
        });
}

void PositionPage::showFix() {
    const station::ReceiverReport& receiver = m_workspace.station.receiver();
    const Result<QString> position = station::ownPosition({}, receiver);
    if (receiver.source.isEmpty())
        m_fix->say(Tone::Accent, tr("With no receiver, the position that is typed under Station is used."));
    else if (!position)
        m_fix->say(Tone::Warning, toQString(position.error().message));
    else
        m_fix->say(receiver.remark.isEmpty() ? Tone::Good : Tone::Warning,
                   tr("%1, with an age of %2. %3")
                       .arg(*position, station::spanText(std::chrono::abs(utcNow() - receiver.fix->time)),
                            receiver.remark)
                       .trimmed());
}

} // namespace wilco::widgets
