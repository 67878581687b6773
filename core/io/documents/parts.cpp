#include "core/io/documents/parts.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/prepare.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/tiff_reader.h"
#include "core/protocols/fax/transmitter.h"

namespace wilco::documents {
namespace {

template <typename Enum>
void takeWord(const QJsonValue& value, Enum& target) {
    target = fromName<Enum>(value.toVariant().toString()).value_or(target);
}

Result<fax::Page> presentPage(const TiffFile& file) {
    QStringList notes;
    std::optional<fax::Page> page = WILCO_TRY(readFaxPage(file, notes));
    // Square pels are made by stretching, which absurd resolutions would take past any limit.
    constexpr double mostOblong = 4;
    if (!page || page->dpi().x > mostOblong * page->dpi().y || page->dpi().y > mostOblong * page->dpi().x)
        return failWith(ErrorCode::Unsupported, DocumentText::tr("This TIFF image is not a fax page."));
    return std::move(*page);
}

} // namespace

Part toPart(const fax::Page& page) {
    TiffFile file;
    file.write(page, TiffFile::Packing::Compact, 0, 1);
    return {u"page.tif"_qs,
            file.finish(),
            {{u"width"_qs, page.width()},
             {u"rows"_qs, page.height()},
             {u"shades"_qs, static_cast<int>(page.shades())},
             {u"length_mm"_qs, qRound(page.lengthMm())},
             {u"repaired"_qs, page.count(fax::RowState::Repaired)},
             {u"concealed"_qs, page.count(fax::RowState::Concealed)}}};
}

Result<fax::Page> toPage(const Part& part) {
    const TiffFile file(part.octets);
    return file.handle() ? presentPage(file) : file.failure();
}

Result<QList<Part>> toParts(const QByteArray& tiff) {
    const TiffFile file(tiff);
    QList<Part> parts;
    double pels = 0;
    // Pages may all point at the same strips, and so come out far larger than their file.
    constexpr qsizetype spareOctets = qsizetype{2} * 1024 * 1024;
    qsizetype room = 3 * tiff.size() + spareOctets;
    for (bool more = file.handle() != nullptr; more; more = TIFFReadDirectory(file.handle()) != 0) {
        WILCO_TRY(checkPageCount(parts.size() + 1));
        // A narrow row costs as much as one of 512 pels.
        pels += 1.0 * std::max(file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0), 512U) *
                file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0) *
                file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
        if (pels > static_cast<double>(maxFilePels))
            return failWith(
                ErrorCode::TooLarge,
                DocumentText::tr("Its pages hold more than %1 million pels.").arg(maxFilePels / 1'000'000));
        parts << toPart(WILCO_TRY(presentPage(file)));
        room -= parts.last().octets.size();
        if (room < 0)
            return failWith(ErrorCode::TooLarge,
                            DocumentText::tr("Its pages are far larger than the file itself."));
        if (TIFFLastDirectory(file.handle()) != 0)
            return parts;
    }
    return file.failure();
}

fax::Mode modeOf(const QList<Part>& parts) {
    const TiffFile file(parts.value(0).octets);
    if (!file.handle())
        return {};
    const fax::Page shape(
        static_cast<int>(file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0)),
        {file.field<float>(TIFFTAG_XRESOLUTION, 0), file.field<float>(TIFFTAG_YRESOLUTION, 0)},
        file.notedShades().value_or(fax::Shades::Two));
    for (const auto& resolution : namesOf(fax::Resolution{}))
        for (const auto& paper : namesOf(fax::Paper{}))
            if (const fax::Mode mode{resolution.value, shape.shades(), fax::Coding::Fec, paper.value};
                mode.fits(shape))
                return mode;
    return {fax::Resolution::High, shape.shades()};
}

Result<fax::Page> toPage(const Part& part, const fax::Mode& mode) {
    fax::Page page = WILCO_TRY(toPage(part));
    if (mode.fits(page))
        return page;
    const Content content = page.shades() == fax::Shades::Two ? Content::Text : Content::Photo;
    return WILCO_TRY(preparePage(Picture::of(page), {.quarterTurns = 0}, {.mode = mode, .content = content}))
        .page;
}

QImage toImage(const fax::Page& page) {
    const double dpi = std::max(page.dpi().x, page.dpi().y);
    QImage image = toRaster(page).scaled(qRound(page.width() * dpi / page.dpi().x),
                                         qRound(page.height() * dpi / page.dpi().y));
    image.setDotsPerMeterX(qRound(dpi / fax::mmPerInch * 1000));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QImage thumbnail(const fax::Page& page, QSize bounds) {
    const QSize size = QSizeF(page.widthMm(), page.lengthMm()).scaled(bounds, Qt::KeepAspectRatio).toSize();
    return scaledGray(Picture::of(page).image, size.expandedTo({1, 1}));
}

fax::Document toDocument(const QList<Part>& parts, const fax::Mode& mode) {
    return {static_cast<std::size_t>(parts.size()), mode,
            [parts](std::size_t index, const fax::Mode& agreed) {
                return toPage(parts[static_cast<qsizetype>(index)], agreed);
            }};
}

Result<Duration> airtime(const fax::Page& page, const fax::Mode& mode, int rate, Duration lineTime) {
    const bool appended = mode != mode.standard() || lineTime != fax::standardLineTime;
    std::size_t octets = 0;
    WILCO_TRY(fax::transmit({1, mode, [&](std::size_t, const fax::Mode&) { return page; }},
                            {.rate = rate, .appended = appended, .lineTime = lineTime},
                            [&](OctetView piece) { octets += piece.size(); }));
    return fromSeconds(8.0 * static_cast<double>(octets) / rate);
}

QJsonObject toJson(const fax::Mode& mode) {
    QJsonObject json{{u"resolution"_qs, toQString(mode.resolution)},
                     {u"shades"_qs, static_cast<int>(mode.shades)},
                     {u"coding"_qs, toQString(mode.coding)}};
    if (mode.paper != fax::Paper::Mm215)
        json[u"paper"] = toQString(mode.paper).toInt();
    if (mode.twoDimensional)
        json[u"two_dimensional"] = true;
    return json;
}

fax::Mode modeFromJson(const QJsonObject& details) {
    fax::Mode mode;
    takeWord(details[u"resolution"], mode.resolution);
    takeWord(details[u"shades"], mode.shades);
    takeWord(details[u"coding"], mode.coding);
    takeWord(details[u"paper"], mode.paper);
    mode.twoDimensional = details[u"two_dimensional"].toBool();
    return mode;
}

} // namespace wilco::documents
