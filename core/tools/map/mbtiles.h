#pragma once

#include "core/io/files/convert.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QImage>

#include <functional>
#include <memory>

struct sqlite3;
struct sqlite3_stmt;

namespace wilco::map {

/// Rows count from the north here, as y does on the plane.
struct TileId {
    int zoom = 0;
    int column = 0;
    int row = 0;

    [[nodiscard]] TileId parent(int levels) const { return {zoom - levels, column >> levels, row >> levels}; }
    /// Where it lies in a picture of that parent which is `side` pixels wide.
    [[nodiscard]] QRectF placeInParent(int levels, double side) const;
    bool operator==(const TileId&) const = default;
    friend std::size_t qHash(const TileId& id, std::size_t seed) {
        return qHashMulti(seed, id.zoom, id.column, id.row);
    }
};

struct TileFileInfo {
    QString path;
    QString name;
    /// Without its markup.
    QString attribution;
    /// "png", "jpeg" or "webp", by its first tile.
    QString format;
    /// Those that have tiles, in rising order.
    QList<int> zooms;
    /// What it covers of the plane.
    QRectF area;
};

/// A raster MBTiles 1.3 file. It is only read, and by one thread at a time.
class TileFile {
    Q_DECLARE_TR_FUNCTIONS(wilco::map::TileFile)
public:
    static Result<std::unique_ptr<TileFile>> open(const QString& path);
    /// Looks for damage too, as far as a few seconds allow.
    static Result<TileFileInfo> examine(const QString& path);
    ~TileFile();
    Q_DISABLE_COPY_MOVE(TileFile)

    [[nodiscard]] const TileFileInfo& info() const { return m_info; }

    struct Piece {
        /// Null where the file has nothing.
        QImage image;
        /// The level that it was made from.
        int zoom = 0;
    };

    /// A tile, `side` pixels wide. One that the file lacks is scaled from another level.
    Piece piece(const TileId& id, int side);
    /// Empty until piece() has met something that it could not read.
    [[nodiscard]] const QString& fault() const { return m_fault; }

private:
    using Visit = std::function<void(sqlite3_stmt*)>;

    TileFile() = default;
    Result<> connect();
    Result<> readLevels();
    Result<> readDescription();
    Result<> each(const QString& sql, const Visit& visit);
    Result<QByteArray> firstTileAt(int zoom);
    /// Of the tiles `levels` closer in than `id`.
    QImage mosaic(const TileId& id, int levels, int side);
    [[nodiscard]] Failure damaged(const QString& cause) const;

    sqlite3* m_db = nullptr;
    QDeadlineTimer m_deadline;
    TileFileInfo m_info;
    QString m_fault;
};

} // namespace wilco::map
