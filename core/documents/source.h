#pragma once

#include "core/fax/page.h"
#include "core/files/convert.h"

#include <QImage>
#include <QImageIOHandler>
#include <QStringList>

#include <memory>

namespace wilco::documents {

/// A3 at 600 dpi is 70 million.
inline constexpr qint64 maxPicturePels = 100'000'000;
inline constexpr int maxDocumentPages = 1000;

/// One page of an input, upright, before it is fitted to a mode.
struct Picture {
    /// QImage::Format_Grayscale8.
    QImage image;
    /// Empty if the input does not say.
    std::optional<fax::Dpi> dpi;
    /// It holds nothing but black and white.
    bool bilevel = false;
    /// What the user should know about how it was read.
    QStringList notes;

    static Picture of(const fax::Page& page);
    /// Applies an orientation of EXIF or TIFF.
    void orient(QImageIOHandler::Transformations transformation);
};

/// An input, kept as compact as it came. Any thread may read its pages.
class Source {
public:
    virtual ~Source() = default;

    [[nodiscard]] virtual int pageCount() const { return 1; }
    /// A page that is drawn, or is far finer than needed, comes at about `dpi`.
    [[nodiscard]] virtual Result<Picture> read(int index, double dpi) const = 0;
};

using SourcePointer = std::shared_ptr<const Source>;

/// Tells PDF, TIFF, JPEG, PNG, other common images and text apart by their content.
Result<SourcePointer> openSource(const QByteArray& octets);
/// Errors name the file.
Result<SourcePointer> openFile(const QString& path);

/// For a scan, or an image from the clipboard.
SourcePointer pictureSource(const Picture& picture);
Result<SourcePointer> textSource(QString text, const QStringList& notes = {});

// What openSource() chooses between.
Result<SourcePointer> pdfSource(const QByteArray& octets);
Result<SourcePointer> tiffSource(const QByteArray& octets);
Result<Picture> readJpeg(const QByteArray& octets, double dpi);

/// Refuse what is past the limits above.
Result<> checkSize(qint64 width, qint64 height);
Result<> checkPageCount(qint64 pages);

} // namespace wilco::documents
