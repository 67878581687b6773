#include "core/io/documents/readers.h"

#include <QRegularExpression>

namespace wilco::documents {

QString markupOf(const QString& text) {
    constexpr qsizetype reach = 64 * 1024;
    // Declarations and comments may stand before the first element.
    const QString xml =
        uR"(^\s*(?:(?><\?.*?\?>|<!--.*?-->|<!DOCTYPE(?!\s+html)[^>\[]*(?:\[.*?\])?\s*>)\s*)*+)"_qs;
    const auto pattern = [](const QString& form) {
        return QRegularExpression(form, QRegularExpression::CaseInsensitiveOption |
                                            QRegularExpression::DotMatchesEverythingOption);
    };
    static const std::vector<std::pair<QString, QRegularExpression>> languages{
        {u"RTF"_qs, pattern(uR"(^\s*\{\\rtf)"_qs)},
        {u"PostScript"_qs, pattern(uR"(^[\s\x04]*%!(?:PS|\s*\n))"_qs)},
        {u"PCL"_qs, pattern(uR"(^\x1B(?:%-12345X|E\x1B))"_qs)},
        {u"SVG"_qs, pattern(xml + uR"(<(?:\w+:)?svg[\s>])"_qs)},
        {u"HTML"_qs,
         pattern(
             xml +
             uR"(<(?:!DOCTYPE\s+html|html[\s>]|(?:head|body|meta|title|style|link|script|div|p|span|table|h[1-6]|[ou]l|pre|font|center|section|article|header|main|a|b|img|br)[\s/>].*(?:</|<br)))"_qs)},
        {u"OpenDocument"_qs, pattern(xml + uR"(<office:document[\s>])"_qs)},
        {u"Office XML"_qs,
         pattern(xml + uR"(<(?:w:wordDocument|w:document|pkg:package|(?:ss:)?Workbook)[\s>])"_qs)},
        {u"MIME"_qs,
         pattern(
             uR"(^(?:From [^\n]*\n)?(?:[\w-]+:[^\n]*\n|[ \t][^\n]+\n)*?Content-(?:Type:\s*(?:multipart/|text/html)|Transfer-Encoding:\s*(?:base64|quoted-printable)))"_qs)},
        {u"XPM"_qs, pattern(uR"(^/\* XPM \*/)"_qs)},
        {u"XBM"_qs, pattern(uR"(^#define \S+_width \d+\s+#define \S+_height )"_qs)}};
    const QString start = text.left(reach);
    for (const auto& [name, form] : languages)
        if (form.match(start).hasMatch())
            return name;
    return {};
}

} // namespace wilco::documents
