#include "core/io/documents/document_text.h"
#include "core/io/documents/pdf_printer.h"
#include "core/io/documents/readers.h"

#include <ErrorCodes.h>
#include <OptionalContent.h>
#include <PDFDoc.h>

#include <mutex>

namespace wilco::documents {
namespace {

class PdfSource : public Source {
public:
    /// `document` reads from `octets`. `notes` are about the whole file.
    PdfSource(QByteArray octets, std::unique_ptr<PDFDoc> document, QStringList notes)
        : m_octets(std::move(octets)), m_document(std::move(document)),
          m_pageCount(m_document->getNumPages()), m_notes(std::move(notes)) {}

    [[nodiscard]] int pageCount() const override { return m_pageCount; }
    [[nodiscard]] QStringList notes() const override { return m_notes; }

    [[nodiscard]] Result<Picture> read(int index, double dpi) const override {
        const std::scoped_lock lock(m_mutex);
        Result<Picture> picture = printPdfPage(*m_document, index + 1, dpi);
        // Poppler keeps a page's annotations, and complains of them only the first time.
        if (picture && !picture->loss.isEmpty())
            m_losses.insert(index, picture->loss);
        if (picture)
            picture->loss = m_losses.value(index);
        return picture;
    }

private:
    QByteArray m_octets;
    std::unique_ptr<PDFDoc> m_document;
    int m_pageCount;
    QStringList m_notes;
    mutable std::mutex m_mutex;
    mutable QHash<int, QString> m_losses;
};

Object entryOf(const Object& dictionary, const char* key) {
    return dictionary.isDict() ? dictionary.dictLookup(key) : Object();
}

/// Switches each layer as the file asks for printing (ISO 32000, 8.11.4.4). Gives how many that hid.
int switchLayersForPrint(PDFDoc& document, const Object& catalog) {
    const Object uses = entryOf(entryOf(entryOf(catalog, "OCProperties"), "D"), "AS");
    auto* const layers = document.getOptContentConfig();
    int hidden = 0;
    for (int use = 0; layers && uses.isArray() && use < uses.arrayGetLength(); ++use) {
        const Object groups = entryOf(uses.arrayGet(use), "OCGs");
        if (!entryOf(uses.arrayGet(use), "Event").isName("Print") || !groups.isArray())
            continue;
        for (int index = 0; index < groups.arrayGetLength(); ++index) {
            const Object& group = groups.arrayGetNF(index);
            OptionalContentGroup* const layer =
                group.isRef() ? layers->findOcgByRef(group.getRef()) : nullptr;
            if (!layer || layer->getPrintState() == OptionalContentGroup::ocUsageUnset)
                continue;
            const bool printed = layer->getPrintState() == OptionalContentGroup::ocUsageOn;
            hidden += !printed && layer->getState() == OptionalContentGroup::On ? 1 : 0;
            layer->setState(printed ? OptionalContentGroup::On : OptionalContentGroup::Off);
        }
    }
    return hidden;
}

/// In these files the pages only ask for another viewer.
Result<> refusePlaceholder(PDFDoc& document, const Object& catalog) {
    const Object form = entryOf(catalog, "AcroForm");
    const Object xfa = entryOf(form, "XFA");
    const Object fields = entryOf(form, "Fields");
    const Object dynamic = entryOf(catalog, "NeedsRendering");
    const bool hasFields = fields.isArray() && fields.arrayGetLength() > 0;
    if ((xfa.isArray() || xfa.isStream()) &&
        ((dynamic.isBool() && dynamic.getBool()) || (!hasFields && document.getNumPages() == 1)))
        return failWith(
            ErrorCode::Unsupported,
            DocumentText::tr("This is an XFA form, whose page is only a placeholder. Open it in a "
                             "program that shows the form, and print it to PDF first."));
    if (entryOf(catalog, "Collection").isDict())
        return failWith(
            ErrorCode::Unsupported,
            DocumentText::tr("This is a PDF portfolio, whose page is only a cover. Open each document "
                             "in it, and print it to PDF first."));
    return {};
}

} // namespace

Result<SourcePointer> pdfSource(const QByteArray& octets) {
    const PdfComplaints complaints;
    auto document =
        std::make_unique<PDFDoc>(new MemStream(octets.constData(), 0, octets.size(), Object(objNull)));
    if (document->getErrorCode() == errEncrypted)
        return failWith(
            ErrorCode::Unsupported,
            DocumentText::tr("This PDF file needs a password. Save or print a copy without one."));
    if (!document->isOk())
        return failWith(ErrorCode::Malformed,
                        DocumentText::tr("This PDF file is damaged or cut short (%1).")
                            .arg(complaints.error.isEmpty() ? complaints.warning : complaints.error));
    const Object catalog = document->getXRef()->getCatalog();
    WILCO_TRY(refusePlaceholder(*document, catalog));
    WILCO_TRY(checkPageCount(document->getNumPages()));

    QStringList notes;
    if (const int hidden = switchLayersForPrint(*document, catalog); hidden > 0)
        notes << DocumentText::tr("Layers that are not for printing were left out: %1.").arg(hidden);
    if (const int attached = document->getCatalog()->numEmbeddedFiles(); attached > 0)
        notes << DocumentText::tr("Files that are attached to it were left out: %1.").arg(attached);
    // An update is appended to the file, so one that is cut short opens as its earlier version.
    if (const qsizetype end = octets.lastIndexOf("%%EOF"); end < 0 || octets.indexOf(" obj", end) > 0)
        notes << DocumentText::tr(
            "The file is cut short, so its last pages or latest changes may be missing.");
    if (!complaints.error.isEmpty() || !complaints.warning.isEmpty())
        notes << DocumentText::tr("The file has a flaw (%1). Check the page.")
                     .arg(complaints.error.isEmpty() ? complaints.warning : complaints.error);
    return std::make_shared<PdfSource>(octets, std::move(document), notes);
}

} // namespace wilco::documents
