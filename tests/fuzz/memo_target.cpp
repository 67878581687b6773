#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/memo/json.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

constexpr std::string_view sampleRecord = "RTTUZYUW RUABCDE0010 0330930-UUUU--RUXABYE.\r\r\n"
                                          "ZNR UUUUU\r\r\n"
                                          "R 020830Z FEB 82\r\r\n"
                                          "FM ALPHA\r\r\n"
                                          "TO RUXABYE/BRAVO\r\r\n"
                                          "INFO CHARLIE\r\r\n"
                                          "BT\r\r\n"
                                          "UNCLAS\r\r\n"
                                          "SUBJ BRIDGE\r\r\n"
                                          "HOLD AT THE BRIDGE.\r\r\n"
                                          "BT\r\r\n"
                                          "#0010\r\r\n"
                                          "NNNN";

/// All that a station does with a memo that it is given.
void useMemo(const memo::Memo& given) {
    memo::subjectOf(given);
    memo::realisationOf(given);
    memo::allAttachments(given);
    memo::ancestorsOf(given);
    memo::classificationOf(given);
    std::ignore = given.precedence();
    std::ignore = given.dates(memo::FieldId::PostedDate);
    std::ignore = memo::toJanap(given);
    std::ignore = memo::passOn(given, "BRAVO", "Seen.");
    for (const memo::Memo& made :
         {memo::replyTo(given, true), memo::forward(given), memo::replacementFor(given)}) {
        const Result<memo::Element> read = memo::decode(made.encode());
        require(read || read.error().code == ErrorCode::TooLarge, "a memo made from another can be read");
    }
}

bool runMemo(OctetView input) {
    if (asText(input).starts_with("{\n"))
        return memo::elementFromJson(asText(input)).map(memo::encode).has_value();

    // Tracing and JSON cost many times the rest, so only some lengths pay for them.
    const bool thorough = input.size() % 4 == 0;
    Trace trace;
    const Result<memo::Element> root = memo::decode(input, thorough ? &trace : nullptr);
    requireWithin(trace, input);
    if (!root)
        return false;
    require(memo::encode(*root) == toOctets(input), "an element is encoded to the same octets");
    const auto syntax = memo::checkSyntax(*root);
    const auto fields = memo::checkFields(*root);
    if (thorough) {
        const Result<memo::Element> back = memo::elementFromJson(memo::toJson(*root, syntax, fields));
        require(back ? memo::encode(*back) == toOctets(input) : back.error().code == ErrorCode::TooLarge,
                "JSON gives the same octets back");
    }
    return memo::Memo::from(*root).map(useMemo) && syntax.empty();
}

Seeds memoSeeds() {
    memo::Memo first = required(memo::fromJanap(sampleRecord));
    first.attach({"map.png", {1, 2, 3}});
    required(first.setTexts(memo::FieldId::MessageId, {"17"}));
    memo::circulate(first, {"BRAVO", "CHARLIE"});
    memo::Element open = memo::reissue(first, memo::Reissue::Assignment).element();
    open.indefinite = true;
    memo::addProperty(open, memo::PropertyId::Comment, "For action");
    const memo::Memo reply = memo::replyTo(first, true);
    return {
        first.encode(), memo::encode(open), reply.encode(), seedOf(memo::toJson(reply.element())),
        seedOf("{\n\"From\": \"ALPHA\", \"To\": [\"BRAVO\"], \"Posted-Date\": \"2026-12-20T14:30:00Z\"}")};
}

bool runJanap(OctetView input) {
    const Result<memo::Memo> read = memo::fromJanap(asText(input));
    if (!read)
        return false;
    constexpr std::size_t examined = 512;
    require(input.size() > examined || memo::looksLikeJanap(asText(input)),
            "a record that can be read is recognised");
    required(memo::decode(read->encode()));
    memo::recordSubject(*read);
    if (const Result<std::string> record = memo::toJanap(*read))
        require(memo::classificationOf(required(memo::fromJanap(*record))) >= memo::classificationOf(*read),
                "a record that is written again is marked no lower");
    return true;
}

Seeds janapSeeds() {
    return {seedOf(sampleRecord), seedOf(required(memo::toJanap(required(memo::fromJanap(sampleRecord)),
                                                                Precedence::Flash, Classification::Secret)))};
}

} // namespace

WILCO_FUZZ_TARGET(memo, runMemo, memoSeeds)
WILCO_FUZZ_TARGET(janap, runJanap, janapSeeds)

} // namespace wilco::fuzz
