#include "core/io/documents/prepare.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/readers.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wilco::documents {
namespace {

/// Sheets up to 15 mm wider than the scan line are accepted as of that size (5.2.2).
constexpr double widthAllowanceMm = 15;
constexpr double narrowestSheetMm = 20;
constexpr double widestSheetMm = 450;
/// 5.2.1.1.
constexpr double lengthTolerance = 1.01;

QSizeF sizeInMm(const Picture& picture) {
    return QSizeF(picture.image.width() / picture.dpi->x, picture.image.height() / picture.dpi->y) *
           fax::mmPerInch;
}

bool hasCredibleSize(const Picture& picture) {
    if (!picture.dpi)
        return false;
    const QSizeF mm = sizeInMm(picture);
    return mm.width() >= narrowestSheetMm &&
           (picture.trueToSize ||
            (!isPlaceholder(*picture.dpi) && std::min(mm.width(), mm.height()) <= widestSheetMm));
}

void turn(Picture& picture, int quarterTurns) {
    using enum QImageIOHandler::Transformation;
    constexpr std::array turns{TransformationNone, TransformationRotate90, TransformationRotate180,
                               TransformationRotate270};
    picture.orient(turns[quarterTurns]);
}

void crop(Picture& picture, const QRectF& fractions) {
    const QRect whole = picture.image.rect();
    const QRect kept =
        QTransform::fromScale(whole.width(), whole.height()).mapRect(fractions).toAlignedRect() & whole;
    if (!kept.isEmpty() && kept != whole)
        picture.image = picture.image.copy(kept);
}

/// Gives a picture of unknown size the resolution at which it fills the paper's width.
void assumeSize(Picture& picture, const fax::Mode& mode, double longestMm) {
    constexpr double mostOblong = 8;
    const double shape =
        picture.dpi ? std::clamp(picture.dpi->y / picture.dpi->x, 1 / mostOblong, mostOblong) : 1;
    const double dpi = std::max(picture.image.width() * mode.dpi().x / mode.width(),
                                picture.image.height() / shape * fax::mmPerInch / longestMm);
    picture.notes << (picture.dpi
                          ? DocumentText::tr(
                                "Its stated resolution of %1 dpi is unlikely to be its true one, so it "
                                "was fitted to the page.")
                                .arg(qRound(picture.dpi->x))
                          : DocumentText::tr("It states no resolution, so it was fitted to the page."));
    picture.dpi = {dpi, dpi * shape};
}

/// The picture's size in the mode's pels.
QSizeF sizeInMode(Picture& picture, const fax::Mode& mode) {
    if (picture.image.width() == mode.width() && fax::alike(*picture.dpi, mode.dpi()))
        return picture.image.size();
    const QSizeF mm = sizeInMm(picture);
    const double paperMm = mode.blankPage().widthMm();
    const double scale = std::min(1.0, paperMm / mm.width());
    if (mm.width() > paperMm + widthAllowanceMm)
        picture.notes << DocumentText::tr("It is %1 mm wide, and was reduced to %2%.")
                             .arg(qRound(mm.width()))
                             .arg(qRound(100 * scale));
    return QSizeF(mm.width() * mode.dpi().x, mm.height() * mode.dpi().y) * scale / fax::mmPerInch;
}

/// Ink is told from its ground on square pels, at no less than the resolution across a standard line.
double drawingDpi(const fax::Mode& mode) {
    return std::max({mode.dpi().x, mode.dpi().y, fax::Mode().dpi().x});
}

/// The picture as ink, at the size that it has on the page.
Ink inkAt(const QImage& image, QSize size, const fax::Mode& mode, int darkening) {
    const double dpi = drawingDpi(mode);
    const QSize square(size.width() * qRound(dpi / mode.dpi().x), size.height() * qRound(dpi / mode.dpi().y));
    // Scaling blurs, so a picture that is nearly right is scaled only once.
    const auto isNear = [](int own, int wanted) { return 10 * own >= 9 * wanted && 10 * own <= 12 * wanted; };
    const bool near = isNear(image.width(), square.width()) && isNear(image.height(), square.height());
    Ink ink = inkOf(near ? image : scaledTo(image, square), dpi, darkening);
    ink.image = scaledGray(ink.image, size);
    return ink;
}

QStringList notesOn(const Ink& ink, int darkening) {
    QStringList notes;
    if (ink.holdsPhotograph)
        notes << DocumentText::tr(
            "A photograph on it is drawn coarsely. If that matters, send the page as a photograph.");
    if (ink.coloursReplaced)
        notes << DocumentText::tr("Its coloured areas became outlines or hatching.");
    if (ink.inksMerged)
        notes << DocumentText::tr("Text, lines or marks of different colours all became black. If the "
                                  "colours mean something, add it in words.");
    if (ink.groundsMerged)
        notes << DocumentText::tr(
            "Areas of different colours all became white. If the colours mean something, add it in words.");
    if (ink.faintMarksLost)
        notes
            << (darkening < maxDarkening
                    ? DocumentText::tr(
                          "Some faint marks were left out. If they matter, make the page darker (--darker).")
                    : DocumentText::tr("Some faint marks were left out. If they matter, send the page in "
                                       "shades of gray."));
    return notes;
}

/// Fills `body` with the picture, `left` pels from its edge and at `size`.
void render(Picture& picture, const Edit& edit, const Style& style, QSize size, int left, fax::Page& body) {
    const int darkening = std::clamp(edit.darkening, -maxDarkening, maxDarkening);
    const auto inTones = [&] { return darkened(scaledGray(toGray(picture.image), size), darkening); };
    if (style.mode.gray() || style.content == Content::Photo) {
        if (picture.image.format() == QImage::Format_RGB32)
            picture.notes << DocumentText::tr(
                "Only brightness is kept, so colours that are equally bright look alike.");
        return screen(inTones(), style.mode.gray() ? Screening::Levels : Screening::Diffusion, left, body);
    }
    const bool bilevel = picture.bilevel || isBilevel(picture.image);
    const Ink ink = bilevel ? Ink{inTones()} : inkAt(picture.image, size, style.mode, darkening);
    screen(size.height() < picture.image.height() ? withRulesGathered(ink.image) : ink.image,
           bilevel ? Screening::Strokes : Screening::Ink, left, body);
    picture.notes << notesOn(ink, darkening);
}

/// The pages that "1-3,7,9-" names, counted from 0.
Result<QList<int>> selectPages(const QString& selection, int count) {
    static const QRegularExpression form(uR"(^\s*(\d{1,6})\s*(-\s*(\d{0,6}))?\s*$)"_qs);
    QList<int> chosen;
    for (const QString& range : (selection.isEmpty() ? u"1-"_qs : selection).split(u',')) {
        const QRegularExpressionMatch match = form.match(range);
        const int first = match.captured(1).toInt();
        const int last = match.captured(2).isEmpty()   ? first
                         : match.captured(3).isEmpty() ? std::max(first, count)
                                                       : match.captured(3).toInt();
        if (!match.hasMatch() || first < 1 || last < first)
            return failWith(
                ErrorCode::Usage,
                DocumentText::tr("\"%1\" does not name pages. Write them as 1-3,7,9-").arg(range));
        if (last > count)
            return failWith(ErrorCode::Invalid,
                            DocumentText::tr("There is no page %1; the last is %2.").arg(last).arg(count));
        WILCO_TRY(checkPageCount(chosen.size() + last - first + 1));
        for (int page = first; page <= last; ++page)
            chosen << page - 1;
    }
    return chosen;
}

} // namespace

Result<PreparedPage> preparePage(Picture picture, const Edit& edit, const Style& style) {
    const fax::Mode& mode = style.mode;
    if (!picture.loss.isEmpty() && !edit.lossAccepted)
        return failWith(ErrorCode::Refused,
                        picture.loss + u' ' + DocumentText::tr("Save or print it as PDF again."));
    if (!picture.loss.isEmpty())
        picture.notes.prepend(picture.loss);
    if (style.marking.size() > maxMarkingLength)
        return failWith(ErrorCode::TooLarge,
                        DocumentText::tr("A marking holds at most %1 characters.").arg(maxMarkingLength));
    const fax::Page band =
        style.marking.trimmed().isEmpty() ? mode.blankPage() : markingBand(style.marking, mode);
    const double widestMm = band.widthMm() + widthAllowanceMm;

    PreparedPage prepared;
    const bool measured = hasCredibleSize(picture);
    const bool landscape =
        measured && sizeInMm(picture).width() > std::max(widestMm, sizeInMm(picture).height());
    if (landscape && !edit.quarterTurns)
        picture.notes << DocumentText::tr("It was turned on its side to fit the paper.");
    prepared.quarterTurns = edit.quarterTurns.value_or(landscape ? 1 : 0) & 3;
    turn(picture, prepared.quarterTurns);
    crop(picture, edit.crop);
    if (edit.inverted)
        picture.image.invertPixels();
    if (!measured)
        assumeSize(picture, mode, fax::maxPageMm - 2 * band.lengthMm());

    const QSizeF exact = sizeInMode(picture, mode);
    const double lengthMm = exact.height() / mode.dpi().y * fax::mmPerInch;
    if (lengthMm > fax::maxPageMm * lengthTolerance)
        return failWith(ErrorCode::TooLarge,
                        DocumentText::tr("It is %1 mm long, past the limit of %2 mm. Crop it or split it.")
                            .arg(lengthMm, 0, 'f', 0)
                            .arg(fax::maxPageMm));
    const QSize size = exact.toSize().expandedTo({1, 1}).boundedTo({mode.width(), INT_MAX});
    const int left = (mode.width() - size.width()) / 2;
    fax::Page body = mode.blankPage(size.height());
    render(picture, edit, style, size, left, body);

    constexpr double mostlyBlack = 0.6;
    prepared.mostlyBlack = style.content == Content::Text && !mode.gray() && darkness(body) > mostlyBlack;
    if (prepared.mostlyBlack)
        picture.notes << DocumentText::tr("It is mostly black. If it is a negative, invert it.");
    if (isBlank(body))
        picture.notes << DocumentText::tr("It is all white.");
    prepared.notes = picture.notes;
    prepared.page = band;
    prepared.page.addRows(body);
    prepared.page.addRows(band);
    prepared.placed = QTransform::fromScale(1.0 / mode.width(), 1.0 / prepared.page.height())
                          .mapRect(QRectF(QPointF(left, band.height()), size));
    return prepared;
}

Result<PreparedPage> preparePage(const Source& source, int index, const Edit& edit, const Style& style) {
    return preparePage(WILCO_TRY(source.read(index, drawingDpi(style.mode))), edit, style);
}

Result<PreparedPage> prepareCover(const Cover& cover, int pages, const Style& style) {
    return preparePage(WILCO_TRY(drawCover(cover, pages, drawingDpi(style.mode))), {},
                       {style.mode, Content::Text, style.marking});
}

int scanningDpi(const Style& style) {
    if (style.mode.resolution > fax::Resolution::High)
        return 400;
    return style.content == Content::Photo ? 300 : 200;
}

Result<Prepared> prepareFiles(const QStringList& paths, const Options& options) {
    struct Sheet {
        SourcePointer source;
        int index;
        QString name;
    };
    WILCO_TRY(fax::validate(options.style.mode));
    Prepared prepared;
    QList<Sheet> sheets;
    for (const QString& path : paths) {
        const SourcePointer source = WILCO_TRY(openFile(path, options.reading));
        for (const QString& note : source->notes())
            prepared.notes << u"%1: %2"_qs.arg(QFileInfo(path).fileName(), note);
        for (int index = 0; index < source->pageCount(); ++index)
            sheets << Sheet{
                source, index,
                DocumentText::tr("%1, page %2").arg(QFileInfo(path).fileName(), QString::number(index + 1))};
    }
    if (sheets.isEmpty() && !options.cover)
        WILCO_TRY(checkPageCount(0));
    const QList<int> chosen = sheets.isEmpty()
                                  ? QList<int>()
                                  : WILCO_TRY(selectPages(options.pages, static_cast<int>(sheets.size())));

    if (options.cover)
        prepared.parts << toPart(
            WILCO_TRY(prepareCover(*options.cover, static_cast<int>(chosen.size()) + 1, options.style)).page);
    for (const int number : chosen) {
        const Sheet& sheet = sheets[number];
        const Result<PreparedPage> page =
            preparePage(*sheet.source, sheet.index, options.edit, options.style);
        if (!page)
            return failAt(page.error().code, number + 1, "{}: {}", sheet.name, page.error().message);
        prepared.parts << toPart(page->page);
        for (const QString& note : page->notes)
            prepared.notes << u"%1: %2"_qs.arg(sheet.name, note);
    }
    return prepared;
}

} // namespace wilco::documents
