#pragma once

#include "app/cli/command.h"
#include "core/io/documents/prepare.h"

namespace wilco::cli {

/// The flags that turn files into fax pages, for every command that does so.
class FaxOptions {
public:
    /// --resolution, --shades, --paper, --photo, --darker and --lighter: what a page looks like.
    void addRasterTo(CLI::App* command);
    /// Those, and the coding, rotation, page selection, cover sheet and marking.
    void addTo(CLI::App* command);

    /// What the cover sheet says unless --cover-to or --cover-from say otherwise, and the
    /// marking that --mark prints.
    struct Context {
        QString to;
        QString from;
        Precedence precedence = Precedence::Routine;
        Classification classification = Classification::Unclassified;
        /// Of text files, from --encoding.
        std::string encoding;
    };

    /// Prints what was assumed about each page on standard error.
    [[nodiscard]] Result<documents::Prepared> prepare(const std::vector<std::string>& paths,
                                                      const Context& context) const;

    [[nodiscard]] const documents::Style& style() const { return m_options.style; }
    [[nodiscard]] const documents::Edit& edit() const { return m_options.edit; }
    [[nodiscard]] const fax::Mode& mode() const { return m_options.style.mode; }
    /// For Job::details.
    [[nodiscard]] QJsonObject details() const;
    [[nodiscard]] bool alert() const { return m_alert; }

private:
    documents::Options m_options;
    documents::Cover m_cover;
    bool m_covered = false;
    bool m_marked = false;
    bool m_alert = false;
};

} // namespace wilco::cli
