#include "core/tools/exercise/debrief.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/store/deliveries.h"
#include "core/store/directory.h"

#include <QSet>

namespace wilco::exercise {
namespace {

using station::StationText;

QString verdictText(Verdict verdict) {
    switch (verdict) {
    case Verdict::Done: return StationText::tr("Done");
    case Verdict::Late: return StationText::tr("Late");
    case Verdict::Wrong: return StationText::tr("Wrong");
    case Verdict::Missed: return StationText::tr("Missed");
    case Verdict::Open: return StationText::tr("Still open");
    case Verdict::NotArrived: break;
    }
    return StationText::tr("Did not arrive");
}

bool hasArrived(const store::Message& message) {
    return message.state >= delivery::State::Received && message.state <= delivery::State::Cantco;
}

class Judge {
public:
    Judge(station::Context& trainee, const Timing& timing) : m_db(trainee.db()), m_timing(timing) {
        m_messages = store::messagesAfter(m_db, {}, -1);
    }

    void judge(const Played& played) {
        const Expectation& expected = played.event.expected;
        const header::AckRequest asked = played.event.message->requests;
        const store::Message* came = arrivalOf(played);
        DebriefRow row{played.event.at.value_or(Span()), played.event.unit, played.subject};
        const bool answerable = !played.identity.isEmpty() && (asked.reply || asked.operatorAck);
        if (answerable || expected.form.isEmpty()) {
            row.expected = !answerable      ? StationText::tr("Read it")
                           : !asked.reply   ? station::label(delivery::State::Oprack)
                           : expected.reply ? station::label(*delivery::stateOf(*expected.reply))
                                            : StationText::tr("Any reply");
            if (came && answerable)
                judgeAnswer(row, *came, expected, asked.reply);
            else if (came && !came->unread)
                row.verdict = Verdict::Done;
            if (row.after && !played.answered)
                row.given = StationText::tr("%1, which has not reached %2").arg(row.given, row.unit);
            add(row, came, answerable ? expected.within : std::nullopt);
        }
        if (!expected.form.isEmpty()) {
            DebriefRow task{row.at, row.unit, row.subject,
                            expected.to.isEmpty()
                                ? expected.form
                                : StationText::tr("%1 to %2").arg(expected.form, expected.to)};
            if (came)
                judgeReport(task, *came, expected);
            add(task, came, expected.within);
        }
    }

    QList<DebriefRow> rows;

private:
    [[nodiscard]] Span scaled(Span real) const { return std::chrono::round<Span>(real * m_timing.speed); }

    void add(DebriefRow row, const store::Message* came, std::optional<Span> within) {
        if (!came)
            row.verdict = Verdict::NotArrived;
        if (within)
            row.expected = StationText::tr("%1 within %2").arg(row.expected, station::spanText(*within));
        if (row.verdict == Verdict::Done && within && row.after > within)
            row.verdict = Verdict::Late;
        if (row.verdict == Verdict::Missed && within && scaled(m_timing.end - came->filed) < within)
            row.verdict = Verdict::Open;
        rows.append(std::move(row));
    }

    /// The first that fits, and has not counted for another row.
    const store::Message* take(const std::function<bool(const store::Message&)>& fits) {
        for (const store::Message& message : std::as_const(m_messages)) {
            if (!m_counted.contains(static_cast<qint64>(message.id)) && fits(message)) {
                m_counted.insert(static_cast<qint64>(message.id));
                return &message;
            }
        }
        return nullptr;
    }

    const store::Message* arrivalOf(const Played& played) {
        return take([&played](const store::Message& message) {
            return message.direction == links::Direction::In &&
                   (played.identity.isEmpty() ? !message.pdu && message.filed >= played.time &&
                                                    message.originator.startsWith(played.event.unit)
                                              : message.identity == played.identity);
        });
    }

    /// The last answer counts, at the time of the first that was enough.
    void judgeAnswer(DebriefRow& row, const store::Message& came, const Expectation& expected,
                     bool needsReply) {
        for (const store::LogEntry& entry :
             store::listLog(m_db, {.kind = store::LogKind::Answered, .message = came.id}))
            if (!row.after && (!needsReply || entry.state != delivery::State::Oprack))
                row.after = scaled(entry.time - came.filed);
        if (const QList<store::Delivery> answers = store::deliveriesOf(m_db, came.id); !answers.isEmpty())
            row.given = answers.last().reason;
        if (row.after)
            row.verdict = !expected.reply || came.state == delivery::stateOf(*expected.reply)
                              ? Verdict::Done
                              : Verdict::Wrong;
    }

    void judgeReport(DebriefRow& row, const store::Message& came, const Expectation& expected) {
        const auto isReport = [&](const store::Message& message) {
            return message.direction == links::Direction::Out && message.state && message.id > came.id &&
                   station::VmfDetails::of(message.details).form == expected.form.section(u'@', 0, 0);
        };
        const std::optional<store::Unit> wanted = store::findUnit(m_db, expected.to);
        const store::Message* right = take([&](const store::Message& message) {
            return isReport(message) && hasArrived(message) &&
                   (!wanted || std::ranges::count(store::deliveriesOf(m_db, message.id), wanted->urn,
                                                  &store::Delivery::urn) > 0);
        });
        if (const store::Message* sent = right ? right : take(isReport)) {
            row.given = StationText::tr("%1 to %2").arg(station::headlineOf(*sent), sent->addressees) +
                        u" (%1)"_qs.arg(station::label(*sent->state));
            row.after = scaled(sent->filed - came.filed);
            row.verdict = right ? Verdict::Done : Verdict::Wrong;
        }
    }

    store::Database& m_db;
    Timing m_timing;
    QList<store::Message> m_messages;
    QSet<qint64> m_counted;
};

} // namespace

QList<DebriefRow> judgeTrainee(station::Context& trainee, const QList<Played>& played, const Timing& timing) {
    Judge judge(trainee, timing);
    for (const Played& one : played)
        if (!one.event.routine)
            judge.judge(one);
    return judge.rows;
}

QList<QStringList> Debrief::table() const {
    QList<QStringList> table{{StationText::tr("Result"), StationText::tr("Time"), StationText::tr("From"),
                              StationText::tr("Message"), StationText::tr("Expected"),
                              StationText::tr("After"), StationText::tr("Answer")}};
    constexpr qsizetype longestSubject = 40;
    for (const DebriefRow& row : rows)
        table.append(
            {verdictText(row.verdict), station::spanText(row.at), row.unit,
             row.subject.size() > longestSubject ? row.subject.left(longestSubject) + u'…' : row.subject,
             row.expected, row.after ? station::spanText(*row.after) : QString(), row.given});
    return table;
}

QString Debrief::summary() const {
    QStringList tally;
    for (const auto& verdict : namesOf(Verdict()))
        if (const auto count = std::ranges::count(rows, verdict.value, &DebriefRow::verdict); count > 0)
            tally.append(u"%1: %2"_qs.arg(verdictText(verdict.value)).arg(count));
    QStringList lines{title + u". "_qs + tally.join(u", ")};
    if (unplayed > 0)
        lines.append(StationText::tr("Messages that were still to come: %1.").arg(unplayed));
    return (lines + troubles).join(u'\n');
}

QJsonObject Debrief::toJson() const {
    QJsonArray results;
    for (const DebriefRow& row : rows)
        results.append(QJsonObject{{u"at_seconds"_qs, toSeconds(row.at)},
                                   {u"unit"_qs, row.unit},
                                   {u"subject"_qs, row.subject},
                                   {u"expected"_qs, row.expected},
                                   {u"answer"_qs, row.given},
                                   {u"after_seconds"_qs, row.after ? toSeconds(*row.after) : QJsonValue()},
                                   {u"verdict"_qs, toQString(row.verdict)}});
    return {{u"title"_qs, title},
            {u"results"_qs, results},
            {u"unplayed"_qs, unplayed},
            {u"troubles"_qs, QJsonArray::fromStringList(troubles)}};
}

} // namespace wilco::exercise
