#pragma once

#include "core/tools/inspect/replay.h"
#include "widgets/settings/form_dialog.h"

#include <thread>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;

namespace wilco::inspector {

/// A dialog that sends frames to an address, past the station and its links. Closing it stops the sending.
class SendingDialog : public widgets::FormDialog {
    Q_OBJECT
protected:
    SendingDialog(QWidget* parent, const QString& name, const QString& title);

    /// Puts the address and its options at the end of the form.
    void addAddressRows();
    void send(const QList<inspect::Listed>& rows, const inspect::Places& chosen, double speed);
    void done(int result) override;

private:
    void setSending(bool sending);
    void showOutcome(const Result<inspect::ReplayReport>& outcome);

    QLineEdit* m_to;
    QLineEdit* m_bind;
    QComboBox* m_cleared;
    QCheckBox* m_fresh;
    QProgressBar* m_progress;
    QPushButton* m_stop;
    /// The last member, so that it has ended before the others go.
    std::jthread m_sender;
};

} // namespace wilco::inspector
