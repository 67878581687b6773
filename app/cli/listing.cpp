#include "app/cli/listing.h"

#include "core/io/files/output.h"

#include <QJsonDocument>

#include <csignal>
#include <poll.h>
#include <unistd.h>

namespace wilco::cli {
namespace {

/// `print` gives the number of rows that were deleted before it reached them.
Result<> printListing(const std::function<Result<qsizetype>(Output&)>& print) {
    return untilPipeCloses([&] {
        return writeInPieces(u"-"_qs, [&](Output& output) -> Result<> {
            if (const qsizetype deleted = WILCO_TRY(print(output)); deleted > 0)
                inform(
                    u"%1 of the rows were deleted while this was printed, and are left out."_qs.arg(deleted));
            return {};
        });
    });
}

} // namespace

Result<> untilPipeCloses(const std::function<Result<>()>& work) {
    std::signal(SIGPIPE, SIG_IGN);
    Result<> result = work();
    pollfd out{.fd = STDOUT_FILENO};
    const bool closed = ::poll(&out, 1, 0) > 0 && (out.revents & (POLLERR | POLLHUP)) != 0;
    if (!result && result.error().code == ErrorCode::Io && closed)
        return {};
    return result;
}

Result<> printJsonBatches(const Batches<QJsonObject>& objects) {
    return printListing([&](Output& output) -> Result<qsizetype> {
        bool first = true;
        const qsizetype deleted = WILCO_TRY(objects([&](const QList<QJsonObject>& batch) {
            QJsonArray array;
            for (const QJsonObject& object : batch)
                array.append(first && array.isEmpty() ? withNotes(object) : object);
            QByteArray text = QJsonDocument(array).toJson();
            text.chop(std::ssize("\n]\n") - 1);
            if (!std::exchange(first, false))
                text[0] = ',';
            return output.write(text);
        }));
        WILCO_TRY(output.write(first ? "[\n]\n" : "\n]\n"));
        return deleted;
    });
}

Result<> printTableBatches(const QString& titles, const Batches<QStringList>& samples,
                           const Batches<QStringList>& rows) {
    QList<QStringList> heading{titles.split(u' ')};
    Columns columns;
    columns.fit(heading);
    WILCO_TRY(samples([&](const QList<QStringList>& batch) -> Result<> {
        columns.fit(batch);
        return {};
    }));
    return printListing([&](Output& output) {
        return rows([&](const QList<QStringList>& batch) {
            columns.fit(batch);
            QByteArray text;
            for (const QStringList& row : std::exchange(heading, {}) + batch)
                text += printable(columns.line(row));
            return output.write(text);
        });
    });
}

Result<> printLineBatches(const Batches<QString>& lines) {
    return printListing([&](Output& output) {
        return lines([&](const QList<QString>& batch) {
            QByteArray text;
            for (const QString& line : batch)
                text += printable(line);
            return output.write(text);
        });
    });
}

} // namespace wilco::cli
