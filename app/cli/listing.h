#pragma once

#include "app/cli/station_access.h"
#include "core/store/selection.h"

/// Listings that grow with the database, printed as they are read.
namespace wilco::cli {

/// Runs `work`, which writes to standard output. A reader that has had enough, such as head, is no failure.
Result<> untilPipeCloses(const std::function<Result<>()>& work);

/// Rows of any kind, with their type taken off, so that they are printed by code that is compiled once.
template <typename Row>
using Batches = std::function<Result<qsizetype>(const std::function<Result<>(const QList<Row>&)>&)>;

/// What printJson() prints of the whole array.
Result<> printJsonBatches(const Batches<QJsonObject>& objects);
/// What printTable() prints, if `samples` has the widest cells. A column widens where they fall short.
Result<> printTableBatches(const QString& titles, const Batches<QStringList>& samples,
                           const Batches<QStringList>& rows);
Result<> printLineBatches(const Batches<QString>& lines);

template <typename T>
struct Listing {
    station::Context context;
    store::Selection<T> rows;

    Result<> printJson() {
        return printJson([](const T& row) { return station::toJson(row); });
    }
    Result<> printJson(const std::function<QJsonObject(const T&)>& jsonOf) {
        return printJsonBatches(as<QJsonObject>(jsonOf));
    }
    /// `titles` are separated by blanks.
    Result<> printTable(const QString& titles, const std::function<QStringList(const T&)>& cellsOf) {
        return printTableBatches(titles, as<QStringList>(cellsOf, &store::Selection<T>::readSamples),
                                 as<QStringList>(cellsOf));
    }
    Result<> printLines(QString (*lineOf)(const T&)) { return printLineBatches(as<QString>(lineOf)); }

private:
    using Read = decltype(&store::Selection<T>::readSamples);

    template <typename Row>
    Batches<Row> as(const std::function<Row(const T&)>& convert, Read read = &store::Selection<T>::read) {
        return [this, convert, read](const auto& visit) {
            return (rows.*read)(context.db(), [&](const QList<T>& batch) {
                QList<Row> converted;
                for (const T& row : batch)
                    converted.append(convert(row));
                return visit(converted);
            });
        };
    }
};

/// `choose(Context&)` gives a Selection of `T`, or a Result of one.
template <typename T, typename Choose>
Result<Listing<T>> openListing(const Cli& cli, Choose choose) {
    station::Context context = WILCO_TRY(openContext(cli));
    auto rows =
        WILCO_TRY(context.db().read([&]() -> Result<store::Selection<T>> { return choose(context); }));
    return Listing<T>{std::move(context), std::move(rows)};
}

} // namespace wilco::cli
