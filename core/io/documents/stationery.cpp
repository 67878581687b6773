#include "core/io/documents/stationery.h"

#include "core/io/documents/canvas.h"
#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"

namespace wilco::documents {

Result<Picture> drawCover(const Cover& cover, int pages, double dpi) {
    constexpr int left = 200;
    constexpr int right = Canvas::a4Width - left;
    constexpr int values = 620;
    constexpr int foot = 120;
    constexpr qsizetype moreThanFits = 8000;
    Canvas canvas({Canvas::a4Width, Canvas::a4Length}, dpi);
    canvas.setFont(110, true);
    canvas.write({left, 140, right - left, 150}, DocumentText::tr("FACSIMILE"));
    canvas.rule(290, left, right, 10);

    const QDateTime time = cover.time.isValid() ? cover.time.toUTC() : QDateTime::currentDateTimeUtc();
    const QList<std::pair<QString, QString>> rows{
        {DocumentText::tr("To"), cover.to},
        {DocumentText::tr("From"), cover.from},
        {DocumentText::tr("Precedence"), toQString(cover.precedence).toUpper().replace(u'-', u' ')},
        {DocumentText::tr("Date and time"), QLocale::c().toString(time, u"ddHHmm'Z' MMM yyyy").toUpper()},
        {DocumentText::tr("Pages"), DocumentText::tr("%1, with this one").arg(pages)},
        {DocumentText::tr("Subject"), cover.subject},
        {DocumentText::tr("Remarks"), cover.remarks}};
    int y = 340;
    for (const auto& [label, value] : rows) {
        if (value.trimmed().isEmpty())
            continue;
        canvas.setFont(42, true);
        canvas.write({left, y + 4, values - left, 120}, label);
        canvas.setFont(46);
        y += canvas.write({values, y, right - values, Canvas::a4Length}, value.left(moreThanFits)) + 28;
        canvas.rule(y, left, right, 3);
        y += 32;
    }
    if (y + foot > Canvas::a4Length)
        return failWith(
            ErrorCode::TooLarge,
            DocumentText::tr("The cover sheet's text does not fit on one page. Send it as a text file."));
    return canvas.finish(y + foot);
}

QString markingOf(Classification classification) {
    return toQString(classification).toUpper().replace(u'-', u' ');
}

fax::Page markingBand(const QString& marking, const fax::Mode& mode) {
    constexpr int height = 100;
    constexpr int largest = 56;
    const QRect area(0, 0, qRound(mode.blankPage().widthMm() * 10), height);
    Canvas canvas(area.size(), mode.dpi().x);
    canvas.setFont(largest, true);
    const QString text = marking.simplified();
    const int natural = std::max(1, canvas.painter().fontMetrics().horizontalAdvance(text));
    canvas.setFont(std::clamp(largest * (area.width() - 2 * height) / natural, 1, largest), true);
    canvas.write(area, text, Qt::AlignCenter);

    fax::Page band = mode.blankPage(2 * qRound(height / 20.0 / fax::mmPerInch * mode.dpi().y));
    screen(scaledGray(canvas.finish(height).image, {band.width(), band.height()}), Screening::Strokes, 0,
           band);
    return band;
}

} // namespace wilco::documents
