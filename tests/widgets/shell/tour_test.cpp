#include "core/station/context/details.h"
#include "core/station/kinds/fax/fax_type.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/common/controls.h"

#include <QAccessible>
#include <QComboBox>
#include <QTabWidget>

#include <cmath>

using namespace wilco;
using namespace wilco::test;
using widgets::Theme;
using widgets::Tone;

/// Visits every view with real traffic. With WILCO_SCREENSHOTS naming a folder, it also makes the manual's
/// pictures.
class TourTest : public WindowRig {
    Q_OBJECT

    /// As WCAG 2 defines it.
    static double contrast(const QColor& one, const QColor& other) {
        const auto luminance = [](const QColor& color) {
            const auto linear = [](double c) {
                return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) +
                   0.0722 * linear(color.blueF()) + 0.05;
        };
        return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
    }

    /// It must fit a 1280 x 720 screen, and all that Tab reaches must have a name for a screen reader.
    static void visit(QWidget* top, const QString& picture) {
        photograph(top, picture);
        const QSize least = top->minimumSizeHint();
        QVERIFY2(least.width() <= 1280 && least.height() <= 720,
                 qPrintable(u"%1 needs %2 x %3"_qs.arg(picture).arg(least.width()).arg(least.height())));
        QStringList nameless;
        for (QWidget* widget : top->findChildren<QWidget*>())
            if (widget->isVisible() && widget->window() == top && (widget->focusPolicy() & Qt::TabFocus) &&
                !widget->focusProxy() &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                nameless.append(QLatin1String(widget->metaObject()->className()) + u' ' +
                                widget->objectName());
        QVERIFY2(nameless.isEmpty(), qPrintable(picture + u": "_qs + nameless.join(u", ")));
    }

    void send(const QString& to, const QString& text, Precedence precedence, bool reply) {
        ask(demo->alpha(), [=](station::Context& context) {
            station::Draft draft = station::newDraft(station::settingsOf(context));
            draft.to = {to};
            draft.text = text;
            draft.precedence = precedence;
            draft.requests.reply = reply;
            return station::send(context, draft);
        });
    }

private slots:
    void initTestCase() {
        open(std::chrono::milliseconds(300));
        demo->sendFax();
        send(demo::bravoByUdp, u"Radio check"_qs, Precedence::Routine, false);
        send(demo::bravoByModeVi, u"Send your fuel state by 1600Z"_qs, Precedence::Priority, true);
        send(demo::bravoByUdp, u"Cover the northern approach"_qs, Precedence::Immediate, true);
        QVERIFY(eventually([&] {
            const QList<store::Message> faxes = messagesAt(demo->alpha(), {.kind = station::faxKind});
            return !faxes.isEmpty() && !faxes.first().details.contains(station::key::problem);
        }));
        demo->begin();
    }

    void cleanupTestCase() { close(); }

    void theViews() {
        clickRow("messages", u"Reply needed"_qs);
        control("wilco");
        visit(&window(), u"messages"_qs);
        send(demo::bravoByModeVi, QString(u"Long orders follow. "_qs).repeated(400), Precedence::Routine,
             true);
        for (const char* view : {"tracker", "map", "fax", "links", "inspector", "log"}) {
            trigger(QByteArray(view) + "View");
            if (view == QByteArray("inspector"))
                clickRow("frames", u"WILCO"_qs);
            visit(&window(), QLatin1String(view));
        }
    }

    void theComposers() {
        click("guideCompose");
        auto* forms = control<QComboBox>("form");
        forms->setCurrentIndex(forms->findText(u"Medical"_qs, Qt::MatchStartsWith));
        type("pickup", u"49.4710, 11.9012"_qs);
        for (const auto& [field, keys] : {std::pair("patients[0].urgency", "u"),
                                          {"patients[0].carriage", "l"},
                                          {"security", "p"},
                                          {"marking", "s"}})
            type(field, QLatin1String(keys));
        visit(control("composer"), u"composer"_qs);
        click("discard");
        click("confirm");
        click("guideFax");
        visit(control("faxComposer"), u"fax-composer"_qs);
        control("faxComposer")->close();
    }

    /// At 200%, a picture with fewer pels than the screen has would be blurred.
    void picturesHaveTheScreensResolution() {
        int pictures = 0;
        for (const QLabel* label : window().findChildren<QLabel*>()) {
            if (!label->pixmap().isNull()) {
                QCOMPARE(label->pixmap().devicePixelRatio(), window().devicePixelRatio());
                ++pictures;
            }
        }
        QVERIFY(pictures > 0);
    }

    void theDialogs() {
        trigger("showSettings");
        auto* tabs = control<QTabWidget>("settingsTabs");
        for (int page = 0; page < tabs->count(); ++page) {
            tabs->setCurrentIndex(page);
            visit(tabs->window(), u"settings-%1"_qs.arg(page + 1));
        }
        tabs->window()->close();
        Q_EMIT workstation->workspace().editLink(demo::modeViLink);
        visit(control("linkDialog"), u"link"_qs);
        control("linkDialog")->close();
        trigger("showShortcuts");
        QVERIFY(lists("shortcutList", u"Ctrl+N"_qs));
        visit(control("shortcuts"), u"shortcuts"_qs);
        control("shortcuts")->close();
    }

    void everyToneIsLegibleInEveryTheme() {
        fromBravo(u"Contact, three vehicles at the ford"_qs, Precedence::Flash);
        trigger("messagesView");
        clickRow("messages", u"Spot report"_qs);
        control("alarmBanner");
        for (const auto& theme : namesOf(Theme())) {
            trigger(qPrintable(toQString(theme.value) + u"Theme"_qs));
            QVERIFY(eventually([&] { return widgets::currentTheme() == theme.value; }));
            visit(&window(), toQString(theme.value));
            const QPalette palette = QApplication::palette();
            for (const Tone tone :
                 {Tone::Plain, Tone::Quiet, Tone::Accent, Tone::Good, Tone::Warning, Tone::Bad})
                for (const QColor& ground :
                     {palette.base().color(), palette.window().color(), widgets::washOf(tone)})
                    QVERIFY2(contrast(widgets::inkOf(tone), ground) >= 4.5,
                             qPrintable(widgets::inkOf(tone).name() + u" on "_qs + ground.name()));
        }
    }
};

WILCO_TEST(TourTest)
#include "tour_test.moc"
