#include "widgets/map/ground.h"

#include "widgets/common/background.h"
#include "widgets/map/outline.h"

#include <QFileInfo>
#include <QPainter>

namespace wilco::widgets {

bool Ground::follow(const QStringList& paths) {
    bool differs = std::exchange(m_paths, paths) != paths;
    std::erase_if(m_sources, [&paths](const auto& source) { return !paths.contains(source.first); });
    for (const QString& path : paths) {
        const QFileInfo file(path);
        const std::pair stamp(file.size(), file.metadataChangeTime());
        if (const auto known = m_sources.find(path); known != m_sources.end() && known->second.stamp == stamp)
            continue;
        m_sources.insert_or_assign(path, Source{stamp, map::TileFile::open(path)});
        differs = true;
    }
    return differs;
}

Ground::Tile Ground::draw(const map::TileId& id, Theme theme, qreal ratio) {
    const MapInks& inks = MapInks::of(theme);
    const int side = qCeil(map::tilePixels * ratio);
    Tile tile{QImage(side, side, QImage::Format_RGB32)};
    tile.image.setDevicePixelRatio(1.0 * side / map::tilePixels);
    QPainter painter(&tile.image);
    drawOutline(painter, id, inks);

    QList<map::TileFile::Piece> pieces;
    for (const QString& path : std::as_const(m_paths))
        if (const auto& file = m_sources.at(path).file)
            if (const map::TileFile::Piece piece = (*file)->piece(id, side); !piece.image.isNull()) {
                pieces.append(piece);
                tile.credits.append((*file)->info().attribution);
            }
    // The most detailed lies on top, and of equals the one that was added last.
    std::ranges::stable_sort(pieces, {}, [&id](const auto& piece) { return std::min(piece.zoom, id.zoom); });
    for (const map::TileFile::Piece& piece : std::as_const(pieces)) {
        QImage dimmed = piece.image;
        if (theme != Theme::Light) {
            if (theme == Theme::Night) // Or else blue water would turn black.
                dimmed = dimmed.convertToFormat(QImage::Format_Grayscale8).convertToFormat(dimmed.format());
            QPainter dimmer(&dimmed);
            dimmer.setCompositionMode(QPainter::CompositionMode_Multiply);
            dimmer.fillRect(dimmed.rect(), QColor(inks.tileLight));
            dimmer.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            dimmer.drawImage(0, 0, piece.image);
        }
        painter.drawImage(QRectF(0, 0, map::tilePixels, map::tilePixels), dimmed);
    }
    painter.end();
    return tile;
}

QStringList Ground::faults() const {
    QStringList faults;
    for (const auto& [path, source] : m_sources)
        faults.append(source.file ? (*source.file)->fault() : toQString(source.file.error().message));
    faults.removeAll(QString());
    return faults;
}

QList<std::pair<map::TileId, QRectF>> tilesIn(const map::Viewport& view) {
    constexpr double side = map::tilePixels;
    const QRectF earth = view.earth().translated(view.origin());
    QList<std::pair<map::TileId, QRectF>> tiles;
    for (int row = qFloor(earth.top() / side); row < earth.bottom() / side; ++row)
        for (int column = qFloor(earth.left() / side); column < earth.right() / side; ++column)
            tiles.append({{view.zoom, column & ((1 << view.zoom) - 1), row},
                          {QPointF(column, row) * side - view.origin(), QSizeF(side, side)}});
    std::ranges::sort(tiles, {}, [middle = view.earth().center()](const auto& tile) {
        return (tile.second.center() - middle).manhattanLength();
    });
    return tiles;
}

void GroundCache::setFiles(const QStringList& paths) {
    m_files = paths;
    m_unchecked = true;
    fetch({});
}

QStringList GroundCache::paint(QPainter& painter, const map::Viewport& view) {
    if (const std::pair look(currentTheme(), painter.device()->devicePixelRatio());
        std::exchange(m_look, look) != look)
        m_tiles.clear();
    const auto tiles = tilesIn(view);
    m_tiles.setMaxCost(std::max(m_tiles.maxCost(), 3 * tiles.size()));
    QList<map::TileId> lacking;
    QStringList credits;
    for (const auto& [id, place] : tiles) {
        if (const Ground::Tile* tile = m_tiles.object(id)) {
            painter.drawImage(place, tile->image);
            credits += tile->credits;
        } else {
            paintStandIn(painter, id, place);
            lacking.append(id);
        }
    }
    constexpr qsizetype atOnce = 6; // Few, since the view may have moved on by then.
    fetch(lacking.mid(0, atOnce));
    return credits;
}

void GroundCache::paintStandIn(QPainter& painter, const map::TileId& id, const QRectF& place) {
    painter.fillRect(place, QColor(MapInks::of(m_look.first).land));
    for (int up = 1; up <= std::min(id.zoom, 4); ++up)
        if (const Ground::Tile* coarse = m_tiles.object(id.parent(up)))
            return painter.drawImage(place, coarse->image, id.placeInParent(up, coarse->image.width()));
    for (int quarter = 0; quarter < 4; ++quarter) {
        const map::TileId child{id.zoom + 1, 2 * id.column + quarter % 2, 2 * id.row + quarter / 2};
        if (const Ground::Tile* fine = m_tiles.object(child))
            painter.drawImage(child.placeInParent(1, place.width()).translated(place.topLeft()), fine->image);
    }
}

void GroundCache::fetch(const QList<map::TileId>& ids) {
    if (m_busy || (ids.isEmpty() && !m_unchecked))
        return;
    m_busy = true;
    m_unchecked = false;
    struct Drawn {
        bool anew = false;
        QList<Ground::Tile> tiles;
        QStringList faults;
    };
    inBackground(
        this,
        [ground = m_ground, files = m_files, look = m_look, ids] {
            Drawn drawn{.anew = ground->follow(files)};
            for (const map::TileId& id : ids)
                drawn.tiles.append(ground->draw(id, look.first, look.second));
            drawn.faults = ground->faults();
            return drawn;
        },
        [this, look = m_look, ids](const Drawn& drawn) {
            m_busy = false;
            if (drawn.anew)
                m_tiles.clear();
            for (qsizetype index = 0; index < ids.size() && look == m_look; ++index)
                m_tiles.insert(ids[index], new Ground::Tile(drawn.tiles[index]));
            m_faults = drawn.faults;
            Q_EMIT changed();
            fetch({});
        });
}

} // namespace wilco::widgets

#include "moc_ground.cpp"
