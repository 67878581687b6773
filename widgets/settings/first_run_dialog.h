#pragma once

#include "widgets/settings/form_dialog.h"

class QLineEdit;

namespace wilco::widgets {

/// Makes the station in a folder that has none. It ends Accepted once it has, or with `tryDemonstration`.
class FirstRunDialog : public FormDialog {
    Q_OBJECT
public:
    static constexpr int tryDemonstration = QDialog::Accepted + 1;

    explicit FirstRunDialog(station::Folder folder);

Q_SIGNALS:
    void restoreWanted();

protected:
    void submit() override;

private:
    station::Folder m_folder;
    QLineEdit* m_name;
    QLineEdit* m_urn;
};

} // namespace wilco::widgets
