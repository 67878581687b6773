#pragma once

#include "core/station/context/context.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QPushButton;

namespace wilco::widgets {

class Notice;

/// Stands in for the window while the station cannot run: it says why, and restores a backup. It ends
/// Accepted when the station is to be tried again.
class StandbyDialog : public QDialog {
    Q_OBJECT
public:
    explicit StandbyDialog(station::Folder folder);

    void explain(const Error& error);
    void restore(const QString& backup);

    void reject() override;

Q_SIGNALS:
    /// `aside` is the new name of the former database, if there was one.
    void restored(const QString& aside);

private:
    station::Folder m_folder;
    QLabel* m_heading;
    Notice* m_notice;
    QDialogButtonBox* m_buttons;
    QPushButton* m_restore;
    QPushButton* m_open;
};

} // namespace wilco::widgets
