#pragma once

#include "app/cli/command.h"
#include "core/station/kinds/memo/memo_functions.h"

namespace wilco::cli {

/// The options of `send` that make a memo.
class MemoOptions {
public:
    /// Gives the options that name a memo's content.
    QList<CLI::Option*> addTo(CLI::App* command);
    [[nodiscard]] bool given() const;

    /// `text` becomes its Text. If `addressed`, --to decides who gets it, whomever the memo names.
    [[nodiscard]] Result<station::Draft> draft(station::Context& context, const station::Draft& blank,
                                               const QString& text, bool addressed,
                                               const std::string& encoding) const;

private:
    [[nodiscard]] Result<station::Draft> fromFile(station::Context& context, const station::Draft& blank,
                                                  bool addressed, const std::string& encoding) const;

    QString m_path;
    std::size_t m_mail = 0;
    std::optional<std::pair<station::MemoAction, store::MessageId>> m_action;
    QMap<memo::FieldId, QStringList> m_fields;
    QStringList m_attachments;
    QList<store::MessageId> m_obsoletes;
    bool m_circulate = false;
};

} // namespace wilco::cli
