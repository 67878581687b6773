#pragma once

#include "core/station/kinds/draft.h"

/// The script of an exercise, as docs/exercises.md describes its file.
namespace wilco::exercise {

using Span = std::chrono::milliseconds;

enum class Way { Udp, ModeVi, Fax };

constexpr auto namesOf(Way) {
    return std::to_array<EnumName<Way>>({{Way::Udp, "udp"}, {Way::ModeVi, "modevi"}, {Way::Fax, "fax"}});
}

/// What a unit replies to the trainee's orders. The first that fits counts.
struct ScriptedAnswer {
    /// Words that the message holds, and its form; either may be empty.
    QString words;
    QString form;
    /// Empty for a unit that never replies.
    std::optional<delivery::Answer> answer;
};

struct Party {
    QString name;
    quint32 urn = 0;
    QString position;
    /// Its links to the trainee. It goes by its plain name on the first.
    QList<Way> ways;
    Span thinking{2500};
    QList<ScriptedAnswer> answers;
    /// What it says when the trainee answers CANTCO; empty for nothing.
    QString afterCantco;
};

/// What the trainee should do about a message.
struct Expectation {
    /// Empty if any reply will do.
    std::optional<header::Receipt> reply;
    /// A form that the trainee should send, and to whom.
    QString form;
    QString to;
    std::optional<Span> within;
};

struct LineChange {
    bool cut = false;
    double errorRatio = 0;
    Span delay{50};
};

/// A unit sends a message, or its link changes.
struct Event {
    /// Without a time it happens only at its cue.
    std::optional<Span> at;
    QString cue;
    QString unit;
    Way way = Way::Udp;
    /// It has no addressee yet. "$now" in its fields stands for the time of sending.
    std::optional<station::Draft> message;
    Expectation expected;
    std::optional<LineChange> line;
    /// It is one of a series, which the debrief passes over.
    bool routine = false;
};

struct Scenario {
    QString title;
    QString briefing;
    Span length{};
    Party trainee;
    QList<Party> units;
    QList<Event> events;
    /// Paths of files that every station gets.
    QStringList dictionaries;
    header::Operation operation = header::Operation::Exercise;
    int faxRate = 32'000;
};

/// The names of the scenarios that come with Wilco.
QStringList shippedScenarios();

/// Reads a file, or a shipped scenario by its name. The error lists each fault with its line.
Result<Scenario> readScenario(const QString& nameOrPath);

/// A form's values with "$now" replaced.
QString fieldsAt(QString fields, UtcTime now);

} // namespace wilco::exercise
