#include "widgets/inspector/replay_dialog.h"

#include "widgets/common/controls.h"

#include <QFormLayout>

namespace wilco::inspector {

ReplayDialog::ReplayDialog(QList<inspect::Listed> rows, inspect::Places chosen, QWidget* parent)
    : SendingDialog(parent, u"replayDialog"_qs, tr("Replay")), m_rows(std::move(rows)),
      m_chosen(std::move(chosen)), m_speed(widgets::named(u"replaySpeed"_qs, new QComboBox)) {
    m_speed->addItem(tr("As captured"), 1);
    for (const int times : {2, 10, 100})
        m_speed->addItem(tr("%1 times as fast").arg(times), times);
    m_speed->addItem(tr("No pauses"), 0);
    form->addRow(
        widgets::plainLabel(tr("Frames in the list: %1 of %2").arg(m_chosen.size()).arg(m_rows.size())));
    addAddressRows();
    form->insertRow(form->rowCount() - 1, tr("&Pace:"), m_speed);
}

void ReplayDialog::submit() {
    send(m_rows, m_chosen, m_speed->currentData().toDouble());
}

} // namespace wilco::inspector

#include "moc_replay_dialog.cpp"
