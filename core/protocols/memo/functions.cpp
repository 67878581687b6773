#include "core/protocols/memo/functions.h"

#include "core/base/text/scanner.h"

namespace wilco::memo {
namespace {

/// A long conversation keeps its first identifier and its latest ones; every octet costs time on the air.
constexpr std::size_t maxReferences = 8;

void appendContents(std::vector<Element>& to, const Memo& memo, FieldId id) {
    std::ranges::move(memo.contents(id), std::back_inserter(to));
}

void referTo(Memo& memo, const Memo& original) {
    std::vector<Element> chain =
        original.contents(original.has(FieldId::References) ? FieldId::References : FieldId::InReplyTo);
    appendContents(chain, original, FieldId::MessageId);
    if (chain.size() > maxReferences)
        chain.erase(chain.begin() + 1, chain.end() - (maxReferences - 1));
    memo.set(FieldId::References, std::move(chain));
}

Memo following(const Memo& original, std::string_view prefix) {
    Memo memo;
    const std::string subject = subjectOf(original);
    const bool marked = text::equalIgnoringCase(std::string_view(subject).substr(0, prefix.size()), prefix);
    if (!subject.empty())
        memo.addString(FieldId::Subject, marked ? subject : std::string(prefix) + subject);
    referTo(memo, original);
    return memo;
}

} // namespace

Memo replyTo(const Memo& original, bool toAll) {
    Memo memo = following(original, "Re: ");
    memo.add(FieldId::To,
             original.contents(original.has(FieldId::ReplyTo) ? FieldId::ReplyTo : FieldId::From));
    memo.add(FieldId::InReplyTo, original.contents(FieldId::MessageId));
    if (toAll) {
        std::vector<Element> others = original.contents(FieldId::To);
        appendContents(others, original, FieldId::Cc);
        memo.add(FieldId::Cc, std::move(others));
    }
    return memo;
}

Memo forward(const Memo& original) {
    Memo memo = following(original, "Fwd: ");
    memo.addString(FieldId::Text, "----- Forwarded memo -----\n" + realisationOf(original));
    for (const Attachment& attachment : allAttachments(original))
        memo.attach(attachment);
    return memo;
}

Memo reissue(const Memo& original, Reissue purpose) {
    Memo memo = following(original, "");
    memo.addString(FieldId::ReissueType, purpose == Reissue::Assignment ? "Assigned" : "Redistribution");
    memo.enclose(original);
    return memo;
}

std::optional<Reissue> reissueOf(const Memo& memo) {
    const std::string type = memo.text(FieldId::ReissueType);
    const auto is = [&type](std::string_view word) {
        return text::equalIgnoringCase(text::trimmed(type), word);
    };
    if (is("Redistribution") || is("Redistributed")) // The second is H.5's spelling.
        return Reissue::Redistribution;
    return is("Assigned") ? std::optional(Reissue::Assignment) : std::nullopt;
}

Memo replacementFor(const Memo& original) {
    Memo memo = original;
    memo.set(FieldId::Obsoletes, original.contents(FieldId::MessageId));
    referTo(memo, original);
    return memo;
}

void circulate(Memo& memo, const Texts& list) {
    std::vector<Element> names;
    std::ranges::transform(list, std::back_inserter(names), stringElement);
    if (names.empty())
        return;
    memo.set(FieldId::To, {names.front()});
    memo.set(FieldId::CirculateTo, names);
    memo.set(FieldId::CirculateNext, {names.begin() + 1, names.end()});
}

Result<Memo> passOn(Memo memo, std::string_view sender, std::string_view comment) {
    const std::vector<Element> waiting = memo.contents(FieldId::CirculateNext);
    if (waiting.empty())
        return fail(ErrorCode::Refused, "Nobody is next on this memo's circulation list.");
    memo.set(FieldId::To, {waiting.front()});
    memo.set(FieldId::CirculateNext, {waiting.begin() + 1, waiting.end()});
    memo.set(FieldId::Sender, {stringElement(sender)});
    if (!text::trimmed(comment).empty())
        memo.addString(FieldId::Comments, fmt::format("{}: {}", sender, text::trimmed(comment)));
    referTo(memo, memo);
    for (const FieldId id : {FieldId::MessageId, FieldId::PostedDate, FieldId::Bcc, FieldId::ReceivedDate,
                             FieldId::ReceivedFrom})
        memo.remove(id);
    return memo;
}

Memo delivered(Memo memo, UtcTime time, std::string_view path) {
    memo.setDate(FieldId::ReceivedDate, time);
    memo.addString(FieldId::ReceivedFrom, path);
    return memo;
}

Texts ancestorsOf(const Memo& memo) {
    Texts all;
    for (const FieldId id : {FieldId::References, FieldId::InReplyTo, FieldId::Obsoletes})
        std::ranges::move(memo.texts(id), std::back_inserter(all));
    for (const Memo& original : memo.originals())
        std::ranges::move(original.texts(FieldId::MessageId), std::back_inserter(all));
    return all;
}

std::string subjectOf(const Memo& memo) {
    std::string subject(text::trimmed(memo.text(FieldId::Subject, " ")));
    std::ranges::replace(subject, '\n', ' ');
    if (!subject.empty())
        return subject;
    const std::vector<Memo> originals = memo.originals();
    return originals.empty() ? subject : subjectOf(originals.front());
}

std::string bodyOf(const Memo& memo) {
    return memo.text(FieldId::Text, "\n\n");
}

std::string realisationOf(const Memo& memo) {
    using enum FieldId;
    std::string all;
    for (const FieldId id :
         {From, To, Cc, PostedDate, SerialNumber, Subject, ReissueType, StartDate, EndDate, Comments})
        if (memo.has(id))
            all += fmt::format("{}: {}\n", toName(id), text::trimmed(memo.text(id)));
    if (memo.has(Text))
        all += fmt::format("\n{}\n", bodyOf(memo));
    for (const Memo& original : memo.originals())
        all += "\n----- Original memo -----\n" + realisationOf(original);
    return all;
}

std::vector<Attachment> allAttachments(const Memo& memo) {
    std::vector<Attachment> all = memo.attachments();
    for (const Memo& original : memo.originals())
        std::ranges::move(allAttachments(original), std::back_inserter(all));
    return all;
}

} // namespace wilco::memo
