#pragma once

#include "core/io/files/convert.h"
#include "core/protocols/fax/page.h"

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
    /// QImage::Format_Grayscale8, or Format_RGB32 if it has colour.
    QImage image;
    /// Empty if the input does not say.
    std::optional<fax::Dpi> dpi;
    /// It holds nothing but black and white.
    bool bilevel = false;
    /// What the user should know about how it was read.
    QStringList notes;
    /// What is missing from it, if anything is. Such a page is sent only if the user insists.
    QString loss;
    /// It was drawn or scanned here, so its resolution is no guess, whatever size that gives.
    bool trueToSize = false;

    static Picture of(const fax::Page& page);
    /// Applies an orientation of EXIF or TIFF.
    void orient(QImageIOHandler::Transformations transformation);
};

/// An input, kept as compact as it came. Any thread may read its pages.
class Source {
public:
    virtual ~Source() = default;

    [[nodiscard]] virtual int pageCount() const { return 1; }
    /// What the user should know about the file as a whole.
    [[nodiscard]] virtual QStringList notes() const { return {}; }
    /// A page that is drawn, or is far finer than needed, comes at about `dpi`.
    [[nodiscard]] virtual Result<Picture> read(int index, double dpi) const = 0;
};

using SourcePointer = std::shared_ptr<const Source>;

/// How to read what a file's content leaves open.
struct Reading {
    /// Take RTF, HTML, SVG and the like as plain text. Otherwise SVG is drawn, and the others fail with
    /// ErrorCode::Refused.
    bool markupAsText = false;
    /// Of text files; if empty, it is guessed.
    std::string encoding;
};

/// Tells PDF, TIFF, JPEG, PNG, other common images and text apart by their content.
Result<SourcePointer> openSource(const QByteArray& octets, const Reading& reading = {});
/// Errors name the file.
Result<SourcePointer> openFile(const QString& path, const Reading& reading = {});

/// What openSource() reads, as a list for a sentence.
QString readableFormats();

/// An image of any format as a Picture. What is transparent becomes white, or gray if white would hide marks.
Picture opaquePicture(QImage image);

/// For a scan, or an image from the clipboard.
SourcePointer pictureSource(const Picture& picture);
Result<SourcePointer> textSource(QString text, const QStringList& notes = {});
Result<SourcePointer> tiffSource(const QByteArray& octets);

/// Refuse what is past the limits above.
Result<> checkSize(qint64 width, qint64 height);
Result<> checkPageCount(qint64 pages);

} // namespace wilco::documents
