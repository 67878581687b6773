#pragma once

#include "core/store/directory.h"
#include "widgets/common/edition_box.h"
#include "widgets/settings/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace wilco::widgets {

/// Adds a unit to the address book, or changes one.
class UnitDialog : public FormDialog {
    Q_OBJECT
public:
    UnitDialog(Workspace& workspace, const std::optional<store::Unit>& existing, QWidget* parent);

protected:
    void submit() override;

private:
    void fitToLink();

    Workspace& m_workspace;
    bool m_adding;
    QLineEdit* m_name;
    QComboBox* m_link;
    QLineEdit* m_urn;
    QLineEdit* m_address;
    QComboBox* m_revision;
    QLineEdit* m_groups;
    QCheckBox* m_broadcast;
    QCheckBox* m_followsSource;
    QCheckBox* m_byName;
    QCheckBox* m_isGroup;
    EditionBox* m_edition;
    QCheckBox* m_compresses;
    QCheckBox* m_retriesWhenHeard;
    QLineEdit* m_fallback;
};

/// A box with the station's links, each with its name as the item's data.
QComboBox* linkBox(const station::Station& station);
/// Takes digits alone.
QLineEdit* urnEdit();

} // namespace wilco::widgets
