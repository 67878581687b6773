#include "app/cli/frame_options.h"

#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/io/files/signals.h"
#include "core/tools/inspect/comparison.h"
#include "core/tools/inspect/editing.h"
#include "core/tools/inspect/replay.h"

#include <QJsonArray>
#include <QJsonObject>

#include <thread>

namespace wilco::cli {

Result<QList<inspect::Listed>> readRows(const QString& path) {
    const auto [capture, notes] = WILCO_TRY(readFile(path).and_then(inspect::framesOfFile));
    reportNotesOn({}, notes);
    return listingOf(capture);
}

Result<qsizetype> placeOfFrame(const QList<inspect::Listed>& rows, qint64 number, bool reassembled) {
    for (qsizetype place = 0; place < rows.size(); ++place)
        if (rows[place].number == number && rows[place].reassembled == reassembled)
            return place;
    return fail(ErrorCode::NotFound,
                "The capture has no {} with the number {}. Take one that the list shows.",
                reassembled ? "reassembled PDU" : "47001 frame", number);
}

void FrameChoice::addTo(CLI::App* command) {
    using enum inspect::Criterion;
    const auto add = [&](inspect::Criterion criterion, const char* type, const char* help) {
        addTexts(command, fmt::format("--{}", toName(criterion)), wanted[criterion], help)->type_name(type);
    };
    add(Unit, "UNIT", "Only PDUs from or to this URN or unit name");
    add(From, "UNIT|IP", "Only what this originator, or this IP address, sent");
    add(Number, "NUMBER", "Only this VMF message, such as K02.1");
    add(Precedence, "WORD", "Only this precedence");
    add(Violation, "PARAGRAPH|any", "Only PDUs that break this paragraph, or one under it");
    command
        ->add_option_function<qint64>(
            "--follow", [this](const qint64& number) { followed = number; },
            "Only this frame's message, with its copies, segments and answers")
        ->type_name("FRAME");
}

Result<inspect::Places> FrameChoice::among(const QList<inspect::Listed>& rows) const {
    inspect::Query query;
    for (const auto& [criterion, values] : wanted)
        for (const QString& value : values)
            if (const Result<> added = query.add(criterion, value); !added)
                return fail(ErrorCode::Usage, "--{}: {}", toName(criterion), added.error().message);
    inspect::Places related;
    if (followed)
        related = inspect::follow(rows, WILCO_TRY(placeOfFrame(rows, *followed, false)));
    inspect::Places chosen;
    for (qsizetype place = 0; place < rows.size(); ++place)
        if ((!followed || related.contains(place)) && query.matches(rows[place]))
            chosen.insert(chosen.end(), place);
    return chosen;
}

CLI::Option* addSendingOptions(CLI::App* command, inspect::ReplayOptions& options) {
    CLI::Option* to =
        addText(command, "--to", options.to, "Send to this address, over UDP")->type_name("IP[:PORT]");
    addText(command, "--bind", options.bind, "Send from this address, and from its 47001 ports")
        ->type_name("IP[:PORT]")
        ->needs(to);
    command->add_flag("--fresh-dtgs", options.freshDtgs, "Date each message now, so that it is no duplicate")
        ->needs(to);
    addWordOption<Classification>(command, "--cleared", options.cleared,
                                  "The highest marking that may go there; unclassified unless given")
        ->needs(to);
    return to;
}

Result<> sendRows(const Cli& cli, const QList<inspect::Listed>& rows, const inspect::Places& chosen,
                  const inspect::ReplayOptions& options) {
    const auto announce = [told = false](qsizetype, qsizetype planned, Duration length) mutable {
        if (!std::exchange(told, true) && length > std::chrono::seconds(2))
            inform(
                u"Sending %1 datagrams, which takes %2 s."_qs.arg(planned).arg(toSeconds(length), 0, 'f', 0));
    };
    Result<inspect::ReplayReport> outcome;
    {
        // In a thread, so that an interrupted replay still says how far it came.
        std::jthread sender;
        runUntilSignalled([&] {
            sender = std::jthread([&](const std::stop_token& stop) {
                outcome = replay(rows, chosen, options, stop, announce);
                QMetaObject::invokeMethod(
                    QCoreApplication::instance(), [] { QCoreApplication::exit(); }, Qt::QueuedConnection);
            });
        });
    }
    const inspect::ReplayReport report = WILCO_TRY(std::move(outcome));
    reportNotes(report.notes);
    if (cli.json())
        printJson(QJsonObject{{u"planned"_qs, report.planned},
                              {u"sent"_qs, report.sent},
                              {u"skipped"_qs, report.skipped},
                              {u"seconds"_qs, report.seconds}});
    else
        print(report.sentence());
    return report.failure.isEmpty() ? Result<>() : Result<>(failWith(ErrorCode::Io, report.failure));
}

CLI::Option* FieldEdits::addTo(CLI::App* command) {
    CLI::Option* set = addTexts(command, "--set", changes, "Change a field; an empty value takes it out")
                           ->type_name("PATH=VALUE");
    command->add_flag("--force", force, "Write or send the result even if it is illegal")->needs(set);
    addSendingOptions(command, sending)->needs(set);
    return set;
}

Result<> FieldEdits::apply(const Cli& cli, links::Frame frame, OctetOutput output, qint64 number) const {
    if (frame.kind != links::FrameKind::Pdu)
        return fail(ErrorCode::Invalid,
                    "Only a PDU can be edited. For one that came in segments, give the number of its "
                    "reassembled row and --reassembled.");
    for (const QString& change : changes) {
        if (!change.contains(u'='))
            return fail(ErrorCode::Usage, "--set takes PATH=VALUE, such as messages[0].precedence=flash.");
        const Octets edited = WILCO_TRY(
            inspect::withField(asOctets(frame.octets), change.section(u'=', 0, 0), change.section(u'=', 1)));
        frame.octets = toByteArray(edited);
    }
    if (const QStringList objections = inspect::objectionsTo(asOctets(frame.octets)); !objections.isEmpty()) {
        if (!force)
            return fail(ErrorCode::Invalid, "The result is illegal (--force takes it as it is):\n  {}",
                        objections.join(u"\n  "));
        for (const QString& objection : objections)
            reportNotes({u"The result is illegal. "_qs + objection});
    }
    output.hex = output.hex || (output.path.isEmpty() && sending.to.isEmpty());
    if (output.hex || !output.path.isEmpty())
        WILCO_TRY(output.write(asOctets(frame.octets)));
    return sending.to.isEmpty() ? Result<>()
                                : sendRows(cli, inspect::Lister().add({frame}, {number}), {0}, sending);
}

void printComparison(const Cli& cli, const links::Frame& first, const links::Frame& second,
                     const vmf::Catalogue& catalogue, bool allFields) {
    const auto json = [](const std::optional<QString>& value) {
        return value ? QJsonValue(*value) : QJsonValue();
    };
    QJsonArray list;
    QList<QStringList> table{{QString(), u"FIELD"_qs, u"FIRST"_qs, u"SECOND"_qs}};
    for (const inspect::ComparedField& field : inspect::compare(first, second, catalogue)) {
        if (!allFields && !field.differs())
            continue;
        list.append(QJsonObject{{u"field"_qs, field.path},
                                {u"first"_qs, json(field.first)},
                                {u"second"_qs, json(field.second)},
                                {u"differs"_qs, field.differs()}});
        table.append(QStringList{field.differs() ? u"*"_qs : QString()} + comparedCells(field));
    }
    cli.json() ? printJson(list) : printTable(table, u"No field differs."_qs);
}

} // namespace wilco::cli
