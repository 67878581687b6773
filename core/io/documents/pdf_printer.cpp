#include "core/io/documents/pdf_printer.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

#include <Annot.h>
#include <GfxFont.h>
#include <GfxState.h>
#include <GlobalParams.h>
#include <PDFDoc.h>
#include <SplashOutputDev.h>
#include <splash/SplashBitmap.h>
#include <splash/SplashFont.h>
#include <splash/SplashPath.h>

#include <set>

namespace wilco::documents {
namespace {

thread_local PdfComplaints* listener = nullptr;

/// Poppler calls these errors too, but they concern nothing that is drawn, or it draws all the same.
bool isHarmless(const QString& message) {
    static const QStringList harmless{u"destination"_qs,
                                      u"annotation action"_qs,
                                      u"Bad bounding box in Type 3"_qs,
                                      u"ToUnicode"_qs,
                                      u"Restoring state when no valid"_qs,
                                      u"Mismatched EMC"_qs,
                                      u"Marked Content"_qs,
                                      u"Too many ("_qs,
                                      u"No current point in closepath"_qs,
                                      u"Missing 'endstream'"_qs,
                                      u"Bad 'Length'"_qs,
                                      u"ICC"_qs,
                                      u"Can't create transform"_qs,
                                      u"Can't create Lab transform"_qs,
                                      u"xref num"_qs,
                                      u"Invalid Font Weight"_qs,
                                      u"Unknown font tag"_qs,
                                      u"Dictionary key must be a name"_qs};
    // A font that is really missing is followed by "No font in show".
    return std::ranges::any_of(harmless, [&](const QString& part) { return message.contains(part); });
}

void hearPoppler(ErrorCategory category, Goffset, const char* text) {
    constexpr qsizetype longestMessage = 160;
    if (!listener)
        return;
    const QString message = QString::fromLatin1(text).left(longestMessage).simplified();
    QString& kept = category == errSyntaxWarning || isHarmless(message) ? listener->warning : listener->error;
    if (kept.isEmpty())
        kept = message;
}

/// Also finds the two losses about which Poppler is silent: a letter that the stand-in for a font lacks,
/// and damage within a JPEG image.
class CheckingDevice : public SplashOutputDev {
public:
    // Only text is smoothed: a smoothed hairline is too pale to survive a threshold.
    explicit CheckingDevice(SplashColorPtr paper)
        : SplashOutputDev(splashModeXBGR8, 4, false, paper, true, splashThinLineSolid) {
        setFontAntialias(true);
        setVectorAntialias(false);
        setFreeTypeHinting(false, false);
    }

    [[nodiscard]] const QString& loss() const { return m_loss; }

    void drawChar(GfxState* state, double x, double y, double dx, double dy, double originX, double originY,
                  CharCode code, int octets, const Unicode* letters, int count) override {
        SplashOutputDev::drawChar(state, x, y, dx, dy, originX, originY, code, octets, letters, count);
        constexpr int invisible = 3;
        const auto& face = state->getFont();
        Ref file{};
        if (!m_loss.isEmpty() || !face || face->getEmbeddedFontID(&file) ||
            (state->getRender() & 3) == invisible || count < 1 || !isInked(letters[0]) ||
            !m_checked.insert({face->getID()->num, code}).second || hasGlyph(code))
            return;
        const char32_t letter = letters[0];
        m_loss =
            DocumentText::tr("Its font %1 is not in the file, and no installed font can stand in for \"%2\".")
                .arg(QString::fromStdString(face->getName().value_or("?")), QString::fromUcs4(&letter, 1));
    }

    void drawImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                   GfxImageColorMap* colours, bool interpolate, const int* maskColours,
                   bool isInline) override {
        SplashOutputDev::drawImage(state, ref, stream, width, height, colours, interpolate, maskColours,
                                   isInline);
        if (!isInline)
            checkImage(ref, stream);
    }

    void drawMaskedImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                         GfxImageColorMap* colours, bool interpolate, Stream* mask, int maskWidth,
                         int maskHeight, bool maskInverted, bool maskInterpolate) override {
        SplashOutputDev::drawMaskedImage(state, ref, stream, width, height, colours, interpolate, mask,
                                         maskWidth, maskHeight, maskInverted, maskInterpolate);
        checkImage(ref, stream);
    }

    void drawSoftMaskedImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                             GfxImageColorMap* colours, bool interpolate, Stream* mask, int maskWidth,
                             int maskHeight, GfxImageColorMap* maskColours, bool maskInterpolate) override {
        SplashOutputDev::drawSoftMaskedImage(state, ref, stream, width, height, colours, interpolate, mask,
                                             maskWidth, maskHeight, maskColours, maskInterpolate);
        checkImage(ref, stream);
    }

private:
    static bool isInked(char32_t letter) {
        return QChar::isPrint(letter) && !QChar::isSpace(letter) && letter != QChar::ReplacementCharacter;
    }

    /// What a font lacks is drawn as code 0 is: as nothing, or as a box.
    bool hasGlyph(CharCode code) {
        SplashFont* const drawing = getCurrentFont();
        if (!drawing)
            return false;
        const auto outlineOf = [drawing](CharCode of) {
            const std::unique_ptr<SplashPath> path(drawing->getGlyphPath(static_cast<int>(of)));
            QList<QPointF> points(path ? path->getLength() : 0);
            unsigned char flags = 0;
            for (int index = 0; QPointF & point : points)
                path->getPoint(index++, &point.rx(), &point.ry(), &flags);
            return points;
        };
        const QList<QPointF> outline = outlineOf(code);
        return !outline.isEmpty() && (code == 0 || outline != outlineOf(0));
    }

    void checkImage(const Object* ref, Stream* stream) {
        constexpr qsizetype longestJpeg = qsizetype{256} << 20;
        if (!m_loss.isEmpty() || stream->getKind() != strDCT ||
            (ref && ref->isRef() && !m_checked.insert({ref->getRefNum(), 0}).second))
            return;
        Stream* const coded = stream->getNextStream();
        QByteArray jpeg;
        coded->reset();
        for (int octet = coded->getChar(); octet != EOF && jpeg.size() < longestJpeg;
             octet = coded->getChar())
            jpeg += static_cast<char>(octet);
        coded->close();
        if (const QString damage = jpegDamage(jpeg.mid(std::max<qsizetype>(0, jpeg.indexOf("\xFF\xD8"))));
            !damage.isEmpty())
            m_loss = DocumentText::tr("A picture on it is damaged (%1).").arg(damage);
    }

    QString m_loss;
    /// By the number of the font or the image, and the code of the letter.
    std::set<std::pair<int, CharCode>> m_checked;
};

/// The length of the page's unit in points (ISO 32000, table 30). Poppler takes it for 1.
double userUnitOf(PDFDoc& document, Page& page) {
    const Object entries = document.getXRef()->fetch(page.getRef());
    const Object unit = entries.isDict() ? entries.dictLookup("UserUnit") : Object();
    return unit.isNum() && unit.getNum() > 0 ? unit.getNum() : 1;
}

/// What a reader sees of the page on a screen, but not on paper.
QStringList notesOnAnnotations(Page& page) {
    int unprinted = 0;
    int comments = 0;
    for (const auto& annotation : page.getAnnots()->getAnnots()) {
        const Annot::AnnotSubtype type = annotation->getType();
        if (type == Annot::typeLink || type == Annot::typePopup ||
            (annotation->getFlags() & (Annot::flagHidden | Annot::flagNoView)) != 0)
            continue;
        if (type == Annot::typeText || type == Annot::typeFileAttachment)
            ++comments;
        else if ((annotation->getFlags() & Annot::flagPrint) == 0)
            ++unprinted;
    }
    QStringList notes;
    if (unprinted > 0)
        notes << DocumentText::tr("Annotations or form fields that are not for printing were left out: %1.")
                     .arg(unprinted);
    if (comments > 0)
        notes << DocumentText::tr(
                     "The content of sticky notes and attached files was left out. Number on this page: %1.")
                     .arg(comments);
    return notes;
}

} // namespace

PdfComplaints::PdfComplaints() {
    // Never destroyed: a page may still be drawn while the program ends.
    [[maybe_unused]] static const auto* const started = new GlobalParamsIniter(hearPoppler);
    listener = this;
}

PdfComplaints::~PdfComplaints() {
    listener = nullptr;
}

Result<Picture> printPdfPage(PDFDoc& document, int number, double dpi) {
    constexpr double pointsPerInch = 72;
    const PdfComplaints complaints;
    const auto damaged = [&] {
        return failWith(
            ErrorCode::Malformed,
            DocumentText::tr("This page of the PDF file is damaged (%1).")
                .arg(complaints.error.isEmpty() ? DocumentText::tr("it has no size") : complaints.error));
    };
    Page* const page = document.getPage(number);
    if (!page)
        return damaged();
    const double unit = userUnitOf(document, *page);
    const QSizeF inches = QSizeF(page->getCropWidth(), page->getCropHeight()) * unit / pointsPerInch;
    if (inches.isEmpty() || !qIsFinite(inches.width() * inches.height()))
        return damaged();
    dpi = boundedDpi(inches, dpi);

    SplashColor paper{0xFF, 0xFF, 0xFF, 0xFF};
    CheckingDevice device(paper);
    device.startDoc(&document);
    document.displayPage(&device, number, dpi * unit, dpi * unit, 0, false, true, true);
    SplashBitmap* const bitmap = device.getBitmap();
    if (!bitmap || bitmap->getWidth() < 2 || bitmap->getHeight() < 2 || !bitmap->convertToXBGR())
        return damaged();
    const QImage view(bitmap->getDataPtr(), bitmap->getWidth(), bitmap->getHeight(), bitmap->getRowSize(),
                      QImage::Format_RGB32);
    Picture picture = WILCO_TRY(uprightPicture(view, {fax::Dpi{dpi, dpi}}));
    if (picture.image.constBits() == view.constBits())
        picture.image = view.copy();
    picture.trueToSize = true;
    picture.notes = notesOnAnnotations(*page);
    picture.loss = complaints.error.isEmpty()
                       ? device.loss()
                       : DocumentText::tr("Part of it could not be drawn (%1).").arg(complaints.error);
    if (picture.loss.isEmpty() && !complaints.warning.isEmpty())
        picture.notes
            << DocumentText::tr("The file has a flaw (%1). Check the page.").arg(complaints.warning);
    return picture;
}

} // namespace wilco::documents
