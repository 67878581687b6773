#pragma once

#include "core/tools/conform/run.h"

#include <QDialog>

#include <memory>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QSpinBox;
class QTreeWidget;

namespace wilco::widgets {
class Notice;
} // namespace wilco::widgets

namespace wilco::inspector {

/// Runs the test bench against another system, in a thread of its own, and lists its verdicts.
class ConformDialog : public QDialog {
    Q_OBJECT
public:
    explicit ConformDialog(QWidget* parent);
    ~ConformDialog() override;

    void saveReport(const QString& path);

Q_SIGNALS:
    /// A case's frames with their numbers in the run's capture, and the number of the one that decided it.
    void caseOpened(const QString& title, const QList<wilco::links::Frame>& frames,
                    const QList<qint64>& numbers, qint64 deciding);

private:
    class Runner;

    QLayout* makeForm();
    QLayout* makeButtons();
    void makePrompt();
    void startOrStop();
    void addRow(const conform::CaseResult& result);
    void showPrompt(const std::optional<conform::Prompt>& prompt);
    void showReport(conform::Report report);
    void updateControls();
    void openChosenCase();
    [[nodiscard]] const conform::CaseResult* chosenCase() const;

    QWidget* m_form = new QWidget;
    QLineEdit* m_target = nullptr;
    QLineEdit* m_bind = nullptr;
    QSpinBox* m_targetUrn = nullptr;
    QSpinBox* m_urn = nullptr;
    QComboBox* m_revision = nullptr;
    QComboBox* m_group = nullptr;
    QDoubleSpinBox* m_timeout = nullptr;
    QCheckBox* m_unattended = nullptr;
    QProgressBar* m_progress;
    widgets::Notice* m_notice;
    widgets::Notice* m_prompt;
    QPushButton* m_yes = nullptr;
    QPushButton* m_no = nullptr;
    QTreeWidget* m_cases;
    QPlainTextEdit* m_details;
    QPushButton* m_start = nullptr;
    QPushButton* m_open = nullptr;
    QPushButton* m_save = nullptr;
    std::unique_ptr<Runner> m_runner;
    std::optional<conform::Report> m_report;
};

} // namespace wilco::inspector
