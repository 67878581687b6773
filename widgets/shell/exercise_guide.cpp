#include "widgets/shell/exercise_guide.h"

#include "core/tools/exchange/csv.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/fitting.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>
#include <QTimer>
#include <QTreeWidget>

namespace wilco::widgets {
namespace {

class ExerciseText {
    Q_DECLARE_TR_FUNCTIONS(ExerciseText)
};

void showDebrief(Workspace& workspace, QWidget* parent, const exercise::Debrief& debrief) {
    auto* dialog = named(u"debrief"_qs, new QDialog(parent));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ExerciseText::tr("Debrief"));
    const QList<QStringList> table = debrief.table();
    QLabel* summary = plainLabel(debrief.summary());
    summary->setWordWrap(true);
    QTreeWidget* list = itemList(u"debriefRows"_qs, dialog->windowTitle(), table.first());
    setItems(list, table.mid(1));
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (int row = 0; row < debrief.rows.size(); ++row)
        if (debrief.rows[row].verdict != exercise::Verdict::Open) // That is neither praise nor blame.
            list->topLevelItem(row)->setForeground(
                0, inkOf(debrief.rows[row].verdict == exercise::Verdict::Done ? Tone::Good : Tone::Bad));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = pushButton(u"saveDebrief"_qs, ExerciseText::tr("Export CSV…"));
    save->setAutoDefault(false);
    buttons->addButton(save, QDialogButtonBox::ActionRole);
    named(u"close"_qs, buttons->button(QDialogButtonBox::Close))->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(save, &QPushButton::clicked, dialog, [&workspace, dialog, table] {
        exportToFile(workspace, dialog, u"debrief.csv"_qs, u"CSV (*.csv)"_qs,
                     [table](station::Context&, const QString&) -> Result<QByteArray> {
                         return exchange::writeCsv(table);
                     });
    });
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(summary);
    column->addWidget(list, 1);
    column->addWidget(buttons);
    dialog->resize(QSize(75, 24) * dialog->fontMetrics().height());
    list->setFocus();
    dialog->open();
}

void launchExercise(Workspace& workspace, QWidget* parent, const QString& scenario) {
    if (const auto read = exercise::readScenario(scenario); !read)
        return showError(parent, read.error());
    if (!QProcess::startDetached(
            QCoreApplication::applicationFilePath(),
            {u"--exercise="_qs + scenario, u"--station="_qs + workspace.station.folder().path}))
        showError(parent,
                  {ErrorCode::Io,
                   ExerciseText::tr("A second window for the exercise could not be started.").toStdString()});
}

} // namespace

QWidget* exerciseGuide(Workspace& workspace, exercise::Exercise& running) {
    auto* guide = new Notice(u"exerciseGuide"_qs);
    elideToFit(guide->findChildren<QLabel*>().constLast());
    QPushButton* briefing = pushButton(u"exerciseBriefing"_qs, ExerciseText::tr("Briefing"));
    QPushButton* next = pushButton(u"exerciseNext"_qs, {}, true);
    guide->addControl(briefing);
    guide->addControl(next);
    const exercise::Scenario& scenario = running.scenario();
    const auto show = [guide, next, &running, &scenario] {
        guide->say(Tone::Warning, ExerciseText::tr("Exercise: %1. %2 of %3")
                                      .arg(scenario.title, station::spanText(running.elapsed()),
                                           station::spanText(scenario.length)));
        next->setText(running.isRunning()  ? ExerciseText::tr("End and debrief")
                      : running.hasBegun() ? ExerciseText::tr("Debrief")
                                           : ExerciseText::tr("Begin"));
    };
    const auto begin = [&running, show] {
        running.begin();
        show();
    };
    const auto brief = [guide, &running, &scenario, begin] {
        const QString text = scenario.title + u"\n\n"_qs + scenario.briefing;
        if (running.hasBegun())
            return inform(guide->window(), text);
        confirm(guide->window(), text, ExerciseText::tr("Begin"), begin);
        // Nothing is at risk here, so Enter begins.
        auto* box = guide->window()->findChildren<QMessageBox*>().constLast();
        box->setDefaultButton(box->findChild<QPushButton*>(u"confirm"_qs));
    };
    const auto debrief = [guide, &workspace, &running] {
        running.debrief(guide, [guide, &workspace](const Result<exercise::Debrief>& result) {
            result ? showDebrief(workspace, guide->window(), *result) : showError(guide, result.error());
        });
    };
    auto* clock = new QTimer(guide);
    clock->callOnTimeout(guide, show);
    clock->start(std::chrono::milliseconds(500));
    QObject::connect(briefing, &QPushButton::clicked, guide, brief);
    QObject::connect(next, &QPushButton::clicked, guide, [&running, begin, debrief] {
        running.isRunning() ? running.stop() : running.hasBegun() ? debrief() : begin();
    });
    QObject::connect(&running, &exercise::Exercise::ended, guide, debrief);
    show();
    if (!running.hasBegun())
        QTimer::singleShot(0, guide, brief);
    return guide;
}

void addExerciseMenu(Workspace& workspace, QMenu* parent) {
    QMenu* menu = parent->addMenu(ExerciseText::tr("Exercise"));
    QWidget* window = parent->parentWidget()->window();
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&workspace, menu, window] {
        menu->clear();
        for (const QString& name : exercise::shippedScenarios())
            menu->addAction(
                plainCaption(exercise::readScenario(name).value_or(exercise::Scenario{name}).title), window,
                [&workspace, window, name] { launchExercise(workspace, window, name); });
        menu->addAction(ExerciseText::tr("From a file…"), window, [&workspace, window] {
            chooseFileToOpen(
                window, ExerciseText::tr("Exercise"), u"JSON (*.json)"_qs,
                [&workspace, window](const QString& path) { launchExercise(workspace, window, path); });
        });
    });
}

} // namespace wilco::widgets
