#pragma once

#include "core/io/files/convert.h"
#include "core/protocols/fax/page.h"

#include <QBuffer>

#include <tiffio.h>

namespace wilco::documents {

/// A TIFF file in memory. libtiff's complaints are kept for the error message, and never printed.
class TiffFile {
public:
    /// For reading.
    explicit TiffFile(const QByteArray& octets) : TiffFile(octets, "rm") {}
    /// For writing.
    TiffFile() : TiffFile({}, "wl") {}
    ~TiffFile();
    Q_DISABLE_COPY_MOVE(TiffFile)

    /// Null if the file could not be opened.
    [[nodiscard]] TIFF* handle() const { return m_tiff; }
    [[nodiscard]] qint64 size() const { return m_buffer.size(); }
    [[nodiscard]] const QString& complaint() const { return m_complaint; }
    [[nodiscard]] Failure failure() const;
    /// The first error or warning since this was last called.
    QString takeRemark() const { return std::exchange(m_remark, {}); }

    template <typename Value>
    [[nodiscard]] Value field(ttag_t tag, Value fallback) const {
        TIFFGetField(m_tiff, tag, &fallback);
        return fallback;
    }

    enum class Packing {
        ClassF,  ///< Group 3 one-dimensional, which every fax program reads.
        Compact, ///< Group 4.
    };

    /// Gray pages have eight bits to the pel, whatever the packing.
    void write(const fax::Page& page, Packing packing, int number, int total);
    QByteArray finish();

    /// What write() noted beside the pels of the present page: its shades, and its rows' states.
    [[nodiscard]] std::optional<fax::Shades> notedShades() const;
    void restoreStates(fax::Page& page) const;

private:
    TiffFile(const QByteArray& octets, const char* mode);
    [[gnu::format(printf, 4, 0)]] static int onError(TIFF*, void* self, const char*, const char* format,
                                                     va_list arguments);
    [[gnu::format(printf, 4, 0)]] static int onWarning(TIFF*, void* self, const char*, const char* format,
                                                       va_list arguments);
    [[nodiscard]] QByteArray noted(const QByteArray& key) const;

    QBuffer m_buffer;
    QString m_complaint;
    mutable QString m_remark;
    TIFF* m_tiff = nullptr;
};

} // namespace wilco::documents
