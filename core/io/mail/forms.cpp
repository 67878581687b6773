#include "core/io/mail/forms.h"

#include "core/base/text/charsets.h"
#include "core/base/text/scanner.h"
#include "core/protocols/memo/code_pages.h"
#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/memo/json.h"

namespace wilco::mail {

Form formOfName(std::string_view fileName) {
    const std::size_t dot = fileName.rfind('.');
    return dot == std::string_view::npos ? Form::Encoded
                                         : fromName<Form>(fileName.substr(dot + 1)).value_or(Form::Encoded);
}

Result<Noted<memo::Memo>> readMemo(OctetView file, const Choices& choices) {
    const Result<memo::Memo> encoded = memo::Memo::decode(file);
    // A Message begins with "M", as mail may, but has its type within a few octets.
    const OctetView head = file.first(std::min<std::size_t>(file.size(), 8));
    const bool binary = !head.empty() && (head[0] & 0x7FU) == static_cast<unsigned>(memo::Type::Message) &&
                        std::ranges::count(head, memo::standardMessageType) > 0;
    if (encoded || binary || file.empty())
        return memo::withStringsInUtf8(WILCO_TRY(encoded), choices.encoding);
    const auto written = text::readText(file, choices.encoding);
    const auto noted = [&written](memo::Memo memo) {
        return Noted<memo::Memo>{std::move(memo), written->notes};
    };
    const std::string_view words = written ? std::string_view(written->value) : std::string_view();
    if (text::trimmed(words).starts_with('{') || text::trimmed(words).starts_with('/'))
        return memo::Memo::from(WILCO_TRY(memo::elementFromJson(words))).map(noted);
    // Its own reader knows CR CR LF from a blank line.
    if (written && memo::looksLikeJanap(words))
        return memo::fromJanap(memo::isAscii(asText(file)) &&
                                       asText(file).find('\0') == std::string_view::npos
                                   ? asText(file)
                                   : words)
            .map(noted);
    auto mail = fromEml(file, choices);
    if (mail || mail.error().code != ErrorCode::Malformed)
        return mail;
    if (memo::decode(file))
        return Failure(encoded.error());
    if (!written && written.error().position)
        return Failure(written.error());
    return fail(ErrorCode::Malformed, "This is not an encoded memo, JSON, an e-mail file or JANAP-128 text.");
}

Result<Octets> writeMemo(const memo::Memo& memo, Form form, Precedence precedence,
                         Classification classification) {
    const memo::Element& root = memo.element();
    switch (form) {
    case Form::Json: return toOctets(asOctets(toJson(root, checkSyntax(root), checkFields(root)) + "\n"));
    case Form::Eml: return toEml(memo, classification);
    case Form::Janap: return toOctets(asOctets(WILCO_TRY(toJanap(memo, precedence, classification))));
    default: return memo.encode();
    }
}

} // namespace wilco::mail
