#pragma once

#include "core/station/outbound/sending.h"
#include "core/tools/demo/demonstration.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"
#include "widgets/common/controls.h"
#include "widgets/shell/workstation.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QTextBrowser>

namespace wilco::test {

/// The control with this object name, once it shows in any window.
template <typename Widget = QWidget>
Widget* control(const char* name = "") {
    Widget* found = nullptr;
    const bool shown = eventually([&] {
        for (QWidget* widget : QApplication::allWidgets())
            if (!found && widget->isVisible() && widget->isEnabled() &&
                (*name == 0 || widget->objectName() == QLatin1String(name)))
                found = qobject_cast<Widget*>(widget);
        return found != nullptr;
    });
    if (!shown)
        qFatal("No control \"%s\" shows.", name);
    return found;
}

inline bool shows(const char* name) {
    return std::ranges::any_of(QApplication::allWidgets(), [name](const QWidget* w) {
        return w->isVisible() && w->objectName() == QLatin1String(name);
    });
}

inline void click(const char* name) {
    auto* button = control<QAbstractButton>(name);
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
}

inline void type(const char* name, const QString& text) {
    QWidget* editor = control(name);
    editor->setFocus();
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
}

[[nodiscard]] inline bool notices(const char* name, const QString& text) {
    return eventually([&] { return control<widgets::Notice>(name)->text().contains(text); });
}

/// Whether the reading pane comes to hold `text`.
[[nodiscard]] inline bool reads(const QString& text) {
    return eventually([&] { return control<QTextBrowser>("messageText")->toPlainText().contains(text); });
}

/// Saves a picture, if WILCO_SCREENSHOTS names a folder for them.
inline void photograph(QWidget* top, const QString& picture) {
    if (const QString folder = qEnvironmentVariable("WILCO_SCREENSHOTS"); !folder.isEmpty()) {
        QTest::qWait(700); // For the picture alone: graphs and thumbnails draw on timers.
        QVERIFY(top->grab().save(u"%1/%2.png"_qs.arg(folder, picture)));
    }
}

inline void pickFile(const QString& path) {
    auto* dialog = control<QFileDialog>();
    dialog->findChild<QLineEdit*>(u"fileNameEdit"_qs)->setText(path);
    static_cast<QDialog*>(dialog)->accept();
}

/// The first row whose cells, joined, hold `text`; -1 if there is none.
inline int rowWith(const QAbstractItemView* view, const QString& text) {
    const QAbstractItemModel* model = view->model();
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells.append(model->index(row, column).data().toString());
        if (cells.join(u" | ").contains(text))
            return row;
    }
    return -1;
}

[[nodiscard]] inline bool lists(const char* name, const QString& text) {
    return eventually([&] { return rowWith(control<QAbstractItemView>(name), text) >= 0; });
}

inline void clickRow(const char* name, const QString& text, Qt::KeyboardModifiers modifiers = {}) {
    if (!lists(name, text))
        qFatal("\"%s\" has no row with \"%s\".", name, qPrintable(text));
    auto* view = control<QAbstractItemView>(name);
    const QModelIndex index = view->model()->index(rowWith(view, text), 0);
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
}

/// Runs `work` on a station's store, and waits for what it gives.
template <typename Work>
auto ask(station::Station& station, Work work) {
    std::optional<std::invoke_result_t<Work&, station::Context&>> answer;
    station.command(&station, std::move(work), [&answer](auto result) { answer = std::move(result); });
    if (!eventually([&] { return answer.has_value(); }))
        qFatal("The station does not answer.");
    return must(std::move(*answer));
}

inline QList<store::Message> messagesAt(station::Station& station, const store::MessageQuery& query = {}) {
    return ask(station, [query](station::Context& context) -> Result<QList<store::Message>> {
        return store::listMessages(context.db(), query);
    });
}

/// The real window of the demonstration's ALPHA, with BRAVO live on loopback.
class WindowRig : public QObject {
protected:
    void open(std::chrono::milliseconds thinking = {}) {
        demo = must(demo::Demonstration::start({.thinking = thinking, .faxRate = 128'000}));
        QSettings preferences(demo->alpha().folder().preferences(), QSettings::IniFormat);
        widgets::Preferences{.language = u"en"_qs, .notify = false, .flashSound = false}.save(preferences);
        workstation.emplace(demo->alpha(), demo.get());
        QVERIFY(QTest::qWaitForWindowActive(&window()));
    }

    void close() {
        workstation.reset();
        demo.reset();
    }

    [[nodiscard]] widgets::MainWindow& window() { return workstation->window(); }

    void trigger(const char* name) {
        auto* action = window().findChild<QAction*>(QLatin1String(name));
        QVERIFY2(action && eventually([action] { return action->isEnabled(); }), name);
        action->trigger();
    }

    void fromBravo(const QString& text, Precedence precedence = Precedence::Routine) {
        ask(demo->bravo(), [=](station::Context& context) {
            return station::send(context, {.to = {u"ALPHA"_qs}, .precedence = precedence, .text = text});
        });
    }

    std::unique_ptr<demo::Demonstration> demo;
    std::optional<widgets::Workstation> workstation;
};

} // namespace wilco::test
