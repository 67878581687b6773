#include "app/cli/options.h"

#include "core/base/text/charsets.h"
#include "core/base/text/times.h"
#include "core/io/files/note_texts.h"
#include "core/tools/exchange/input.h"

#include <QRegularExpression>

namespace wilco::cli {
namespace {

Result<Noted<UtcTime>> timeFrom(const std::string& typed) {
    if (const auto time = timeFromNow(toQString(typed), utcNow()))
        return Noted<UtcTime>{*time};
    return text::readTime(typed, utcNow());
}

} // namespace

std::optional<UtcTime> timeFromNow(const QString& typed, UtcTime now) {
    static const QRegularExpression relative(uR"(^([+-]?\d{1,7})([smhd])$)"_qs);
    const QRegularExpressionMatch match = relative.match(typed);
    if (!match.hasMatch())
        return std::nullopt;
    constexpr std::array unitSeconds{1, 60, 3600, 86400};
    return now + std::chrono::seconds(match.captured(1).toLongLong() *
                                      unitSeconds[u"smhd"_qs.indexOf(match.captured(2))]);
}

CLI::Option* addText(CLI::App* command, const std::string& name, QString& target, const std::string& help) {
    return command->add_option_function<std::string>(
        name, [&target](const std::string& text) { target = toQString(text); }, help);
}

CLI::Option* addTexts(CLI::App* command, const std::string& name, QStringList& target,
                      const std::string& help) {
    // Not as a vector option, which would take "[a,b]" for a list and drop its brackets.
    return command
        ->add_option_function<std::string>(
            name, [&target](const std::string& text) { target.append(toQString(text)); }, help)
        ->trigger_on_parse();
}

CLI::Option* addIds(CLI::App* command, const std::string& name, QList<store::MessageId>& target,
                    const std::string& help) {
    return command
        ->add_option_function<std::vector<qint64>>(
            name,
            [&target](const std::vector<qint64>& ids) {
                for (const qint64 id : ids)
                    target.append(store::MessageId{id});
            },
            help)
        ->type_name("ID");
}

CLI::Option* addId(CLI::App* command, store::MessageId& target) {
    return command
        ->add_option_function<qint64>(
            "id", [&target](const qint64& id) { target = store::MessageId{id}; }, "The message's number")
        ->type_name("ID")
        ->required();
}

CLI::Option* addTime(CLI::App* command, const std::string& name, std::optional<UtcTime>& target,
                     const std::string& help) {
    return command
        ->add_option_function<std::string>(
            name,
            [&target, name](const std::string& typed) {
                const auto time = timeFrom(typed);
                if (!time)
                    throw CLI::ValidationError(name, time.error().message);
                reportNotes(noteTexts(time->notes, toQString(name)));
                target = time->value;
            },
            help)
        ->type_name("TIME");
}

CLI::Option* addEncoding(CLI::App* command, std::string& target) {
    return command
        ->add_option("--encoding", target, "Of text that is not Unicode, such as windows-1251 or Shift_JIS")
        ->check([](const std::string& name) {
            const auto known = text::encodingCalled(name);
            return known ? std::string() : known.error().message;
        })
        ->type_name("NAME");
}

CLI::Option* addMailNumber(CLI::App* command, std::size_t& target) {
    return command->add_option("--mail", target, "Which mail of an mbox file, from 1")
        ->check(CLI::PositiveNumber)
        ->type_name("NUMBER");
}

QStringList reportNotesOn(const QString& path, Notes notes) {
    for (Note& note : notes)
        note.text += note.aboutEncoding ? " Another is chosen with --encoding NAME." : "";
    const QStringList texts = noteTexts(notes, path == u"-" ? QString() : path);
    reportNotes(texts);
    return texts;
}

Error withEncodingHint(Error error) {
    if (error.code == ErrorCode::Unsupported && error.position)
        error.message += " An encoding is chosen with --encoding NAME.";
    return error;
}

QStringList itemsOf(const QStringList& lists) {
    return exchange::splitAtCommas(lists.join(u','));
}

} // namespace wilco::cli
