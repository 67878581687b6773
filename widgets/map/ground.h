#pragma once

#include "core/tools/map/geometry.h"
#include "core/tools/map/mbtiles.h"
#include "widgets/common/theme.h"

#include <QCache>
#include <QDateTime>

#include <map>

namespace wilco::widgets {

/// What lies under the symbols: the outline, and the user's tiles over it. It waits for disks and codecs, so
/// it is used away from the GUI thread, by one thread at a time.
class Ground {
public:
    struct Tile {
        QImage image;
        QStringList credits;
    };

    /// Opens these files, or opens them again if they have changed. Gives whether tiles may now differ.
    bool follow(const QStringList& paths);
    Tile draw(const map::TileId& id, Theme theme, qreal ratio);
    /// A sentence for each file that is missing, or has something that cannot be read.
    [[nodiscard]] QStringList faults() const;

private:
    struct Source {
        std::pair<qint64, QDateTime> stamp;
        Result<std::unique_ptr<map::TileFile>> file;
    };

    QStringList m_paths;
    std::map<QString, Source> m_sources;
};

/// The tiles in sight, each with its place in pixels, the most central first.
QList<std::pair<map::TileId, QRectF>> tilesIn(const map::Viewport& view);

/// Keeps the ground's tiles for a window, and has those that it lacks drawn in the background.
class GroundCache : public QObject {
    Q_OBJECT
public:
    /// Also looks whether the files are still what they were.
    void setFiles(const QStringList& paths);
    /// Never waits: another zoom stands in for a tile that is not ready. Gives the credits of what it drew.
    QStringList paint(QPainter& painter, const map::Viewport& view);

    [[nodiscard]] const QStringList& files() const { return m_files; }
    [[nodiscard]] const QStringList& faults() const { return m_faults; }
    /// Whether nothing is being drawn.
    [[nodiscard]] bool isIdle() const { return !m_busy; }

Q_SIGNALS:
    void changed();

private:
    void fetch(const QList<map::TileId>& ids);
    void paintStandIn(QPainter& painter, const map::TileId& id, const QRectF& place);

    std::shared_ptr<Ground> m_ground = std::make_shared<Ground>();
    QCache<map::TileId, Ground::Tile> m_tiles;
    /// The theme and the pixel ratio of those tiles.
    std::pair<Theme, qreal> m_look;
    QStringList m_files;
    QStringList m_faults;
    bool m_busy = false;
    bool m_unchecked = false;
};

} // namespace wilco::widgets
