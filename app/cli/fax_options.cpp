#include "app/cli/fax_options.h"

#include "app/cli/options.h"
#include "core/io/documents/parts.h"

namespace wilco::cli {
namespace {

const std::string faxGroup = "Fax pages";

/// Of the two refusals that a flag overrules, only that of a page has a position.
Error withRemedy(Error error) {
    if (error.code == ErrorCode::Refused)
        error.message += error.position ? " To send the page as it is, give --accept-incomplete."
                                        : " To send the source, give --as-text.";
    return error;
}

} // namespace

void FaxOptions::addRasterTo(CLI::App* command) {
    fax::Mode& mode = m_options.style.mode;
    addWordOption<fax::Resolution>(command, "--resolution", mode.resolution,
                                   "Medium by default. Those above high need the appended protocols")
        ->group(faxGroup);
    addWordOption<fax::Shades>(command, "--shades", mode.shades, "2 (Type I, the default), or gray (Type II)")
        ->group(faxGroup);
    addWordOption<fax::Paper>(command, "--paper", mode.paper,
                              "Width in mm. Above 215 needs the appended protocols")
        ->group(faxGroup);
    command
        ->add_flag_callback(
            "--photo", [this] { m_options.style.content = documents::Content::Photo; },
            "In black and white, dither the page instead of cleaning it as text")
        ->group(faxGroup);
    const auto addSteps = [&](const std::string& name, int sign, const std::string& help) {
        return command
            ->add_option_function<int>(
                name, [this, sign](int steps) { m_options.edit.darkening = sign * steps; }, help)
            ->check(CLI::Range(0, documents::maxDarkening))
            ->type_name("STEPS")
            ->group(faxGroup);
    };
    addSteps("--darker", 1, "Keep fainter marks, such as pencil")
        ->excludes(addSteps("--lighter", -1, "Drop more of the grain, and print that shows through"));
}

void FaxOptions::addTo(CLI::App* command) {
    addRasterTo(command);
    addWordOption<fax::Coding>(command, "--coding", m_options.style.mode.coding, "fec by default")
        ->group(faxGroup);
    const auto addFlag = [command](const std::string& name, bool& target, const std::string& help) {
        command->add_flag(name, target, help)->group(faxGroup);
    };
    const auto addWords = [command](const std::string& name, QString& target, const std::string& help) {
        addText(command, name, target, help)->group(faxGroup);
    };
    addFlag("--two-dimensional", m_options.style.mode.twoDimensional,
            "Shorter coding; needs the appended protocols");
    addFlag("--alert", m_alert, "Call the far operator; needs the appended protocols");
    command
        ->add_option_function<int>(
            "--rotate", [this](int degrees) { m_options.edit.quarterTurns = degrees / 90; },
            "Clockwise. Without it, only a landscape page is turned")
        ->check(CLI::IsMember({0, 90, 180, 270}))
        ->group(faxGroup);
    addFlag("--invert", m_options.edit.inverted, "Swap black and white");
    addFlag("--as-text", m_options.reading.markupAsText, "Send RTF, PostScript, HTML or SVG as its source");
    addFlag("--accept-incomplete", m_options.edit.lossAccepted,
            "Send a page even if part of it could not be drawn");
    addWords("--pages", m_options.pages, "Such as 1-3,7,9- counting through all the files");
    addFlag("--mark", m_marked, "Print the classification above and below each page");
    addWords("--marking", m_options.style.marking, "Print this there instead");
    addFlag("--cover", m_covered, "Put a cover sheet first; any of the next four does so too");
    addWords("--cover-to", m_cover.to, "Whom it is for");
    addWords("--cover-from", m_cover.from, "Whom it is from");
    addWords("--cover-subject", m_cover.subject, "Its subject");
    addWords("--cover-remarks", m_cover.remarks, "A short note");
}

Result<documents::Prepared> FaxOptions::prepare(const std::vector<std::string>& paths,
                                                const Context& context) const {
    if (const Result<> valid = fax::validate(mode()); !valid)
        return fail(ErrorCode::Usage, "{}", valid.error().message);
    documents::Options options = m_options;
    options.reading.encoding = context.encoding;
    if (m_marked && options.style.marking.isEmpty())
        options.style.marking = documents::markingOf(context.classification);
    if (m_covered || m_cover != documents::Cover{})
        options.cover = {m_cover.to.isEmpty() ? context.to : m_cover.to,
                         m_cover.from.isEmpty() ? context.from : m_cover.from, m_cover.subject,
                         m_cover.remarks, context.precedence};
    QStringList files;
    for (const std::string& path : paths)
        files << toQString(path);
    documents::Prepared prepared = WILCO_TRY(documents::prepareFiles(files, options).map_error(withRemedy));
    reportNotes(prepared.notes);
    return prepared;
}

QJsonObject FaxOptions::details() const {
    QJsonObject details = documents::toJson(mode());
    if (m_alert)
        details[u"alert"] = true;
    return details;
}

} // namespace wilco::cli
