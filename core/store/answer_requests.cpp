#include "core/store/answer_requests.h"

#include "core/store/sql.h"

namespace wilco::store {
namespace {

/// These rows share the table of settings. The tilde sorts them after all that storedSettings() reads.
QString answerRequestKey(const QString& link) {
    return u"~answer link "_qs + link.toLower();
}

} // namespace

void putAnswerRequest(Database& db, const QString& link, UtcTime time) {
    const auto second = std::chrono::floor<std::chrono::seconds>(time).time_since_epoch();
    db.connection().run(u"INSERT OR REPLACE INTO settings VALUES (?, ?)"_qs,
                        {answerRequestKey(link), QString::number(second.count())});
}

std::optional<UtcTime> takeAnswerRequest(Database& db, const QString& link) {
    const QString key = answerRequestKey(link);
    const auto second =
        db.connection().scalar<QString>(u"SELECT value FROM settings WHERE key = ?"_qs, {key});
    if (!second)
        return std::nullopt;
    db.connection().run(u"DELETE FROM settings WHERE key = ?"_qs, {key});
    return UtcTime(std::chrono::seconds(second->toLongLong()));
}

} // namespace wilco::store
