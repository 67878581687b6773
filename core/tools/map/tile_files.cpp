#include "core/tools/map/tile_files.h"

#include "core/store/directory.h"
#include "core/tools/map/mbtiles.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace wilco::map {
namespace {

const QString tileFilesKey = u"map-files"_qs;
constexpr qsizetype maxTileFiles = 64;

void storeTileFiles(station::Context& context, const QStringList& paths, const QString& change) {
    store::putSetting(
        context.db(), tileFilesKey,
        QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(paths)).toJson(QJsonDocument::Compact)));
    context.log({.kind = store::LogKind::Settings, .text = change});
}

} // namespace

QStringList tileFiles(station::Context& context) {
    const QString stored = store::storedSettings(context.db()).value(tileFilesKey);
    return QJsonDocument::fromJson(stored.toUtf8()).toVariant().toStringList();
}

Result<> addTileFile(station::Context& context, const TileFileInfo& file) {
    QStringList paths = tileFiles(context);
    paths.removeAll(file.path);
    if (paths.size() >= maxTileFiles)
        return failWith(ErrorCode::TooLarge,
                        TileFile::tr("The map can have %1 files. Remove one first.").arg(maxTileFiles));
    storeTileFiles(context, paths << file.path, TileFile::tr("The map file %1 was added.").arg(file.path));
    return {};
}

Result<QString> removeTileFile(station::Context& context, const QString& name) {
    QStringList paths = tileFiles(context);
    QStringList meant{QFileInfo(name).absoluteFilePath()};
    if (!paths.contains(meant.first())) {
        meant = paths;
        meant.removeIf([&name](const QString& path) { return QFileInfo(path).fileName() != name; });
    }
    if (meant.isEmpty())
        return failWith(ErrorCode::NotFound, TileFile::tr("The map has no file %1.").arg(name));
    if (meant.size() > 1)
        return failWith(ErrorCode::Invalid,
                        TileFile::tr("Several map files have that name. Give one of these paths: %1")
                            .arg(meant.join(u", ")));
    paths.removeAll(meant.first());
    storeTileFiles(context, paths, TileFile::tr("The map file %1 was removed.").arg(meant.first()));
    return meant.first();
}

} // namespace wilco::map
