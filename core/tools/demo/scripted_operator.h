#pragma once

#include "core/engine/station.h"
#include "core/station/kinds/draft.h"

#include <QSet>

namespace wilco::demo {

/// BRAVO's operator. It uses the station as a person would, and has no way round the engine or the links.
///
/// It acknowledges what asks for that and answers WILCO, or CANTCO to a text with that word in it. It
/// confirms a fax or record text with a message, and follows up a CANTCO.
class ScriptedOperator : public QObject {
    Q_OBJECT
public:
    ScriptedOperator(station::Station& station, std::chrono::milliseconds thinking);

    /// A position report, a spot report, and an order that asks for a reply.
    void openTheWatch();
    void sendOrder();
    void sendFax();

private:
    void look();
    void handle(const store::Message& message);
    void later(int thoughts, const std::function<Result<>(station::Context&)>& work);

    station::Station& m_station;
    std::chrono::milliseconds m_thinking;
    QSet<qint64> m_handled;
};

} // namespace wilco::demo
