#pragma once

#include "widgets/inspector/sending_dialog.h"

class QLabel;
class QTreeWidget;

namespace wilco::inspector {

/// Changes the fields of a copy of a PDU, and sends it. An illegal one goes only after a warning.
class EditDialog : public SendingDialog {
    Q_OBJECT
public:
    EditDialog(links::Frame pdu, QWidget* parent);

private:
    void submit() override;
    /// Takes the value that was typed, if any. False if it was refused.
    bool takeValue();
    void showFields();
    void showChosenField();

    links::Frame m_pdu;
    QTreeWidget* m_fields;
    QLineEdit* m_path;
    QLineEdit* m_value;
    QLabel* m_verdict;
    /// The field and value as they were shown or last taken.
    QStringList m_taken;
};

} // namespace wilco::inspector
