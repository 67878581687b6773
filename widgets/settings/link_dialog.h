#pragma once

#include "widgets/settings/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace wilco::widgets {

/// Adds or changes a link. Its rows come from the protocol's table of options.
class LinkDialog : public FormDialog {
    Q_OBJECT
public:
    /// An empty name adds one.
    LinkDialog(Workspace& workspace, const QString& name, QWidget* parent);

protected:
    void submit() override;

private:
    [[nodiscard]] const links::LinkType& type() const;
    [[nodiscard]] links::LinkSettings settings() const;
    [[nodiscard]] const station::LinkReport* running() const;
    void buildOptions();
    void showAdvanced();
    void test();
    void report(const links::LinkStatus& status);

    Workspace& m_workspace;
    QString m_existing;
    QLineEdit* m_name;
    QComboBox* m_protocol;
    QComboBox* m_cleared;
    QCheckBox* m_advanced;
    QFormLayout* m_options;
    QHash<QString, QWidget*> m_editors;
};

} // namespace wilco::widgets
