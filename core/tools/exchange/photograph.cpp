#include "core/tools/exchange/photograph.h"

#include "core/station/context/station_text.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>

namespace wilco::exchange {
namespace {

constexpr int jpegQuality = 70;

Result<QImage> uprightPicture(const Part& file) {
    QBuffer buffer;
    buffer.setData(file.octets);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QImage read = isPhotograph(file) ? reader.read() : QImage();
    if (read.isNull())
        return failWith(
            ErrorCode::Unsupported,
            station::StationText::tr("%1 is not a JPEG, PNG, WebP or BMP picture that can be read.")
                .arg(file.name));
    QImage opaque(read.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), read);
    return opaque;
}

ShrunkPhotograph shrunk(const QString& name, const QImage& picture, int longestSide) {
    const QSize most = QSize(longestSide, longestSide).boundedTo(picture.size());
    QBuffer jpeg;
    picture
        .scaled(picture.size().scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                Qt::SmoothTransformation)
        .save(&jpeg, "JPEG", jpegQuality);
    return {{QFileInfo(name).completeBaseName() + u".jpg"_qs, jpeg.data()}, QImage::fromData(jpeg.data())};
}

} // namespace

bool isPhotograph(const Part& file) {
    const QByteArray& octets = file.octets;
    return octets.startsWith("\xFF\xD8\xFF") || octets.startsWith("\x89PNG") || octets.mid(8, 4) == "WEBP" ||
           (octets.startsWith("BM") && octets.mid(6, 4) == QByteArray(4, '\0'));
}

Result<ShrunkPhotograph> shrinkPhotograph(const Part& file, int longestSide) {
    return shrunk(file.name, WILCO_TRY(uprightPicture(file)), longestSide);
}

QList<ShrunkPhotograph> smallerPhotographs(const Part& file) {
    QList<ShrunkPhotograph> sizes;
    const Result<QImage> picture = uprightPicture(file);
    for (const int side : {1920, 1280, 640, 320}) {
        if (!picture)
            break;
        ShrunkPhotograph next = shrunk(file.name, *picture, side);
        if (next.file.octets.size() < (sizes.isEmpty() ? file : sizes.last().file).octets.size())
            sizes.append(std::move(next));
    }
    return sizes;
}

} // namespace wilco::exchange
