#include "widgets/inspector/conform_dialog.h"

#include "core/protocols/47001/header/pdu.h"
#include "core/tools/conform/report_formats.h"
#include "core/tools/conform/udp_wire.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSpinBox>
#include <QSplitter>
#include <QTreeWidget>

#include <atomic>
#include <thread>

namespace wilco::inspector {

/// One run. It stops, and its thread ends, when it is destroyed.
class ConformDialog::Runner final : public conform::Operator {
public:
    Runner(ConformDialog& dialog, std::unique_ptr<conform::Wire> wire, conform::Options options,
           bool attended)
        : m_dialog(dialog), m_wire(std::move(wire)), m_options(std::move(options)),
          m_thread([this, attended](const std::stop_token& stop) { run(attended, stop); }) {}

    void stop() { m_thread.request_stop(); }
    void give(conform::Reply reply) { m_reply = reply; }

    void show(const conform::Prompt& prompt) override {
        m_reply = std::nullopt;
        post([prompt](ConformDialog& dialog) { dialog.showPrompt(prompt); });
    }
    std::optional<conform::Reply> reply() override { return m_reply; }
    void dismiss() override {
        post([](ConformDialog& dialog) { dialog.showPrompt(std::nullopt); });
    }

private:
    void post(const std::function<void(ConformDialog&)>& act) {
        QMetaObject::invokeMethod(
            &m_dialog, [&dialog = m_dialog, act] { act(dialog); }, Qt::QueuedConnection);
    }

    void run(bool attended, const std::stop_token& stop) {
        const auto progress = [this](const conform::CaseResult& result, int done, int total) {
            post([result, done, total](ConformDialog& dialog) {
                dialog.m_progress->setRange(0, total);
                dialog.m_progress->setValue(done);
                dialog.addRow(result);
                dialog.m_cases->scrollToBottom();
            });
        };
        const conform::Report report =
            conform::run(*m_wire, m_options,
                         {attended ? this : nullptr, progress, [stop] { return stop.stop_requested(); }});
        post([report](ConformDialog& dialog) { dialog.showReport(report); });
    }

    ConformDialog& m_dialog;
    std::unique_ptr<conform::Wire> m_wire;
    conform::Options m_options;
    std::atomic<std::optional<conform::Reply>> m_reply;
    std::jthread m_thread; ///< Last, so that it ends before what it uses.
};

ConformDialog::ConformDialog(QWidget* parent)
    : QDialog(parent), m_progress(widgets::named(u"conformProgress"_qs, new QProgressBar)),
      m_notice(new widgets::Notice(u"conformNotice"_qs)), m_prompt(new widgets::Notice(u"conformPrompt"_qs)),
      m_cases(
          widgets::itemList(u"conformCases"_qs, tr("Cases"), {tr("Verdict"), tr("Paragraph"), tr("Case")})),
      m_details(widgets::named(u"conformDetails"_qs, new QPlainTextEdit)) {
    setObjectName(u"conform"_qs);
    setWindowTitle(tr("Test another system"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_form->setLayout(makeForm());
    makePrompt();
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    m_details->setAccessibleName(tr("Details of the case"));
    connect(m_cases, &QTreeWidget::currentItemChanged, this, &ConformDialog::updateControls);
    connect(m_cases, &QTreeWidget::itemActivated, this, &ConformDialog::openChosenCase);

    auto* panes = new QSplitter;
    panes->addWidget(m_cases);
    panes->addWidget(m_details);
    panes->setSizes({5000, 5000});
    panes->setChildrenCollapsible(false);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_form);
    column->addWidget(m_notice);
    column->addWidget(m_prompt);
    column->addWidget(m_progress);
    column->addWidget(panes, 1);
    column->addLayout(makeButtons());
    m_notice->say(widgets::Tone::Accent, tr("Sends about 100 exercise messages to the target, some of them "
                                            "illegal on purpose. Test only a system "
                                            "that you are allowed to."));
    updateControls();
    resize(920, 620);
    widgets::orderTabsByLayout(this);
    m_target->setFocus();
}

ConformDialog::~ConformDialog() = default;

QLayout* ConformDialog::makeForm() {
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    const auto place = [grid]<typename Field>(int row, int column, const QString& name, const QString& text,
                                              Field* field) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        grid->addWidget(label, row, 2 * column);
        grid->addWidget(widgets::named(name, field), row, 2 * column + 1);
        grid->setColumnStretch(2 * column + 1, column == 0 ? 2 : 1);
        return field;
    };
    m_target = place(0, 0, u"conformTarget"_qs, tr("&Target's address:"), new QLineEdit);
    m_targetUrn = place(0, 1, u"conformTargetUrn"_qs, tr("Its URN:"), new QSpinBox);
    m_revision = place(0, 2, u"conformRevision"_qs, tr("Revision:"), new QComboBox);
    m_bind = place(1, 0, u"conformBind"_qs, tr("&Listen on:"), new QLineEdit);
    m_urn = place(1, 1, u"conformUrn"_qs, tr("As URN:"), new QSpinBox);
    m_timeout = place(1, 2, u"conformTimeout"_qs, tr("Wait for each answer:"), new QDoubleSpinBox);
    m_group = place(2, 0, u"conformGroup"_qs, tr("Cases:"), new QComboBox);
    m_unattended =
        widgets::named(u"conformUnattended"_qs, new QCheckBox(tr("Skip the cases that need its operator")));
    grid->addWidget(m_unattended, 2, 2, 1, 4);

    m_target->setPlaceholderText(u"127.0.0.2"_qs);
    m_bind->setPlaceholderText(u"127.0.0.9"_qs);
    for (const auto& [box, urn] : {std::pair(m_targetUrn, 2), {m_urn, 9}}) {
        box->setRange(0, header::broadcastUrn - 1);
        box->setValue(urn);
    }
    for (const header::Revision revision : {header::Revision::B, header::Revision::C, header::Revision::D1})
        m_revision->addItem(toQString(revision), static_cast<int>(revision));
    m_group->addItem(tr("All cases"));
    m_group->addItem(tr("Header"), static_cast<int>(conform::Group::Header));
    m_group->addItem(tr("Acknowledgments"), static_cast<int>(conform::Group::Acknowledgments));
    m_group->addItem(tr("Segments"), static_cast<int>(conform::Group::Segments));
    m_timeout->setDecimals(1);
    m_timeout->setRange(0.1, 600);
    m_timeout->setSuffix(u" s"_qs);
    m_timeout->setValue(toSeconds(conform::Options().timeout));
    m_unattended->setChecked(true);
    return grid;
}

void ConformDialog::makePrompt() {
    const auto add = [this](const QString& name, const QString& text, conform::Reply reply) {
        QPushButton* button = widgets::pushButton(name, text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, reply] {
            if (m_runner)
                m_runner->give(reply);
        });
        m_prompt->addControl(button);
        return button;
    };
    m_yes = add(u"conformYes"_qs, tr("Yes"), conform::Reply::Yes);
    m_no = add(u"conformNo"_qs, tr("No"), conform::Reply::No);
    add(u"conformSkip"_qs, tr("Skip"), conform::Reply::Skip);
}

QLayout* ConformDialog::makeButtons() {
    m_open = widgets::pushButton(u"conformOpen"_qs, tr("Show its &bits"));
    m_save = widgets::pushButton(u"conformSave"_qs, tr("&Save report…"));
    m_start = widgets::pushButton(u"conformStart"_qs, {}, true);
    QPushButton* close = widgets::pushButton(u"conformClose"_qs, tr("Close"));
    connect(m_open, &QPushButton::clicked, this, &ConformDialog::openChosenCase);
    connect(m_save, &QPushButton::clicked, this, [this] {
        widgets::chooseFileToSave(this, tr("Save the report"), u"conform.html"_qs,
                                  u"HTML (*.html);;JUnit XML (*.xml);;JSON (*.json);;pcap (*.pcap)"_qs,
                                  [this](const QString& path) { saveReport(path); });
    });
    connect(m_start, &QPushButton::clicked, this, &ConformDialog::startOrStop);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {m_open, m_save, m_start, close}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    row->insertStretch(2);
    return row;
}

void ConformDialog::startOrStop() {
    if (m_runner)
        return m_runner->stop();
    conform::Options options{.target = m_target->text().trimmed().toStdString(),
                             .targetUrn = static_cast<std::uint32_t>(m_targetUrn->value()),
                             .urn = static_cast<std::uint32_t>(m_urn->value()),
                             .revision = widgets::chosenIn<header::Revision>(m_revision),
                             .timeout = fromSeconds(m_timeout->value())};
    if (m_group->currentIndex() > 0)
        options.only = {widgets::chosenIn<conform::Group>(m_group)};
    Result<std::unique_ptr<conform::Wire>> wire = conform::checkOptions(options).and_then(
        [this] { return conform::openUdpWire(m_bind->text().trimmed(), m_target->text().trimmed()); });
    if (!wire)
        return m_notice->say(wire.error());
    m_report.reset();
    m_cases->clear();
    m_notice->clear();
    m_progress->setRange(0, 0);
    m_runner =
        std::make_unique<Runner>(*this, std::move(*wire), std::move(options), !m_unattended->isChecked());
    updateControls();
}

void ConformDialog::addRow(const conform::CaseResult& result) {
    const bool failed = result.verdict == conform::Verdict::Fail;
    const QString verdict = failed                                     ? tr("FAILED")
                            : result.verdict == conform::Verdict::Pass ? tr("Passed")
                                                                       : tr("Skipped");
    auto* row = new QTreeWidgetItem(m_cases, {verdict, toQString(result.paragraph), toQString(result.id)});
    QFont weight = m_cases->font();
    weight.setBold(failed);
    for (int column = 0; column < row->columnCount(); ++column)
        row->setFont(column, weight);
}

void ConformDialog::showPrompt(const std::optional<conform::Prompt>& prompt) {
    if (!prompt)
        return m_prompt->clear();
    m_yes->setText(prompt->isQuestion ? tr("Yes") : tr("Done"));
    m_no->setVisible(prompt->isQuestion);
    m_prompt->say(widgets::Tone::Warning, toQString(prompt->text));
}

void ConformDialog::showReport(conform::Report report) {
    using enum conform::Verdict;
    m_runner.reset();
    m_cases->clear();
    m_report = std::move(report);
    for (const conform::CaseResult& result : m_report->results)
        addRow(result);
    const QString tally = tr("Passed: %1. Failed: %2. Skipped: %3.")
                              .arg(m_report->count(Pass))
                              .arg(m_report->count(Fail))
                              .arg(m_report->count(Skipped));
    m_notice->say(m_report->passed() ? widgets::Tone::Good : widgets::Tone::Bad,
                  (toQString(m_report->problem) + u' ' + (m_report->results.empty() ? QString() : tally) +
                   QLatin1String(m_report->caveat()))
                      .trimmed());
    const auto failure = std::ranges::find(m_report->results, Fail, &conform::CaseResult::verdict);
    m_cases->setCurrentItem(m_cases->topLevelItem(
        failure == m_report->results.end() ? 0 : static_cast<int>(failure - m_report->results.begin())));
    updateControls();
}

const conform::CaseResult* ConformDialog::chosenCase() const {
    const int row = m_cases->indexOfTopLevelItem(m_cases->currentItem());
    return m_report && row >= 0 ? &m_report->results[row] : nullptr;
}

void ConformDialog::updateControls() {
    const conform::CaseResult* chosen = chosenCase();
    QStringList lines;
    if (chosen)
        for (const conform::ReportLine& line : conform::linesOf(*m_report, *chosen))
            lines << toQString(line.label) + u": "_qs + toQString(line.text);
    m_details->setPlainText(lines.join(u"\n\n"_qs));
    m_form->setEnabled(!m_runner);
    m_progress->setVisible(m_runner != nullptr);
    m_start->setText(m_runner ? tr("Stop") : tr("Start"));
    // Enter in the list opens a case, and must not also throw the report away.
    m_start->setDefault(!m_runner && (!m_report || m_report->results.empty()));
    m_open->setEnabled(chosen && !chosen->frames.empty());
    m_save->setEnabled(m_report.has_value());
}

void ConformDialog::openChosenCase() {
    const conform::CaseResult* chosen = chosenCase();
    if (!chosen || chosen->frames.empty())
        return;
    QList<links::Frame> frames;
    QList<qint64> numbers;
    for (const qsizetype place : chosen->frames) {
        frames << m_report->frames[place];
        numbers << place + 1;
    }
    Q_EMIT caseOpened(tr("Showing case %1. Expected: %2. Came: %3.")
                          .arg(toQString(chosen->id), toQString(chosen->expected), toQString(chosen->came)),
                      frames, numbers, chosen->deciding.value_or(chosen->frames.front()) + 1);
}

void ConformDialog::saveReport(const QString& path) {
    if (!m_report)
        return;
    widgets::inBackground(
        this, [report = *m_report, path] { return conform::saveReport(report, path); },
        [this, path](const Result<>& saved) {
            saved ? m_notice->say(widgets::Tone::Good, tr("Saved %1.").arg(path))
                  : m_notice->say(saved.error());
        });
}

} // namespace wilco::inspector

#include "moc_conform_dialog.cpp"
