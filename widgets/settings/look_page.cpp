#include "widgets/common/alarm_sound.h"
#include "widgets/common/controls.h"
#include "widgets/common/preferences.h"
#include "widgets/settings/pages.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QSpinBox>

namespace wilco::widgets {

LookPage::LookPage(Workspace& workspace) {
    const Preferences now = Preferences::load(workspace.preferences);
    auto* theme = named(u"theme"_qs, new QComboBox);
    for (const auto& word : namesOf(Theme()))
        theme->addItem(themeName(word.value), static_cast<int>(word.value));
    choose(theme, now.theme);
    auto* font = named(u"fontSize"_qs, new QSpinBox);
    font->setRange(Preferences::minFontPoints, Preferences::maxFontPoints);
    font->setValue(now.fontPoints);
    font->setSuffix(u" pt"_qs);
    font->setKeyboardTracking(false);
    auto* language = named(u"language"_qs, new QComboBox);
    for (const auto& [name, code] : {std::pair(tr("As the system"), QString()),
                                     {u"English"_qs, u"en"_qs},
                                     {u"Français"_qs, u"fr"_qs},
                                     {u"Deutsch"_qs, u"de"_qs}})
        language->addItem(name, code);
    language->setCurrentIndex(std::max(language->findData(now.language), 0));
    auto* notify = named(u"notify"_qs, new QCheckBox(tr("Show a desktop notification")));
    auto* sound = named(u"sound"_qs, new QCheckBox(tr("Play a sound")));
    auto* flashSound = named(u"flashSound"_qs, new QCheckBox(tr("Sound until it is read or dismissed")));
    QPushButton* trySound = pushButton(u"trySound"_qs, tr("Try the sound"));
    trySound->setAutoDefault(false);
    auto* player = new AlarmSound;
    player->setParent(this);
    connect(trySound, &QPushButton::clicked, player, [player] { player->play(AlarmSound::Tune::Flash); });
    flashSound->setChecked(now.flashSound);
    notify->setChecked(now.notify);
    sound->setChecked(now.sound);

    auto* form = new QFormLayout(this);
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->addRow(tr("&Theme:"), theme);
    form->addRow(tr("&Font size:"), font);
    form->addRow(tr("&Language:"), language);
    form->addRow(tr("At an alarm:"), notify);
    form->addRow(QString(), sound);
    form->addRow(tr("At Flash traffic:"), flashSound);
    form->addRow(QString(), trySound);
    if (AlarmSound::players().isEmpty()) {
        auto* mute = new Notice(u"noPlayer"_qs);
        mute->say(Tone::Warning,
                  tr("No sound player was found, so alarms may be silent. Install pipewire-bin, "
                     "pulseaudio-utils or alsa-utils."));
        form->addRow(mute);
    }
    const auto apply = [=, &workspace] {
        Preferences{chosenIn<Theme>(theme), font->value(),      language->currentData().toString(),
                    notify->isChecked(),    sound->isChecked(), flashSound->isChecked()}
            .save(workspace.preferences);
        Q_EMIT workspace.preferencesChanged();
    };
    connect(theme, &QComboBox::currentIndexChanged, this, apply);
    connect(language, &QComboBox::currentIndexChanged, this, apply);
    connect(font, &QSpinBox::valueChanged, this, apply);
    connect(notify, &QCheckBox::toggled, this, apply);
    connect(flashSound, &QCheckBox::toggled, this, apply);
    connect(sound, &QCheckBox::toggled, this, apply);
}

} // namespace wilco::widgets
