#include "core/documents/raster.h"
#include "core/documents/source.h"
#include "core/documents/wording.h"

#include <poppler-qt6.h>

#include <cmath>
#include <mutex>

namespace wilco::documents {
namespace {

/// A poster is drawn no finer than this, since it will be shrunk to the paper anyway.
constexpr double maxRenderedPels = 40e6;
constexpr double pointsPerInch = 72;

class PdfSource : public Source {
public:
    explicit PdfSource(std::unique_ptr<Poppler::Document> document)
        : m_document(std::move(document)), m_pageCount(m_document->numPages()) {
        // Only text is smoothed: a smoothed hairline is too pale to survive a threshold.
        m_document->setRenderHint(Poppler::Document::TextAntialiasing);
        m_document->setRenderHint(Poppler::Document::ThinLineSolid);
    }

    [[nodiscard]] int pageCount() const override { return m_pageCount; }

    [[nodiscard]] Result<Picture> read(int index, double dpi) const override {
        const std::scoped_lock lock(m_mutex);
        const std::unique_ptr<Poppler::Page> page = m_document->page(index);
        const QSizeF inches = page ? page->pageSizeF() / pointsPerInch : QSizeF();
        QImage image;
        if (!inches.isEmpty()) {
            dpi = std::min(dpi, std::sqrt(maxRenderedPels / (inches.width() * inches.height())));
            image = page->renderToImage(dpi, dpi);
        }
        if (image.width() < 2 || image.height() < 2)
            return failWith(ErrorCode::Malformed, Wording::tr("This page of the PDF file is damaged."));
        return Picture{toGray(image), fax::Dpi{dpi, dpi}};
    }

private:
    std::unique_ptr<Poppler::Document> m_document;
    int m_pageCount;
    mutable std::mutex m_mutex;
};

} // namespace

Result<SourcePointer> pdfSource(const QByteArray& octets) {
    static std::once_flag silenced;
    std::call_once(silenced,
                   [] { Poppler::setDebugErrorFunction([](const QString&, const QVariant&) {}, {}); });
    std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(octets);
    if (!document)
        return failWith(ErrorCode::Malformed, Wording::tr("This PDF file is damaged or cut short."));
    if (document->isLocked())
        return failWith(ErrorCode::Unsupported,
                        Wording::tr("This PDF file needs a password. Save or print a copy without one."));
    WILCO_TRY(checkPageCount(document->numPages()));
    return std::make_shared<PdfSource>(std::move(document));
}

} // namespace wilco::documents
