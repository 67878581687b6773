#include "app/cli/memo_options.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/note_texts.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/tools/exchange/input.h"

namespace wilco::cli {
namespace {

using memo::FieldId;
using station::MemoAction;

struct FieldOption {
    const char* name;
    FieldId id;
    const char* valueName;
    const char* help;
    bool commas = false;
};

constexpr std::array fieldOptions{
    FieldOption{"--subject", FieldId::Subject, "TEXT", "Make a memo, with --text as its text"},
    FieldOption{"--bcc", FieldId::Bcc, "NAME", "Blind copies, which no other copy mentions", true},
    FieldOption{"--reply-to", FieldId::ReplyTo, "NAME", "Who is to get the replies", true},
    FieldOption{"--from", FieldId::From, "NAME", "Who is responsible, if not this station"},
    FieldOption{"--author", FieldId::Author, "NAME", "Who wrote it"},
    FieldOption{"--serial", FieldId::SerialNumber, "TEXT",
                "Its serial number; OPS-# takes the next of that series"},
    FieldOption{"--keywords", FieldId::Keywords, "LIST", "Words to find it by", true},
    FieldOption{"--class", FieldId::MessageClass, "TEXT", "Its purpose, such as Memorandum"},
    FieldOption{"--date", FieldId::Date, "TIME", "The date that it bears"},
    FieldOption{"--start", FieldId::StartDate, "TIME", "When it takes effect"},
    FieldOption{"--warning", FieldId::WarningDate, "TIME", "When to remind its readers; may be repeated"},
    FieldOption{"--end", FieldId::EndDate, "TIME", "When it loses effect"},
    FieldOption{"--comment", FieldId::Comments, "TEXT", "A comment beside its text"}};

struct ActionOption {
    const char* name;
    MemoAction action;
    const char* help;
};

constexpr std::array actionOptions{
    ActionOption{"--reply", MemoAction::Reply, "Reply to a stored memo, at its Reply-To or else its From"},
    ActionOption{"--reply-all", MemoAction::ReplyAll, "The same, with its other addressees in Cc"},
    ActionOption{"--forward-memo", MemoAction::Forward, "Forward a memo as text, with its attachments"},
    ActionOption{"--redistribute", MemoAction::Redistribute, "Reissue a memo, untouched, for information"},
    ActionOption{"--assign", MemoAction::Assign, "Reissue a memo, untouched, for action"}};

/// So that a short time means the same when a draft is sent later. What cannot be read stays, to be refused.
QString inFull(const QString& typed, UtcTime now, const QString& option) {
    if (const auto time = timeFromNow(typed, now))
        return toQString(isoText(memo::Date{*time}));
    const auto date = station::readMemoDate(typed, now);
    if (!date)
        return typed;
    reportNotes(noteTexts(date->notes, option));
    return toQString(isoText(date->value));
}

} // namespace

QList<CLI::Option*> MemoOptions::addTo(CLI::App* command) {
    command->option_defaults()->group("A memo (RFC 841); --info is its Cc");
    QList<CLI::Option*> all{
        addText(command, "--memo", m_path, "An encoded memo, JSON, an .eml or mbox file, or JANAP-128 text")
            ->type_name("PATH")};
    for (const ActionOption& option : actionOptions) {
        CLI::Option* added = command->add_option_function<qint64>(
            option.name, [this, &option](qint64 id) { m_action = {option.action, store::MessageId{id}}; },
            option.help);
        for (CLI::Option* other : std::as_const(all))
            added->excludes(other);
        all.append(added->type_name("ID"));
    }
    for (const FieldOption& option : fieldOptions) {
        const auto take = [this, &option](const std::vector<std::string>& values) {
            QStringList texts;
            std::ranges::transform(values, std::back_inserter(texts),
                                   [](const std::string& value) { return toQString(value); });
            m_fields[option.id] = option.commas ? itemsOf(texts) : texts;
        };
        all.append(command->add_option_function<std::vector<std::string>>(option.name, take, option.help)
                       ->type_name(option.valueName));
    }
    all.append(addTexts(command, "--attach", m_attachments, "A file to enclose; may be repeated")
                   ->type_name("PATH"));
    all.append(addIds(command, "--obsoletes", m_obsoletes, "Stored memos that it replaces"));
    all.append(command->add_flag("--circulate", m_circulate,
                                 "The --to addressees get it in turn, each from the one before"));
    addMailNumber(command, m_mail)->needs(all.first());
    return all;
}

bool MemoOptions::given() const {
    return !m_path.isEmpty() || m_action || !m_fields.isEmpty() || !m_attachments.isEmpty() ||
           !m_obsoletes.isEmpty() || m_circulate;
}

Result<station::Draft> MemoOptions::fromFile(station::Context& context, const station::Draft& blank,
                                             bool addressed, const std::string& encoding) const {
    const auto [memo, notes] =
        WILCO_TRY(exchange::readMemoFile(m_path, {encoding, m_mail}).map_error(withEncodingHint));
    station::Draft draft = station::finishedMemo(blank, memo);
    draft.notes = reportNotesOn(m_path, notes);
    auto extras = station::MemoExtras::of(draft);
    if (addressed && !(draft.info + extras.fields[FieldId::Bcc]).isEmpty())
        reportNotes(
            {u"It goes only to those named on the command line. Without --to it goes to its own To, Cc and Bcc."_qs});
    for (QStringList* names : {&draft.to, &draft.info, &extras.fields[FieldId::Bcc]}) {
        QStringList unknown;
        const QStringList known = WILCO_TRY(context.db().read(
            [&]() -> Result<QStringList> { return station::knownUnits(context, *names, &unknown); }));
        *names = addressed ? QStringList() : known + unknown;
    }
    extras.storeIn(draft);
    return draft;
}

Result<station::Draft> MemoOptions::draft(station::Context& context, const station::Draft& blank,
                                          const QString& text, bool addressed,
                                          const std::string& encoding) const {
    station::Draft draft = blank;
    if (!m_path.isEmpty())
        draft = WILCO_TRY(fromFile(context, blank, addressed, encoding));
    else if (m_action)
        draft = WILCO_TRY(context.db().read(
            [&] { return station::memoDraft(context, m_action->second, m_action->first); }));
    draft.text = text.isEmpty() || draft.text.isEmpty() ? text + draft.text : text + u"\n\n"_qs + draft.text;
    for (const QString& path : m_attachments)
        draft.parts.append(WILCO_TRY(exchange::partFromFile(path)));
    auto extras = station::MemoExtras::of(draft);
    extras.fields.insert(m_fields);
    for (const FieldOption& option : fieldOptions)
        if (m_fields.contains(option.id) && memo::ruleOf(option.id).holds == memo::Holds::Dates)
            for (QString& typed : extras.fields[option.id])
                typed = inFull(typed, context.now(), toQString(option.name));
    extras.obsoletes = m_obsoletes;
    extras.circulate = m_circulate;
    extras.storeIn(draft);
    if (!extras.note.isEmpty())
        reportNotes({extras.note});
    return draft;
}

} // namespace wilco::cli
