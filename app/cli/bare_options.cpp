#include "app/cli/bare_options.h"

#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/station/kinds/record/bare.h"

namespace wilco::cli {

Result<QString> BareOptions::Text::read() const {
    constexpr qint64 maxOctets = qint64{64} * 1024;
    if (path.isEmpty())
        return typed;
    return QString::fromUtf8(WILCO_TRY(readFile(path, maxOctets)));
}

void BareOptions::addTo(CLI::App* command) {
    command->add_flag("--bare", m_bare,
                      "A file or tape without Wilco's own lines, for another Mode VI terminal");
    const auto add = [command](const std::string& flag, Text& text, const std::string& help) {
        CLI::Option* typed = addText(command, flag, text.typed, help);
        addText(command, flag + "-file", text.path, "The same, from a file")
            ->type_name("PATH")
            ->excludes(typed);
    };
    add("--header", m_header, "Your own text before the data; implies --bare");
    add("--trailer", m_trailer, "Your own text after the data; implies --bare");
}

bool BareOptions::given() const {
    return m_bare || !(m_header.typed + m_header.path + m_trailer.typed + m_trailer.path).isEmpty();
}

Result<station::Draft> BareOptions::apply(station::Draft draft) const {
    if (!given())
        return draft;
    const QString before = WILCO_TRY(header());
    const QString after = WILCO_TRY(trailer());
    return station::bareDraft(std::move(draft), before, after);
}

} // namespace wilco::cli
