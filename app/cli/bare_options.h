#pragma once

#include "app/cli/command.h"
#include "core/station/kinds/draft.h"

namespace wilco::cli {

/// --bare, and the header and trailer that go with it.
class BareOptions {
public:
    void addTo(CLI::App* command);
    [[nodiscard]] bool given() const;
    [[nodiscard]] Result<QString> header() const { return m_header.read(); }
    [[nodiscard]] Result<QString> trailer() const { return m_trailer.read(); }
    /// The draft as it is, unless one of the options was given.
    [[nodiscard]] Result<station::Draft> apply(station::Draft draft) const;

private:
    struct Text {
        QString typed;
        QString path;

        [[nodiscard]] Result<QString> read() const;
    };

    bool m_bare = false;
    Text m_header;
    Text m_trailer;
};

} // namespace wilco::cli
