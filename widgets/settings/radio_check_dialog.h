#pragma once

#include "core/station/outbound/radio_check.h"
#include "core/store/directory.h"
#include "widgets/settings/form_dialog.h"

class QComboBox;

namespace wilco::widgets {

class Refresher;

/// Gives a unit a radio check, and shows the round trip or what to look at.
class RadioCheckDialog : public FormDialog {
    Q_OBJECT
public:
    enum class Start { OnRequest, AtOnce };

    /// An empty `unit` chooses the first of the address book.
    RadioCheckDialog(Workspace& workspace, const QString& unit, Start start, QWidget* parent);

    void done(int result) override;

protected:
    void submit() override;

private:
    [[nodiscard]] station::LinkStatuses linkStatuses() const;
    void offer(const QStringList& units, const QString& chosen, Start start);
    void follow();
    void display(const Result<station::RadioCheck>& check);
    void endCheck();
    void withUnit(const std::function<void(const store::Unit&)>& act);

    Workspace& m_workspace;
    QComboBox* m_unit;
    Refresher* m_refresher;
    /// The check that is under way.
    std::optional<store::MessageId> m_message;
    bool m_starting = false;
};

} // namespace wilco::widgets
