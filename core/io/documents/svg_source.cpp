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
        if (name == u"flowPara" || name == u"textPath" || (name == u"foreignObject" && !hasFallback))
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

/// What a drawing leaves to its script, which is never run.
struct SvgScripting {
    bool present = false;
    /// LibreOffice hides every slide until its script shows it.
    struct Slide {
        /// Where the tag that hides it stands in the file.
        qsizetype hiddenAt = 0;
        /// Elements that draw its background and its master page.
        QByteArray backdrop;
    };
    QList<Slide> slides;
};

constexpr QByteArrayView hidingTag(R"(<g visibility="hidden">)");

Result<SvgScripting> scriptingOf(const QByteArray& octets) {
    SvgScripting found;
    for (QXmlStreamReader xml(octets); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        found.present = found.present || xml.name() == u"script";
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto of = [&attributes](const char* name) { return attributes.value(QLatin1String(name)); };
        if (!of("id").startsWith(u"ooo:meta_slide_"))
            continue;
        const auto use = [&of](const QString& prefix, const char* name) {
            return u"<use href=\"#%1%2\"/>"_qs.arg(prefix, of(name).toString().toHtmlEscaped()).toUtf8();
        };
        WILCO_TRY(checkPageCount(found.slides.size() + 1));
        const qsizetype container = octets.indexOf("<g id=\"container-" + of("ooo:slide").toUtf8() + '"');
        SvgScripting::Slide& slide = found.slides.emplaceBack();
        slide.hiddenAt = container > 0 ? octets.lastIndexOf('<', container - 1) : -1;
        if (of("ooo:background-visibility") != u"hidden")
            slide.backdrop +=
                use(u"bg-"_qs, of("ooo:has-custom-background") == u"true" ? "ooo:slide" : "ooo:master");
        if (of("ooo:master-objects-visibility") != u"hidden")
            slide.backdrop += use(u"bo-"_qs, "ooo:master");
    }
    if (!std::ranges::all_of(found.slides, [&octets](const SvgScripting::Slide& slide) {
            return slide.hiddenAt >= 0 && octets.mid(slide.hiddenAt, hidingTag.size()) == hidingTag;
        }))
        found.slides.clear();
    return found;
}

class SvgSource : public Source {
public:
    SvgSource(QByteArray octets, SvgScripting scripting)
        : m_octets(std::move(octets)), m_scripting(std::move(scripting)) {}

    [[nodiscard]] int pageCount() const override {
        return std::max(1, static_cast<int>(m_scripting.slides.size()));
    }

    [[nodiscard]] QStringList notes() const override {
        if (!m_scripting.slides.isEmpty())
            return {DocumentText::tr("The slides' footers, dates and numbers need its script, and were left "
                                     "out. If they matter, export it as PDF.")};
        if (m_scripting.present)
            return {DocumentText::tr("Its script was not run, so anything that this would draw is missing.")};
        return {};
    }

    [[nodiscard]] Result<Picture> read(int index, double dpi) const override {
        QByteArray shown = m_octets;
        if (!m_scripting.slides.isEmpty())
            shown.replace(m_scripting.slides[index].hiddenAt, hidingTag.size(),
                          QByteArray(m_scripting.slides[index].backdrop + "<g>"));
        const SvgHandle handle = WILCO_TRY(parseSvg(shown));
        const QSizeF inches = inchesOf(handle.get());
        if (inches.isEmpty() || !qIsFinite(inches.width() * inches.height()))
            WILCO_TRY(checkSize(0, 0));
        dpi = boundedDpi(inches, dpi);
        QImage image(qCeil(inches.width() * dpi), qCeil(inches.height() * dpi),
                     QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        cairo_surface_t* surface =
            cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_ARGB32, image.width(),
                                                image.height(), static_cast<int>(image.bytesPerLine()));
        cairo_t* canvas = cairo_create(surface);
        const RsvgRectangle viewport{0, 0, inches.width() * cssPelsPerInch, inches.height() * cssPelsPerInch};
        // To the last pel, or a dark background would end in a pale line.
        cairo_scale(canvas, image.width() / viewport.width, image.height() / viewport.height);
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
    SvgScripting m_scripting;
};

} // namespace

Result<SourcePointer> svgSource(const QByteArray& octets) {
    WILCO_TRY(parseSvg(octets));
    return std::make_shared<SvgSource>(octets, WILCO_TRY(scriptingOf(octets)));
}

} // namespace wilco::documents
