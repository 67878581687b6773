#include "widgets/common/preferences.h"

#include "core/io/files/convert.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace wilco::widgets {

Preferences Preferences::load(const QSettings& settings) {
    const Preferences usual;
    const int points = settings.value("look/font").toInt();
    return {fromName<Theme>(settings.value("look/theme").toString()).value_or(usual.theme),
            points >= minFontPoints && points <= maxFontPoints ? points : usual.fontPoints,
            settings.value("look/language").toString(),
            settings.value("alarms/notify", usual.notify).toBool(),
            settings.value("alarms/sound", usual.sound).toBool(),
            settings.value("alarms/flash-sound", usual.flashSound).toBool()};
}

void Preferences::save(QSettings& settings) const {
    settings.setValue("look/theme", toQString(theme));
    settings.setValue("look/font", fontPoints);
    settings.setValue("look/language", language);
    settings.setValue("alarms/notify", notify);
    settings.setValue("alarms/sound", sound);
    settings.setValue("alarms/flash-sound", flashSound);
}

void applyLanguage(const QString& language) {
    static QList<QTranslator*> installed;
    // The application keeps them: another thread may be in the middle of a look-up.
    for (QTranslator* translator : std::exchange(installed, {}))
        QCoreApplication::removeTranslator(translator);
    const QString code = language.isEmpty() ? QLocale::system().uiLanguages().value(0).left(2) : language;
    for (const auto& [name, folder] : {std::pair(u"wilco_"_qs, u":/translations"_qs),
                                       {u"qtbase_"_qs, QLibraryInfo::path(QLibraryInfo::TranslationsPath)}}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (!translator->load(name + code, folder))
            return; // Half a translation is worse than none.
        QCoreApplication::installTranslator(translator);
        installed.append(translator);
    }
}

} // namespace wilco::widgets
