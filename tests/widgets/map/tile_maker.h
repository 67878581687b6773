#pragma once

#include <QBuffer>
#include <QImage>
#include <sqlite3.h>

namespace wilco::test {

/// As an SQL literal. The left half is `color`, and so is the right unless `right` is given.
inline QByteArray tileOf(const QColor& color, const char* format = "png", const QColor& right = {}) {
    QImage image(16, 16, QImage::Format_RGB32);
    for (int pixel = 0; pixel < 256; ++pixel)
        image.setPixelColor(pixel % 16, pixel / 16, pixel % 16 >= 8 && right.isValid() ? right : color);
    QBuffer file;
    image.save(&file, format, 100);
    return "x'" + file.data().toHex() + "'";
}

inline const QByteArray tileTables = "CREATE TABLE metadata (name, value);"
                                     "CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);";

inline QByteArray tileRow(const QByteArray& zoomColumnRow, const QByteArray& tile) {
    return "INSERT INTO tiles VALUES (" + zoomColumnRow + ", " + tile + ");";
}

/// Makes a database, or changes one.
inline QString databaseAt(const QString& path, const QByteArray& sql) {
    sqlite3* db = nullptr;
    if (sqlite3_open(path.toUtf8().constData(), &db) != SQLITE_OK ||
        sqlite3_exec(db, ("PRAGMA synchronous = OFF;" + sql).constData(), nullptr, nullptr, nullptr) !=
            SQLITE_OK)
        qFatal("%s", sqlite3_errmsg(db));
    sqlite3_close(db);
    return path;
}

} // namespace wilco::test
