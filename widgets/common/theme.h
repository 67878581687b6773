#pragma once

#include "core/base/markings.h"
#include "core/protocols/47001/delivery/tracking.h"

#include <QColor>
#include <QIcon>

namespace wilco::widgets {

/// Night is dim and has no blue in it, to spare dark-adapted eyes.
enum class Theme { Light, Dark, Night };

constexpr auto namesOf(Theme) {
    return std::to_array<EnumName<Theme>>(
        {{Theme::Light, "light"}, {Theme::Dark, "dark"}, {Theme::Night, "night"}});
}

/// Restyles the application. Widgets that paint by hand get QEvent::PaletteChange.
void applyTheme(Theme theme, int fontPoints);
Theme currentTheme();
QString themeName(Theme theme);

/// What a colour means. Words or an icon always say the same.
enum class Tone { Plain, Quiet, Accent, Good, Warning, Bad };

/// Legible as text on the theme's backgrounds.
QColor inkOf(Tone tone);
/// A tint to lie behind text of that tone.
QColor washOf(Tone tone);
/// Hairlines between panes, and a graph's grid.
QColor ruleColor();
/// For the lines of a graph.
QColor seriesColor(int index);

Tone toneOf(delivery::State state);
Tone toneOf(Precedence precedence);

/// resources/icons/<name>.svg, drawn in the colour that the theme has at the time.
QIcon icon(const QString& name, Tone tone = Tone::Plain);

} // namespace wilco::widgets
