#include "widgets/common/theme.h"

#include "widgets/common/style.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QToolTip>

namespace wilco::widgets {
namespace {

struct Colors {
    QRgb window, base, button, rule, text, quiet, accent, onAccent, good, warning, bad, extra;
};

const Colors& colors() {
    static constexpr std::array<Colors, 3> themes{{
        {0xf3f5f7, 0xffffff, 0xfbfcfd, 0xd3d9e0, 0x1b232c, 0x5a6673, 0x1c62b5, 0xffffff, 0x15703c, 0x8f5400,
         0xb8232b, 0x7a3fb0},
        {0x23282f, 0x191d22, 0x2f353e, 0x3f4752, 0xe4e8ed, 0x9ca8b5, 0x74b2f7, 0x0d1b2b, 0x66d193, 0xf0b75a,
         0xff8a88, 0xc7a0f0},
        {0x120b06, 0x080402, 0x20140a, 0x40280f, 0xcf9048, 0xa87436, 0xd9982e, 0x120b06, 0x94a336, 0xe0b020,
         0xf05a38, 0xc07050},
    }};
    return themes[static_cast<std::size_t>(currentTheme())];
}

QColor blend(const QColor& from, const QColor& to, float share) {
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QPalette themePalette() {
    const Colors& c = colors();
    QPalette palette{QColor(c.button), QColor(c.window)};
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, blend(c.quiet, c.window, 0.35F));
    }
    palette.setColor(QPalette::Base, c.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, c.window);
    palette.setColor(QPalette::AlternateBase, blend(c.base, c.window, 0.6F));
    palette.setColor(QPalette::ToolTipBase, c.button);
    palette.setColor(QPalette::PlaceholderText, c.quiet);
    // A tint, so that coloured text stays legible in a selected row.
    palette.setColor(QPalette::Highlight, blend(c.base, c.accent, 0.25F));
    palette.setColor(QPalette::Link, c.accent);
    palette.setColor(QPalette::Mid, c.rule);
    palette.setColor(QPalette::BrightText, c.bad);
    return palette;
}

QString themeStyleSheet() {
    QFile file(u":/themes/wilco.qss"_qs);
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const Colors& c = colors();
    const std::pair<const char*, QColor> names[] = {{"@window", c.window},
                                                    {"@base", c.base},
                                                    {"@button", c.button},
                                                    {"@rule", c.rule},
                                                    {"@text", c.text},
                                                    {"@quiet", c.quiet},
                                                    {"@onAccent", c.onAccent},
                                                    {"@accent", c.accent},
                                                    {"@good", c.good},
                                                    {"@warning", c.warning},
                                                    {"@bad", c.bad},
                                                    {"@selected", blend(c.base, c.accent, 0.25F)},
                                                    {"@hover", blend(c.window, c.accent, 0.12F)},
                                                    {"@washAccent", washOf(Tone::Accent)},
                                                    {"@washGood", washOf(Tone::Good)},
                                                    {"@washWarning", washOf(Tone::Warning)},
                                                    {"@washBad", washOf(Tone::Bad)}};
    for (const auto& [name, color] : names)
        sheet.replace(QLatin1String(name), color.name());
    return sheet;
}

Theme& appliedTheme() {
    static Theme theme = Theme::Light;
    return theme;
}

} // namespace

void applyTheme(Theme theme, int fontPoints) {
    if (theme == currentTheme() && fontPoints == QApplication::font().pointSize() &&
        !qApp->styleSheet().isEmpty())
        return;
    appliedTheme() = theme;
    // A style sheet freezes the palette and font of the widgets it has polished, so it is lifted meanwhile.
    qApp->setStyleSheet({});
    installStyle();
    QFont font = QApplication::font();
    font.setPointSize(fontPoints);
    QApplication::setFont(font);
    QApplication::setPalette(themePalette());
    QToolTip::setPalette(themePalette());
    qApp->setStyleSheet(themeStyleSheet());
}

Theme currentTheme() {
    return appliedTheme();
}

QString themeName(Theme theme) {
    return std::array{QCoreApplication::translate("Theme", "Light"),
                      QCoreApplication::translate("Theme", "Dark"),
                      QCoreApplication::translate("Theme", "Night")}[static_cast<std::size_t>(theme)];
}

QColor inkOf(Tone tone) {
    const Colors& c = colors();
    return std::array{c.text, c.quiet, c.accent, c.good, c.warning, c.bad}[static_cast<std::size_t>(tone)];
}

QColor washOf(Tone tone) {
    return blend(colors().base, inkOf(tone), 0.12F);
}

QColor ruleColor() {
    return colors().rule;
}

QColor seriesColor(int index) {
    const Colors& c = colors();
    const std::array series{c.accent, c.good, c.warning, c.extra, c.bad};
    return series[static_cast<std::size_t>(index) % series.size()];
}

Tone toneOf(delivery::State state) {
    using enum delivery::State;
    switch (state) {
    case Queued:
    case Cancelled: return Tone::Quiet;
    case Sent: return Tone::Plain;
    case Received:
    case Oprack: return Tone::Accent;
    case Wilco:
    case Havco: return Tone::Good;
    case Cantco: return Tone::Warning;
    default: return Tone::Bad;
    }
}

Tone toneOf(Precedence precedence) {
    switch (precedence) {
    case Precedence::Routine: return Tone::Quiet;
    case Precedence::Priority: return Tone::Accent;
    case Precedence::Immediate: return Tone::Warning;
    default: return Tone::Bad;
    }
}

} // namespace wilco::widgets
