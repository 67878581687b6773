#include "core/store/plots.h"

#include "core/store/sql.h"

namespace wilco::store {

void setPlots(Database& db, MessageId id, const QList<Plot>& plots) {
    db.connection().run(u"DELETE FROM plots WHERE message = ?"_qs, {id});
    for (const Plot& plot : plots)
        db.connection().run(u"INSERT INTO plots VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"_qs,
                            {id, plot.track, plot.name, plot.role, plot.affiliation, plot.time, plot.stale,
                             plot.latitude, plot.longitude, plot.exercise, plot.release});
}

QList<StoredPlot> listPlots(Database& db, const PlotQuery& query) {
    const QString statement =
        u"SELECT track, name, role, affiliation, time, stale, latitude, longitude, message, classification, "
        "direction, originator, subject, exercise, release "
        "FROM plots JOIN messages ON messages.id = message "
        "WHERE time BETWEEN ? AND ? AND folder NOT IN (?, ?) AND %1 "
        // What was cancelled before it left for anyone was never said.
        "AND (direction = 'in' OR messages.state IS NOT 'cancelled' OR EXISTS (SELECT 1 FROM deliveries AS d "
        "WHERE d.message = messages.id AND (d.state != 'cancelled' OR d.transmissions > 0))) "
        "ORDER BY time, message, plots.id"_qs;
    return db.connection().all<StoredPlot>(
        statement.arg(query.message ? u"message = ?" : u"? IS NULL"),
        {query.from, query.until, folder::trash, folder::rejected, query.message}, [](Row& row) {
            StoredPlot plot;
            row.into(plot.track, plot.name, plot.role, plot.affiliation, plot.time, plot.stale, plot.latitude,
                     plot.longitude, plot.message, plot.classification, plot.direction, plot.originator,
                     plot.subject, plot.exercise, plot.release);
            return plot;
        });
}

} // namespace wilco::store
