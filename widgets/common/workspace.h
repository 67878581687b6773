#pragma once

#include "core/engine/station.h"
#include "core/station/kinds/draft.h"
#include "widgets/common/message_states.h"

#include <QLineEdit>
#include <QSettings>

namespace wilco::ports {
class LiveLine;
}

namespace wilco::widgets {

/// In the order of their shortcuts, Ctrl+1 onward. The preferences keep these numbers.
enum class View { Messages, Tracker, Fax, Links, Inspector, Log, Map };

/// What the views share: the station, the window's preferences, and their requests of one another. A view
/// emits one of these signals, and the shell decides which view answers it.
class Workspace : public QObject {
    Q_OBJECT
public:
    explicit Workspace(station::Station& running)
        : station(running), preferences(running.folder().preferences(), QSettings::IniFormat) {}

    station::Station& station;
    /// Layout and looks; nothing that the engine needs.
    QSettings preferences;
    MessageStates states{station};
    /// In the demonstration, the simulated lines under its links, by link name. They live in this thread.
    QMap<QString, ports::LiveLine*> simulatedLines;

Q_SIGNALS:
    void showView(wilco::widgets::View view);
    void showMessage(wilco::store::MessageId id);
    void inspectMessage(wilco::store::MessageId id);
    void showOnMap(wilco::store::MessageId id);
    /// Lets the operator choose on the map the position that `field` is to hold.
    void pickPosition(QLineEdit* field);
    /// Opens the composer that fits the draft's kind. `saved` is the stored draft that it continues.
    void compose(const wilco::station::Draft& draft, std::optional<wilco::store::MessageId> saved);
    /// The same with the station's defaults.
    void composeNew(const wilco::store::Kind& kind, const QStringList& to = {});
    /// A composer has handed a message to the station.
    void queued(wilco::store::MessageId id);
    /// An empty name adds a link.
    void editLink(const QString& name);
    void editAddressBook();
    /// The Preferences in `preferences` were changed, and are to be applied.
    void preferencesChanged();
    /// The operator has confirmed that the station is to close, and become what this backup holds.
    void restore(const QString& backup);
    /// A passing remark for the status bar.
    void remark(const QString& text);
};

} // namespace wilco::widgets
