#pragma once

#include "core/tools/exercise/scenario.h"

#include <QJsonArray>

/// What the trainee answered, how soon, and what was missed.
namespace wilco::exercise {

/// A message of the scenario, once its unit has queued it.
struct Played {
    Event event;
    UtcTime time;
    QString subject;
    /// As store::Message::identity; empty for a fax.
    QString identity;
    /// Whether an answer of the trainee's has reached its unit.
    bool answered = false;
};

enum class Verdict { Done, Late, Wrong, Missed, NotArrived, Open };

constexpr auto namesOf(Verdict) {
    using enum Verdict;
    return std::to_array<EnumName<Verdict>>({{Done, "done"},
                                             {Late, "late"},
                                             {Wrong, "wrong"},
                                             {Missed, "missed"},
                                             {NotArrived, "not-arrived"},
                                             {Open, "open"}});
}

/// One thing that the trainee had to do.
struct DebriefRow {
    /// From the start of the exercise, to when its unit sent the message.
    Span at{};
    QString unit;
    QString subject;
    /// In words: what was to be done, and what was.
    QString expected;
    QString given;
    /// From the message's arrival.
    std::optional<Span> after;
    Verdict verdict = Verdict::Missed;
};

struct Debrief {
    QString title;
    QList<DebriefRow> rows;
    /// Messages whose time had not come when it ended.
    int unplayed = 0;
    /// What the simulated units could not do.
    QStringList troubles;

    /// The first row holds the titles.
    [[nodiscard]] QList<QStringList> table() const;
    /// The tally, and whatever else there is to say.
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QJsonObject toJson() const;
};

/// When an exercise ended, and how many times as fast as written it ran.
struct Timing {
    UtcTime end;
    double speed = 1;
};

/// Judges by the trainee's own store. The rows have the scenario's times.
QList<DebriefRow> judgeTrainee(station::Context& trainee, const QList<Played>& played, const Timing& timing);

} // namespace wilco::exercise
