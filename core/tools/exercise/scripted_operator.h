#pragma once

#include "core/engine/station.h"
#include "core/tools/exercise/scenario.h"

#include <QSet>

namespace wilco::exercise {

/// The operator of a simulated unit. It uses its station as a person would, and has no way round the engine
/// or the links.
///
/// It acknowledges what asks for that, and replies as its script says, or else WILCO. It confirms a fax or
/// record text with a message, and may follow up a CANTCO.
class ScriptedOperator : public QObject {
    Q_OBJECT
public:
    /// `trainee` is the entry of its address book that it writes to; empty if it can only fax.
    ScriptedOperator(station::Station& station, Party script, QString trainee);

Q_SIGNALS:
    /// An operator's answer has come to its message with this store::Message::identity.
    void answered(const QString& identity);
    void failed(const wilco::Error& error);

private:
    void look();
    void handle(const store::Message& message);
    void tell(const QString& text);
    void afterThinking(const std::function<Result<>(station::Context&)>& work);

    station::Station& m_station;
    Party m_script;
    QString m_trainee;
    QSet<qint64> m_handled;
};

} // namespace wilco::exercise
