#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

#include <libheif/heif.h>

#include <mutex>

namespace wilco::documents {
namespace {

template <typename Thing>
using HeifPointer = std::unique_ptr<Thing, void (*)(const Thing*)>;
using HeifContext = std::shared_ptr<heif_context>;

Result<> checkHeif(const heif_error& error) {
    if (error.code == heif_error_Ok)
        return {};
    const QString cause = QString::fromUtf8(error.message).simplified();
    if (error.code == heif_error_Unsupported_feature || error.code == heif_error_Unsupported_filetype)
        return failWith(
            ErrorCode::Unsupported,
            DocumentText::tr("This HEIF image cannot be decoded (%1). Save it as JPEG.").arg(cause));
    return damagedImage("HEIF", cause);
}

std::optional<fax::Dpi> heifResolution(const heif_image_handle* handle) {
    // The block opens with the offset of its TIFF header.
    constexpr qsizetype offsetOctets = 4;
    heif_item_id id = 0;
    if (heif_image_handle_get_list_of_metadata_block_IDs(handle, "Exif", &id, 1) < 1)
        return std::nullopt;
    QByteArray exif(static_cast<qsizetype>(heif_image_handle_get_metadata_size(handle, id)), '\0');
    PictureTags tags;
    if (exif.size() > offsetOctets &&
        heif_image_handle_get_metadata(handle, id, exif.data()).code == heif_error_Ok)
        tags.takeExif(exif.mid(offsetOctets));
    return tags.dpi;
}

class HeifSource : public Source {
public:
    /// `context` reads from `octets`.
    HeifSource(QByteArray octets, HeifContext context, std::vector<heif_item_id> images)
        : m_octets(std::move(octets)), m_context(std::move(context)), m_images(std::move(images)) {}

    [[nodiscard]] int pageCount() const override { return static_cast<int>(m_images.size()); }

    [[nodiscard]] Result<Picture> read(int index, double) const override {
        const std::scoped_lock lock(m_mutex);
        heif_image_handle* found = nullptr;
        WILCO_TRY(checkHeif(heif_context_get_image_handle(m_context.get(), m_images[index], &found)));
        const HeifPointer<heif_image_handle> handle(found, heif_image_handle_release);
        WILCO_TRY(checkSize(heif_image_handle_get_width(found), heif_image_handle_get_height(found)));

        const std::unique_ptr<heif_decoding_options, void (*)(heif_decoding_options*)> options(
            heif_decoding_options_alloc(), heif_decoding_options_free);
        options->convert_hdr_to_8bit = 1;
        heif_image* decoded = nullptr;
        WILCO_TRY(checkHeif(heif_decode_image(found, &decoded, heif_colorspace_RGB,
                                              heif_chroma_interleaved_RGBA, options.get())));
        const HeifPointer<heif_image> image(decoded, heif_image_release);
        int stride = 0;
        const std::uint8_t* pels = heif_image_get_plane_readonly(decoded, heif_channel_interleaved, &stride);
        const QImage view(pels, heif_image_get_width(decoded, heif_channel_interleaved),
                          heif_image_get_height(decoded, heif_channel_interleaved), stride,
                          QImage::Format_RGBA8888);
        // libheif has turned it already; EXIF's orientation only repeats that.
        Picture picture = WILCO_TRY(uprightPicture(view.copy(), {heifResolution(found)}));
        if (heif_error warning{}; heif_image_get_decoding_warnings(decoded, 0, &warning, 1) > 0)
            picture.notes << DocumentText::tr("The file has a flaw (%1). Check the page.")
                                 .arg(QString::fromUtf8(warning.message));
        return picture;
    }

private:
    QByteArray m_octets;
    HeifContext m_context;
    std::vector<heif_item_id> m_images;
    mutable std::mutex m_mutex;
};

} // namespace

bool isHeif(const QByteArray& octets) {
    static const QByteArrayList brands{"heic", "heix", "heim", "heis", "hevc",
                                       "mif1", "msf1", "avif", "avis"};
    return octets.mid(4, 4) == "ftyp" && brands.contains(octets.mid(8, 4));
}

Result<SourcePointer> heifSource(const QByteArray& octets) {
    constexpr int longestSide = 20'000;
    static const heif_error started = heif_init(nullptr);
    WILCO_TRY(checkHeif(started));
    const HeifContext context(heif_context_alloc(), heif_context_free);
    // A tile or a grid can be larger than the size that the image states.
    heif_context_set_maximum_image_size_limit(context.get(), longestSide);
    WILCO_TRY(checkHeif(heif_context_read_from_memory_without_copy(context.get(), octets.constData(),
                                                                   octets.size(), nullptr)));
    const int count = heif_context_get_number_of_top_level_images(context.get());
    WILCO_TRY(checkPageCount(count));
    std::vector<heif_item_id> images(count);
    heif_context_get_list_of_top_level_image_IDs(context.get(), images.data(), count);
    return std::make_shared<HeifSource>(octets, context, std::move(images));
}

} // namespace wilco::documents
