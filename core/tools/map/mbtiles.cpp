#include "core/tools/map/mbtiles.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>
#include <QtMath>
#include <sqlite3.h>

namespace wilco::map {
namespace {

constexpr int deepestTileZoom = 24;
constexpr int maxTileSide = 2048;
constexpr int maxTileOctets = 16 << 20;
constexpr qsizetype maxDescriptionLetters = 200;
/// Each level further takes four times as many tiles to draw one.
constexpr int maxMosaicLevels = 4;
constexpr std::chrono::seconds tileQueryTime{5};

QByteArray blobAt(sqlite3_stmt* row, int column) {
    const auto* octets = static_cast<const char*>(sqlite3_column_blob(row, column));
    return {octets, sqlite3_column_bytes(row, column)};
}

QByteArray tileFormatOf(const QByteArray& tile) {
    if (tile.startsWith("\x89PNG"))
        return "png";
    if (tile.startsWith("\xFF\xD8"))
        return "jpeg";
    return tile.startsWith("RIFF") && tile.mid(8, 4) == "WEBP" ? "webp" : "";
}

/// Null for what is not a whole picture.
QImage decodedTile(QByteArray tile) {
    const QByteArray format = tileFormatOf(tile);
    // Qt fills the rest of a cut JPEG with grey.
    if (format.isEmpty() || (format == "jpeg" && !tile.contains("\xFF\xD9")))
        return {};
    QBuffer buffer(&tile);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    const QSize size = reader.size();
    return std::max(size.width(), size.height()) <= maxTileSide ? reader.read() : QImage();
}

QString withoutMarkup(QString text) {
    static const QRegularExpression tag(u"</?[a-zA-Z][^<>]*>"_qs);
    text.remove(tag);
    for (const auto& [entity, letter] : {std::pair(u"&copy;"_qs, u"©"_qs),
                                         {u"&#169;"_qs, u"©"_qs},
                                         {u"&nbsp;"_qs, u" "_qs},
                                         {u"&quot;"_qs, u"\""_qs},
                                         {u"&mdash;"_qs, u"—"_qs},
                                         {u"&amp;"_qs, u"&"_qs}})
        text.replace(entity, letter);
    text = text.simplified();
    return text.size() > maxDescriptionLetters ? text.left(maxDescriptionLetters) + u'…' : text;
}

/// Whether `bounds` ("west,south,east,north") leave no doubt that `area` is upside down.
bool isUpsideDown(const QRectF& area, const QString& bounds) {
    const QStringList degrees = bounds.split(u',');
    if (degrees.size() != 4)
        return false;
    const double middle = qDegreesToRadians((degrees[1].toDouble() + degrees[3].toDouble()) / 2);
    const double y = 0.5 - std::asinh(std::tan(middle)) / (2 * M_PI);
    const auto holds = [&area](double at) { return at >= area.top() && at <= area.bottom(); };
    return !holds(y) && holds(1 - y);
}

} // namespace

QRectF TileId::placeInParent(int levels, double side) const {
    const int count = 1 << levels;
    const double part = side / count;
    return {(column & (count - 1)) * part, (row & (count - 1)) * part, part, part};
}

TileFile::~TileFile() {
    sqlite3_close(m_db);
}

Result<std::unique_ptr<TileFile>> TileFile::open(const QString& path) {
    std::unique_ptr<TileFile> file(new TileFile);
    file->m_info.path = QFileInfo(path).absoluteFilePath();
    WILCO_TRY(file->connect());
    WILCO_TRY(file->readLevels());
    WILCO_TRY(file->readDescription());
    return file;
}

Result<TileFileInfo> TileFile::examine(const QString& path) {
    const std::unique_ptr<TileFile> file = WILCO_TRY(open(path));
    for (const int zoom : std::as_const(file->m_info.zooms))
        if (decodedTile(WILCO_TRY(file->firstTileAt(zoom))).isNull())
            return file->damaged(
                tr("a tile of zoom level %1 is not a whole PNG, JPEG or WebP picture of at most 2048 pixels")
                    .arg(zoom));
    QString finding = u"ok"_qs;
    const Result<> checked = file->each(u"PRAGMA quick_check(1)"_qs, [&](sqlite3_stmt* row) {
        finding = QString::fromUtf8(blobAt(row, 0)).simplified();
    });
    if (!checked && !file->m_deadline.hasExpired())
        return Failure(checked.error());
    if (finding != u"ok")
        return file->damaged(finding);
    return file->m_info;
}

Failure TileFile::damaged(const QString& cause) const {
    return failWith(ErrorCode::Malformed, tr("The map file %1 is damaged: %2.").arg(m_info.path, cause));
}

Result<> TileFile::connect() {
    const QString& path = m_info.path;
    if (!QFileInfo(path).isFile())
        return failWith(ErrorCode::NotFound, tr("The map file %1 is missing.").arg(path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return failWith(ErrorCode::Io,
                        tr("The map file %1 cannot be read: %2.").arg(path, file.errorString()));
    if (file.read(15) != "SQLite format 3")
        return failWith(ErrorCode::Malformed,
                        tr("%1 is not an MBTiles file: it is no SQLite database.").arg(path));
    // SQLite would otherwise leave files of its own beside one that was made with a write-ahead log.
    const bool logged = QFileInfo(path + u"-wal"_qs).size() > 0;
    const QByteArray uri =
        "file:" + QFile::encodeName(path).toPercentEncoding("/") + (logged ? "" : "?immutable=1");
    if (sqlite3_open_v2(uri.constData(), &m_db, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, nullptr) != SQLITE_OK)
        return damaged(QString::fromUtf8(sqlite3_errmsg(m_db)));
    // Its views are a stranger's SQL.
    sqlite3_db_config(m_db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    sqlite3_limit(m_db, SQLITE_LIMIT_LENGTH, maxTileOctets);
    sqlite3_progress_handler(
        m_db, 1000,
        [](void* deadline) { return static_cast<QDeadlineTimer*>(deadline)->hasExpired() ? 1 : 0; },
        &m_deadline);
    return {};
}

Result<> TileFile::each(const QString& sql, const Visit& visit) {
    m_deadline.setRemainingTime(tileQueryTime);
    sqlite3_stmt* statement = nullptr;
    int status = sqlite3_prepare_v2(m_db, sql.toUtf8().constData(), -1, &statement, nullptr);
    if (status == SQLITE_OK)
        while ((status = sqlite3_step(statement)) == SQLITE_ROW)
            visit(statement);
    const QString cause = status == SQLITE_INTERRUPT ? tr("it takes too long to find a tile in it")
                                                     : QString::fromUtf8(sqlite3_errmsg(m_db));
    sqlite3_finalize(statement);
    return status == SQLITE_DONE ? Result<>() : damaged(cause);
}

Result<QByteArray> TileFile::firstTileAt(int zoom) {
    QByteArray tile;
    WILCO_TRY(each(u"SELECT tile_data FROM tiles WHERE zoom_level = %1 LIMIT 1"_qs.arg(zoom),
                   [&](sqlite3_stmt* row) { tile = blobAt(row, 0); }));
    return tile;
}

Result<> TileFile::readLevels() {
    bool tiled = false;
    WILCO_TRY(each(u"SELECT 1 FROM sqlite_master WHERE lower(name) = 'tiles'"_qs,
                   [&](sqlite3_stmt*) { tiled = true; }));
    if (!tiled)
        return failWith(ErrorCode::Malformed,
                        tr("%1 is not an MBTiles file: it has no table of tiles.").arg(m_info.path));
    // The tiles are believed, and not the metadata, which is often wrong.
    for (int zoom = 0; zoom <= deepestTileZoom; ++zoom)
        WILCO_TRY(each(u"SELECT 1 FROM tiles WHERE zoom_level = %1 LIMIT 1"_qs.arg(zoom),
                       [&](sqlite3_stmt*) { m_info.zooms.append(zoom); }));
    if (m_info.zooms.isEmpty())
        return failWith(ErrorCode::Malformed, tr("The map file %1 holds no tiles.").arg(m_info.path));

    constexpr double enoughTiles = 256; // To tell its area, without reading the largest levels.
    for (const int zoom : std::as_const(m_info.zooms)) {
        const double count = 1 << zoom;
        WILCO_TRY(each(u"SELECT min(tile_column), max(tile_row) + 1, max(tile_column) + 1, min(tile_row) "
                       "FROM tiles WHERE zoom_level = %1"_qs.arg(zoom),
                       [&](sqlite3_stmt* row) {
                           const auto at = [&](int column) {
                               return sqlite3_column_double(row, column) / count;
                           };
                           m_info.area = QRectF(QPointF(at(0), 1 - at(1)), QPointF(at(2), 1 - at(3)));
                       }));
        if (!QRectF(0, 0, 1, 1).contains(m_info.area)) {
            WILCO_TRY(readDescription()); // Vector tiles spill over the edge too, and that is then the cause.
            return failWith(ErrorCode::Unsupported,
                            tr("The map file %1 is not in the Web Mercator projection: it has tiles beyond "
                               "the edge of the world.")
                                .arg(m_info.path));
        }
        if (m_info.area.width() * m_info.area.height() * count * count >= enoughTiles)
            break;
    }
    return {};
}

Result<> TileFile::readDescription() {
    QHash<QString, QString> metadata;
    // A file without this table can still be drawn.
    std::ignore =
        each(u"SELECT name, substr(value, 1, 4000) FROM metadata LIMIT 1000"_qs, [&](sqlite3_stmt* row) {
            metadata.insert(QString::fromUtf8(blobAt(row, 0)), QString::fromUtf8(blobAt(row, 1)));
        });
    const QByteArray first = WILCO_TRY(firstTileAt(m_info.zooms.first()));
    m_info.format = QString::fromLatin1(tileFormatOf(first));
    const QString stated = metadata.value(u"format"_qs);
    if (m_info.format.isEmpty() && (stated == u"pbf" || stated.contains(u"vector") || stated == u"mvt" ||
                                    first.startsWith("\x1F\x8B") || first.startsWith('\x1A')))
        return failWith(
            ErrorCode::Unsupported,
            tr("The map file %1 holds vector tiles. Wilco draws only raster tiles: PNG, JPEG or WebP.")
                .arg(m_info.path));
    if (isUpsideDown(m_info.area, metadata.value(u"bounds"_qs)))
        return damaged(tr("its rows count from the north, and MBTiles counts them from the south"));
    m_info.attribution = withoutMarkup(metadata.value(u"attribution"_qs));
    m_info.name = withoutMarkup(metadata.value(u"name"_qs));
    if (m_info.name.isEmpty())
        m_info.name = QFileInfo(m_info.path).completeBaseName();
    return {};
}

QImage TileFile::mosaic(const TileId& id, int levels, int side) {
    const int zoom = id.zoom + levels;
    const int count = 1 << levels;
    const int west = id.column * count;
    const int top = (1 << zoom) - 1 - id.row * count; // As the file counts: from the south.
    QImage whole;
    const auto add = [&](sqlite3_stmt* row) {
        const int column = sqlite3_column_int(row, 0);
        const int fromSouth = sqlite3_column_int(row, 1);
        const QImage tile = decodedTile(blobAt(row, 2));
        if (tile.isNull()) {
            m_fault = tr("The map file %1 has tiles that cannot be read, such as %2/%3/%4.")
                          .arg(m_info.path, QString::number(zoom), QString::number(column),
                               QString::number(fromSouth));
        } else if (levels == 0) {
            whole = tile;
        } else {
            if (whole.isNull()) {
                whole = QImage(side, side, QImage::Format_ARGB32_Premultiplied);
                whole.fill(Qt::transparent);
            }
            const QRect place = TileId{zoom, column, ~fromSouth}.placeInParent(levels, side).toAlignedRect();
            QPainter(&whole).drawImage(
                place.topLeft(), tile.scaled(place.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        }
    };
    const Result<> read =
        each(u"SELECT tile_column, tile_row, tile_data FROM tiles WHERE zoom_level = %1 AND "
             "tile_column BETWEEN %2 AND %3 AND tile_row BETWEEN %4 AND %5 LIMIT %6"_qs.arg(zoom)
                 .arg(west)
                 .arg(west + count - 1)
                 .arg(top - count + 1)
                 .arg(top)
                 .arg(count * count),
             add);
    if (!read)
        m_fault = toQString(read.error().message);
    return whole;
}

TileFile::Piece TileFile::piece(const TileId& id, int side) {
    if (id.row < 0 || id.row >= 1 << id.zoom)
        return {};
    const auto from = [&](int zoom) -> Piece {
        const int up = std::max(id.zoom - zoom, 0);
        const QImage source =
            m_info.zooms.contains(zoom) ? mosaic(id.parent(up), std::max(zoom - id.zoom, 0), side) : QImage();
        if (source.isNull())
            return {};
        QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        QRectF part = id.placeInParent(up, source.width());
        part.setSize(part.size().expandedTo({1, 1}));
        painter.drawImage(QRectF(image.rect()), source, part & QRectF(source.rect()));
        painter.end();
        return {image, zoom};
    };
    Piece found;
    for (int zoom = id.zoom; zoom >= 0 && found.image.isNull(); --zoom)
        found = from(zoom);
    // Finer tiles are sharper than a coarser one, but may cover only a part, so they lie over it.
    const auto finer = std::ranges::upper_bound(m_info.zooms, id.zoom);
    if ((found.image.isNull() || !m_info.zooms.contains(id.zoom)) && finer != m_info.zooms.end() &&
        *finer <= id.zoom + maxMosaicLevels) {
        Piece fine = from(*finer);
        if (found.image.isNull())
            return fine;
        QPainter(&found.image).drawImage(0, 0, fine.image);
    }
    return found;
}

} // namespace wilco::map
