#pragma once

#include "widgets/inspector/sending_dialog.h"

namespace wilco::inspector {

/// Sends the `chosen` rows again.
class ReplayDialog : public SendingDialog {
    Q_OBJECT
public:
    ReplayDialog(QList<inspect::Listed> rows, inspect::Places chosen, QWidget* parent);

private:
    void submit() override;

    QList<inspect::Listed> m_rows;
    inspect::Places m_chosen;
    QComboBox* m_speed;
};

} // namespace wilco::inspector
