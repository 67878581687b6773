#include "app/cli/line.h"

#include "core/io/files/signals.h"
#include "core/io/ports/live_line.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wilco::cli {
namespace {

struct LineOptions {
    std::vector<std::string> ends;
    line::Conditions conditions;
    double delay = 0;
    std::uint64_t seed = 1;
};

void reportDamage(const Cli& cli, const ports::LiveLine& live) {
    QJsonArray directions;
    for (std::size_t end = 0; end < 2; ++end) {
        const line::NoiseCounters& counters = live.counters(end);
        const QString& from = live.end(end).endpoint().address;
        directions.append(QJsonObject{{u"from"_qs, from},
                                      {u"bits"_qs, static_cast<qint64>(counters.bits)},
                                      {u"wrong_bits"_qs, static_cast<qint64>(counters.wrongBits)},
                                      {u"bursts"_qs, static_cast<qint64>(counters.bursts)},
                                      {u"slips"_qs, static_cast<qint64>(counters.slips)},
                                      {u"outages"_qs, static_cast<qint64>(counters.outages)}});
        if (!cli.json())
            print(toQString(fmt::format("From {}: {} bits, {} wrong; {} bursts, {} slips, {} outages.", from,
                                        counters.bits, counters.wrongBits, counters.bursts, counters.slips,
                                        counters.outages)));
    }
    if (cli.json())
        printJson(directions);
}

Result<> runLine(const Cli& cli, LineOptions options) {
    if (options.ends.size() != 2)
        return fail(ErrorCode::Usage, "A line has two ends: give --listen twice.");
    options.conditions.delay = fromSeconds(options.delay);
    ports::LiveLine live(options.conditions, options.seed);
    WILCO_TRY(live.listen(toQString(options.ends[0]), toQString(options.ends[1])));
    const auto announce = [&live](std::size_t end) {
        inform(u"End %1: %2"_qs.arg(end + 1).arg(live.end(end).stateText()));
    };
    QObject::connect(&live, &ports::LiveLine::endChanged, announce);
    announce(0);
    announce(1);
    runUntilSignalled([&cli] { (cli.json() ? inform : print)(u"ready"_qs); });
    reportDamage(cli, live);
    return {};
}

const Command lineCommand([](Cli& cli) {
    const auto options = std::make_shared<LineOptions>();
    CLI::App* command = cli.add("line", "Join two TCP ends through a live simulated line, until interrupted",
                                [&cli, options] { return runLine(cli, *options); });
    command->add_option("--listen", options->ends, "One end; give it twice")
        ->type_name("HOST:PORT")
        ->required();
    command->add_option("--rate", options->conditions.rate, "In bit/s; give the links the same")
        ->check(CLI::Range(line::minRate, line::maxRate))
        ->capture_default_str();
    command->add_option("--delay", options->delay, "One way, in seconds")
        ->check(numberFrom(0, toSeconds(line::maxDelay)));
    addImpairmentOptions(command, options->conditions.impairments, options->seed);
    command->footer(
        "Example: wilco-cli line --listen 127.0.0.1:4001 --listen 127.0.0.1:4002 --rate 9600 --ber 1e-4");
});

} // namespace

CLI::Validator numberFrom(double lowest, double highest) {
    return {[=](const std::string& text) {
                bool readable = false;
                const double number = toQString(text).toDouble(&readable);
                return readable && number >= lowest && number <= highest
                           ? std::string()
                           : fmt::format("{} is not a number from {} to {}", text, lowest, highest);
            },
            fmt::format("{} to {}", lowest, highest)};
}

void addImpairmentOptions(CLI::App* command, line::Impairments& impairments, std::uint64_t& seed) {
    const auto addRatio = [command](const std::string& name, double& ratio, const std::string& help) {
        command->add_option(name, ratio, help)->check(numberFrom(0, 1));
    };
    addRatio("--ber", impairments.errorRatio, "The chance that a bit is wrong");
    addRatio("--burst", impairments.burstRatio, "The chance that a burst of errors starts at a bit");
    command->add_option("--burst-bits", impairments.burstBits, "A burst's length")->capture_default_str();
    addRatio("--slip", impairments.slipRatio, "The chance that a bit is dropped or repeated");
    addRatio("--outage", impairments.outageRatio, "The chance that an outage starts at a bit");
    command->add_option("--outage-bits", impairments.outageBits, "An outage's length")->capture_default_str();
    command->add_flag("--invert", impairments.inverted, "Invert every bit");
    command->add_option("--seed", seed, "The same seed does the same damage")->capture_default_str();
}

} // namespace wilco::cli
