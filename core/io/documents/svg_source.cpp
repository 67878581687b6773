// GLib has a member named `signals`, so it comes before Qt.
#include <librsvg/rsvg.h>
// clang-format off
#include "core/io/documents/readers.h"
// clang-format on
#include "core/io/documents/document_text.h"

#include <QXmlStreamReader>
#include <QtMath>

/// Qt's own renderer misplaces the text of most drawings, and opens any file that one names.
namespace wilco::documents {
namespace {

constexpr double cssPelsPerInch = 96;

using SvgHandle = std::unique_ptr<RsvgHandle, void (*)(void*)>;

Failure svgFailure(GError* error) {
    const QString cause = error ? QString::fromUtf8(error->message).simplified() : QString();
    g_clear_error(&error);
    return damagedImage("SVG", cause);
}

/// With no address of its own, a drawing can load nothing but the data within it.
Result<SvgHandle> parseSvg(const QByteArray& octets) {
    GError* error = nullptr;
    SvgHandle handle(rsvg_handle_new_from_data(asOctets(octets).data(), octets.size(), &error),
                     g_object_unref);
    if (!handle)
        return svgFailure(error);
    rsvg_handle_set_dpi(handle.get(), cssPelsPerInch);
    return handle;
}

/// The size that the drawing states, or else its shape at the width of a page.
QSizeF inchesOf(RsvgHandle* handle) {
    constexpr QSizeF a4(8.27, 11.69);
    if (QSizeF pels; rsvg_handle_get_intrinsic_size_in_pixels(handle, &pels.rwidth(), &pels.rheight()) != 0)
        return pels / cssPelsPerInch;
    gboolean hasBox = 0;
    RsvgRectangle box{};
    rsvg_handle_get_intrinsic_dimensions(handle, nullptr, nullptr, nullptr, nullptr, &hasBox, &box);
    if (hasBox != 0 && box.width > 0)
        return {a4.width(), a4.width() * box.height / box.width};
    // Its units are then pixels, and it reaches as far as it draws.
    const RsvgRectangle page{0, 0, a4.width() * cssPelsPerInch, a4.height() * cssPelsPerInch};
    rsvg_handle_get_geometry_for_layer(handle, nullptr, &page, &box, nullptr, nullptr);
    return (QSizeF(box.x + box.width + 1, box.y + box.height + 1) / cssPelsPerInch)
        .expandedTo({a4.width(), 1});
}

/// librsvg passes over these without a word.
QString svgLoss(const QByteArray& octets) {
    QXmlStreamReader xml(octets);
    QStringList open;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            open.removeLast();
        if (!xml.isStartElement())
            continue;
        const QString name = xml.name().toString();
        const bool hasFallback = open.contains(u"switch");
        open << name;
        if (name == u"script" || name == u"flowPara" || name == u"textPath" ||
            (name == u"foreignObject" && !hasFallback))
            return DocumentText::tr("Its element <%1> cannot be drawn.").arg(name);
        if (name != u"image" && name != u"use")
            continue;
        for (const QXmlStreamAttribute& attribute : xml.attributes())
            if (const QStringView target = attribute.value().trimmed();
                attribute.name() == u"href" && !target.startsWith(u'#') && !target.startsWith(u"data:"))
                return DocumentText::tr("It shows another file, \"%1\", which is not opened.")
                    .arg(target.left(80));
    }
    return {};
}

class SvgSource : public Source {
public:
    explicit SvgSource(QByteArray octets) : m_octets(std::move(octets)) {}

    [[nodiscard]] Result<Picture> read(int, double dpi) const override {
        const SvgHandle handle = WILCO_TRY(parseSvg(m_octets));
        const QSizeF inches = inchesOf(handle.get());
        if (inches.isEmpty() || !qIsFinite(inches.width() * inches.height()))
            WILCO_TRY(checkSize(0, 0));
        dpi = boundedDpi(inches, dpi);
        QImage image(qCeil(inches.width() * dpi), qCeil(inches.height() * dpi), QImage::Format_RGB32);
        image.fill(Qt::white);
        cairo_surface_t* surface =
            cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_RGB24, image.width(),
                                                image.height(), static_cast<int>(image.bytesPerLine()));
        cairo_t* canvas = cairo_create(surface);
        cairo_scale(canvas, dpi / cssPelsPerInch, dpi / cssPelsPerInch);
        const RsvgRectangle viewport{0, 0, inches.width() * cssPelsPerInch, inches.height() * cssPelsPerInch};
        GError* error = nullptr;
        const bool drawn = rsvg_handle_render_document(handle.get(), canvas, &viewport, &error) != 0;
        cairo_destroy(canvas);
        cairo_surface_destroy(surface);
        if (!drawn)
            return svgFailure(error);
        Picture picture = WILCO_TRY(uprightPicture(std::move(image), {fax::Dpi{dpi, dpi}}));
        picture.trueToSize = true;
        picture.loss = svgLoss(m_octets);
        return picture;
    }

private:
    QByteArray m_octets;
};

} // namespace

Result<SourcePointer> svgSource(const QByteArray& octets) {
    WILCO_TRY(parseSvg(octets));
    return std::make_shared<SvgSource>(octets);
}

} // namespace wilco::documents
