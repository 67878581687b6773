#include "widgets/common/style.h"

#include "widgets/common/fitting.h"
#include "widgets/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QScreen>
#include <QStyleOption>
#include <QWidget>

namespace wilco::widgets {
namespace {

/// Fusion darkens the window's colour for its outlines, which leaves none in a dark theme.
class ThemedStyle : public QProxyStyle {
public:
    ThemedStyle() : QProxyStyle(u"Fusion"_qs) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox)
            outline(*painter, *option,
                    option->state.testFlag(State_Enabled) ? inkOf(Tone::Quiet) : ruleColor());
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        if (control == CC_ComboBox || control == CC_SpinBox)
            outline(*painter, *option, ruleColor());
    }

    [[nodiscard]] QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                                     const QWidget* widget) const override {
        if (which == SP_ToolBarHorizontalExtensionButton || which == SP_ToolBarVerticalExtensionButton)
            return icon(u"menu"_qs);
        return QProxyStyle::standardIcon(which, option, widget);
    }

    [[nodiscard]] int pixelMetric(PixelMetric metric, const QStyleOption* option,
                                  const QWidget* widget) const override {
        constexpr int overflowButton = 26;
        return metric == PM_ToolBarExtensionExtent ? overflowButton
                                                   : QProxyStyle::pixelMetric(metric, option, widget);
    }

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        // The offscreen platform's small screen bounds nothing.
        if ((widget->windowType() == Qt::Window || widget->windowType() == Qt::Dialog ||
             widget->windowType() == Qt::Sheet) &&
            QGuiApplication::platformName() != u"offscreen")
            widget->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && !event->spontaneous())
            if (auto* window = qobject_cast<QWidget*>(watched); window && window->isWindow())
                fitWithin(window, window->screen()->availableGeometry());
        return QProxyStyle::eventFilter(watched, event);
    }

private:
    static void outline(QPainter& painter, const QStyleOption& option, const QColor& usual) {
        const bool focused = option.state.testFlag(State_HasFocus);
        const double width = focused ? 2 : 1;
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(focused ? inkOf(Tone::Accent) : usual, width));
        painter.drawRoundedRect(QRectF(option.rect).marginsRemoved(QMarginsF() + width / 2), 2, 2);
        painter.restore();
    }
};

} // namespace

void installStyle() {
    if (!dynamic_cast<ThemedStyle*>(QApplication::style()))
        QApplication::setStyle(new ThemedStyle);
}

} // namespace wilco::widgets
