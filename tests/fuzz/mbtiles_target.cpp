#include "core/tools/map/mbtiles.h"
#include "tests/fuzz/target.h"
#include "tests/widgets/map/tile_maker.h"

#include <QTemporaryFile>

namespace wilco::fuzz {
namespace {

bool drawTileFile(OctetView input) {
    constexpr int side = 32;
    QTemporaryFile stored;
    require(stored.open() && stored.write(toByteArray(input)) >= 0 && stored.flush(), "the input is stored");
    const auto file = map::TileFile::open(stored.fileName());
    if (!file)
        return false;
    const map::TileFileInfo& info = (*file)->info();
    require(QRectF(0, 0, 1, 1).contains(info.area), "a file lies within the world");
    for (const int zoom : {0, 3, 19}) {
        const QPointF middle = info.area.center() * (1 << zoom);
        const QImage image =
            (*file)->piece({zoom, static_cast<int>(middle.x()), static_cast<int>(middle.y())}, side).image;
        require(image.isNull() || image.size() == QSize(side, side),
                "a piece has the size that was asked for");
    }
    return map::TileFile::examine(stored.fileName()).has_value();
}

Seeds tileFileSeeds() {
    QTemporaryFile stored;
    require(stored.open(), "a seed is stored");
    test::databaseAt(
        stored.fileName(),
        "PRAGMA page_size = 512;" + test::tileTables +
            "INSERT INTO metadata VALUES ('attribution', '<a>&copy; A</a>'), ('bounds', '0,45,40,60');" +
            test::tileRow("3, 4, 5", test::tileOf(Qt::red)));
    return {toOctets(asOctets(stored.readAll()))};
}

} // namespace
} // namespace wilco::fuzz

WILCO_FUZZ_TARGET(mbtiles, wilco::fuzz::drawTileFile, wilco::fuzz::tileFileSeeds)
