#pragma once

#include "core/io/documents/parts.h"
#include "core/io/documents/prepare.h"
#include "core/io/files/files.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QTemporaryDir>

/// Input files, made by other programs where there is one.
namespace wilco::test {

inline constexpr fax::Mode highMode{.resolution = fax::Resolution::High};

inline QByteArray outputOf(const QString& program, const QString& arguments, const QByteArray& input = {}) {
    const Finished finished = runProgram(program, arguments.split(u' ', Qt::SkipEmptyParts), input);
    if (finished.status != 0)
        qFatal("%s failed: %s", qPrintable(program), finished.err.constData());
    return finished.out;
}

class Folder {
public:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    QString save(const QString& name, const QByteArray& octets) const {
        must(writeFile(path(name), asOctets(octets)));
        return path(name);
    }

    /// The files as one, through libtiff's tiffcp.
    [[nodiscard]] QByteArray tiffcp(const QString& flags, const QByteArrayList& files) const {
        QStringList paths;
        for (const QByteArray& file : files)
            paths << save(u"in%1.tif"_qs.arg(paths.size()), file);
        outputOf(u"tiffcp"_qs, flags + u' ' + paths.join(u' ') + u' ' + path(u"out.tif"_qs));
        return must(readFile(path(u"out.tif"_qs)));
    }

    /// netpbm's writer needs a file that it can seek in.
    [[nodiscard]] QByteArray tiffOf(const QByteArray& pnm, const QString& flags) const {
        QFile::remove(path(u"pnm.tif"_qs));
        outputOf(u"pamtotiff"_qs, flags + u" -output="_qs + path(u"pnm.tif"_qs), pnm);
        return must(readFile(path(u"pnm.tif"_qs)));
    }

private:
    QTemporaryDir m_folder;
};

inline QByteArray encoded(const QImage& image, const char* format) {
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

/// A little-endian TIFF of one strip, whose tags are each one LONG.
inline QByteArray rawTiff(std::map<quint16, quint32> tags, const QByteArray& strip) {
    tags.insert({{258, 1}, {262, 0}, {273, 8}, {279, strip.size()}});
    QByteArray file;
    QDataStream out(&file, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint32{0x002A4949} << static_cast<quint32>(8 + strip.size());
    out.writeRawData(strip.constData(), static_cast<int>(strip.size()));
    out << static_cast<quint16>(tags.size());
    for (const auto& [tag, value] : tags)
        out << tag << quint16{4} << quint32{1} << value;
    out << quint32{0};
    return file;
}

inline Result<documents::PreparedPage> prepared(const QByteArray& file,
                                                const documents::Style& style = {highMode},
                                                const documents::Edit& edit = {}, int index = 0) {
    return documents::preparePage(*WILCO_TRY(documents::openSource(file)), index, edit, style);
}

/// The mean level about a point, given in fractions of the page.
inline int levelAt(const fax::Page& page, double x, double y) {
    const QImage small = documents::thumbnail(page, {64, 64});
    return qGray(small.pixel(static_cast<int>(x * small.width()), static_cast<int>(y * small.height())));
}

} // namespace wilco::test
