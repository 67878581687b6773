#include "app/cli/options.h"

#include "core/exchange/input.h"
#include "core/files/note_texts.h"
#include "core/text/times.h"

#include <QRegularExpression>

namespace wilco::cli {
namespace {

Result<Noted<UtcTime>> timeFrom(const std::string& typed) {
    static const QRegularExpression relative(uR"(^([+-]?\d{1,7})([smhd])$)"_qs);
    const QRegularExpressionMatch match = relative.match(toQString(typed));
    if (!match.hasMatch())
        return text::readTime(typed, utcNow());
    constexpr std::array unitSeconds{1, 60, 3600, 86400};
    return Noted<UtcTime>{utcNow() +
                          std::chrono::seconds(match.captured(1).toLongLong() *
                                               unitSeconds[u"smhd"_qs.indexOf(match.captured(2))])};
}

} // namespace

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

QStringList itemsOf(const QStringList& lists) {
    return exchange::splitAtCommas(lists.join(u','));
}

} // namespace wilco::cli
