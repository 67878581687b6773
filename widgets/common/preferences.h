#pragma once

#include "widgets/common/theme.h"

class QSettings;

namespace wilco::widgets {

/// The operator's choices of look and sound, kept in the station's window.ini.
struct Preferences {
    static constexpr int minFontPoints = 7;
    static constexpr int maxFontPoints = 24;

    Theme theme = Theme::Light;
    int fontPoints = 10;
    /// "en", "fr" or "de"; empty follows the system.
    QString language;
    bool notify = true;
    bool sound = false;
    /// Flash and higher traffic sounds until it has been seen, whatever `sound` says.
    bool flashSound = true;

    static Preferences load(const QSettings& settings);
    void save(QSettings& settings) const;
};

/// Installs the translations of Wilco and of Qt. Windows made before keep their words.
void applyLanguage(const QString& language);

} // namespace wilco::widgets
