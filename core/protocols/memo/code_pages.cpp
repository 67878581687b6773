#include "core/protocols/memo/code_pages.h"

#include "core/base/text/charsets.h"

namespace wilco::memo {
namespace {

template <typename AnyElement, typename Visit>
void forEightBitStrings(AnyElement& element, const Visit& visit) {
    if (element.type == Type::AsciiString && !text::isUtf8(asText(element.octets)))
        visit(element.octets);
    for (auto* within : {&element.properties, &element.children})
        for (auto& child : *within)
            if (fieldIdOf(child) != FieldId::Attachments)
                forEightBitStrings(child, visit);
}

} // namespace

Result<Noted<Memo>> withStringsInUtf8(const Memo& memo, const std::string& encoding) {
    std::string all;
    forEightBitStrings(memo.element(),
                       [&all](const Octets& octets) { all.append(asText(octets)).append("\n"); });
    if (all.empty())
        return Noted<Memo>{memo};
    const std::string page = encoding.empty() ? WILCO_TRY(text::guessCodePage(all)) : encoding;
    const std::string words = WILCO_TRY(text::toUtf8(all, page));
    Element root = memo.element();
    forEightBitStrings(root, [&page](Octets& octets) {
        octets = stringElement(text::toUtf8(asText(octets), page).value_or("?")).octets;
    });
    return Noted<Memo>{Memo(std::move(root)),
                       encoding.empty() ? Notes{text::guessNote(page, words)} : Notes()};
}

} // namespace wilco::memo
