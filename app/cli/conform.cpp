#include "app/cli/line.h"
#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/tools/conform/report_formats.h"
#include "core/tools/conform/run.h"
#include "core/tools/conform/udp_wire.h"

#include <QFileInfo>

#include <poll.h>
#include <unistd.h>

namespace wilco::cli {
namespace {

struct ConformOptions {
    conform::Options bench;
    QString target;
    QString bind;
    double timeout = toSeconds(conform::Options().timeout);
    bool unattended = false;
    QStringList only;
    QStringList reports;
};

/// Prompts on standard error, and takes a line from standard input.
class TerminalOperator final : public conform::Operator {
public:
    void show(const conform::Prompt& prompt) override {
        m_prompt = prompt;
        inform(toQString(prompt.text) + (prompt.isQuestion
                                             ? u" Type y, n, or s to skip."_qs
                                             : u" If nothing happens then, type d for done; s skips."_qs));
    }

    std::optional<conform::Reply> reply() override {
        for (pollfd input{STDIN_FILENO, POLLIN, 0}; ::poll(&input, 1, 0) > 0;) {
            char typed = 0;
            if (::read(STDIN_FILENO, &typed, 1) != 1)
                return conform::Reply::Skip; // Nobody is there.
            if (typed != '\n') {
                m_line += typed;
                continue;
            }
            const QByteArray word = std::exchange(m_line, {}).trimmed().toLower();
            if (word.startsWith('s'))
                return conform::Reply::Skip;
            if (word.startsWith(m_prompt.isQuestion ? 'y' : 'd'))
                return conform::Reply::Yes;
            if (word.startsWith('n'))
                return conform::Reply::No;
            show(m_prompt);
        }
        return std::nullopt;
    }

    void dismiss() override {}

private:
    conform::Prompt m_prompt;
    QByteArray m_line;
};

Result<> runConform(const Cli& cli, ConformOptions options) {
    options.bench.target = options.target.toStdString();
    options.bench.timeout = fromSeconds(options.timeout);
    for (const QString& word : itemsOf(options.only)) {
        const Result<conform::Group> group = fromName<conform::Group>(word);
        if (!group)
            return fail(ErrorCode::Usage, "--only: {}", group.error().message);
        options.bench.only.push_back(*group);
    }
    WILCO_TRY(conform::checkOptions(options.bench));
    // Before the run, which may have cost an operator's time.
    for (const QString& path : options.reports) {
        WILCO_TRY(checkMayReplace(path));
        if (!QFileInfo(QFileInfo(path).absolutePath()).isDir())
            return fail(ErrorCode::NotFound, "The folder of {} does not exist.", path);
    }
    const std::unique_ptr<conform::Wire> wire = WILCO_TRY(conform::openUdpWire(options.bind, options.target));

    TerminalOperator terminal;
    conform::Attendants attendants{.farOperator = options.unattended ? nullptr : &terminal};
    attendants.progress = [](const conform::CaseResult& result, int done, int total) {
        if (::isatty(STDERR_FILENO) != 0)
            fmt::print(stderr, "{:<70}\r",
                       done == total ? "" : fmt::format("{} of {}: {}", done, total, result.id));
    };
    const conform::Report report = conform::run(*wire, options.bench, attendants);

    if (cli.json())
        printJson(conform::reportJson(report));
    else if (!report.results.empty() && !options.reports.contains(u"-"))
        print(toQString(conform::reportText(report)));
    for (const QString& path : options.reports)
        WILCO_TRY(conform::saveReport(report, path));
    if (!report.problem.empty())
        return fail(ErrorCode::Refused, "{}", report.problem);
    if (!report.passed())
        return fail(ErrorCode::Refused, "{} of {} cases failed.", report.count(conform::Verdict::Fail),
                    report.results.size());
    return {};
}

const Command conformCommand([](Cli& cli) {
    const auto options = std::make_shared<ConformOptions>();
    CLI::App* command =
        cli.add("conform", "Test whether another 47001 system conforms, paragraph by paragraph",
                [&cli, options] { return runConform(cli, *options); });
    addText(command, "--target", options->target,
            "The system under test; IP:PORT for other ports than 1581 and 1624")
        ->type_name("IP")
        ->required();
    command->add_option("--target-urn", options->bench.targetUrn, "Its URN")->type_name("N")->required();
    addText(command, "--bind", options->bind, "The address of this computer on which the bench listens")
        ->type_name("IP")
        ->required();
    command->add_option("--urn", options->bench.urn, "The URN that the bench goes by")
        ->type_name("N")
        ->required();
    command
        ->add_option_function<std::string>(
            "--revision",
            [options](const std::string& word) {
                options->bench.revision = *fromName<header::Revision>(std::string_view(word));
            },
            "The revision to test (default: B)")
        ->transform(CLI::IsMember({"B", "C", "D1"}, CLI::ignore_case));
    command->add_flag("--unattended", options->unattended, "Skip the cases that need the target's operator");
    command->add_option("--timeout", options->timeout, "Seconds to wait for each expected answer")
        ->check(numberFrom(0.01, 600))
        ->capture_default_str();
    addTexts(command, "--only", options->only, "header, acknowledgments or segments")->type_name("GROUP");
    addTexts(command, "-o,--output", options->reports,
             "A report, by its ending: .html, .xml (JUnit), .json, .txt or .pcap; may be repeated")
        ->type_name("REPORT");
    command->footer("Example: wilco-cli conform --target 127.0.0.2 --target-urn 2 --bind 127.0.0.9 --urn 9 "
                    "--revision D1 --unattended -o report.html");
});

} // namespace
} // namespace wilco::cli
