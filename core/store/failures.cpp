#include "core/store/failures.h"

#include "core/store/sql.h"

namespace wilco::store {

QList<Delivery> failedDeliveries(Database& db, UtcTime since, qint64 limit) {
    QList<Delivery> failed;
    for (const DeliveryId id :
         db.connection().column<DeliveryId>(u"SELECT deliveries.id FROM deliveries JOIN messages ON "
                                            u"messages.id = message WHERE NOT open AND changed >= ? AND "
                                            "deliveries.state IN ('cantco', 'cantpro', 'timed-out', "
                                            "'expired', 'failed') AND folder NOT IN (?, ?) "
                                            "ORDER BY deliveries.id DESC LIMIT ?"_qs,
                                            {since, folder::trash, folder::archive, limit}))
        failed.append(*findDelivery(db, id));
    return failed;
}

} // namespace wilco::store
