#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/kinds/message_type.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/sending.h"

namespace wilco::cli {
namespace {

struct ReplyArguments {
    store::MessageId id{};
    std::string word;
    delivery::Answer answer;
};

/// "CANTCO (fuel): Resupply due at 1600Z", or the text alone.
QString answerInWords(const ReplyArguments& given) {
    QString word = toQString(given.word).toUpper();
    if (given.answer.cantcoReason)
        word += u" (%1)"_qs.arg(toQString(*given.answer.cantcoReason));
    QStringList words{word, toQString(given.answer.amplification)};
    words.removeAll(QString());
    return words.join(u": ");
}

/// Gives the message that was written, unless the answer went as an acknowledgment.
Result<std::optional<store::MessageId>> giveReply(station::Context& context, ReplyArguments given) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), given.id));
    if (!given.word.empty() && !station::typeOf(message.kind).answersInWords) {
        given.answer.receipt = WILCO_TRY(fromName<header::Receipt>(std::string_view(given.word)));
        WILCO_TRY(station::reply(context, given.id, given.answer));
        return std::nullopt;
    }
    if (message.direction != links::Direction::In)
        return fail(ErrorCode::Refused, "Message {} is this station's own.", given.id);
    station::Draft draft = WILCO_TRY(station::replyDraft(context, given.id));
    draft.text = answerInWords(given);
    const station::Estimate estimate = WILCO_TRY(station::estimate(context, draft));
    reportNotes(estimate.notes);
    if (!estimate.changes.isEmpty())
        inform(u"Changed to fit the wire: "_qs + estimate.changes);
    if (message.awaits != store::Awaits::Nothing)
        inform(u"A text is no acknowledgment: message %1 still awaits yours."_qs.arg(idText(given.id)));
    return WILCO_TRY(station::send(context, draft));
}

Result<> replyTo(const Cli& cli, const ReplyArguments& given) {
    if (given.word.empty() && given.answer.amplification.empty())
        return fail(ErrorCode::Usage, "Give an answer (oprack, wilco, havco or cantco), or --text.");
    const std::optional<store::MessageId> written =
        WILCO_TRY(writeStation(cli, [&](station::Context& context) { return giveReply(context, given); }));
    if (written && cli.json())
        printJson(QJsonObject{{u"id"_qs, static_cast<qint64>(*written)}, {u"notes"_qs, reportedNotes()}});
    else if (written)
        print(idText(*written));
    return {};
}

const Command replyCommand([](Cli& cli) {
    auto given = std::make_shared<ReplyArguments>();
    CLI::App* command = cli.add("reply", "Give the operator's answer to a message",
                                [&cli, given] { return replyTo(cli, *given); });
    addId(command, given->id);
    CLI::Option* word =
        command
            ->add_option("answer", given->word, "Acknowledge, will comply, have complied, or cannot comply")
            ->transform(CLI::IsMember({"oprack", "wilco", "havco", "cantco"}, CLI::ignore_case));
    addWordOption<header::CantcoReason>(command, "--reason", given->answer.cantcoReason,
                                        "Why not, with cantco")
        ->needs(word);
    command->add_option(
        "--text", given->answer.amplification,
        "An amplification of up to 50 characters; without an answer, a message to its sender");
    command->footer("Examples:\n  wilco-cli reply 7 cantco --reason fuel --text 'Resupply due at 1600Z'\n"
                    "  wilco-cli reply 8 --text 'Hold there'");
});

} // namespace
} // namespace wilco::cli
