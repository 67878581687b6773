#include "app/cli/bare_options.h"
#include "app/cli/line.h"
#include "core/io/files/files.h"
#include "core/protocols/modevi/bare.h"
#include "core/protocols/modevi/dissect.h"
#include "core/protocols/modevi/sections.h"
#include "core/protocols/modevi/simulation.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace wilco::cli {
namespace {

/// A decoded recording lists no more blocks and sequences than this.
constexpr qsizetype maxListedFrames = 200'000;

struct ModeViOptions {
    std::string input;
    std::string output;
    modevi::Simulation::Setup setup;
    double roundTrip = 0;
    bool fixedBlocks = false;
    bool tape = false;
    int tracks = 9;
    bool frames = false;
    int wanted = 1;
    std::size_t section = 0;
    bool cards = false;
    BareOptions bare;
};

/// A simulation gives up once this much line time has passed with nothing acknowledged.
Duration timeLimitAt(const modevi::Settings& settings) {
    return std::clamp<Duration>(settings.airtime(1'000'000), std::chrono::minutes(3),
                                std::chrono::minutes(30));
}

Result<modevi::Message> bareModeViMessage(OctetView content, const ModeViOptions& options) {
    modevi::Envelope envelope;
    envelope.header = WILCO_TRY(options.bare.header()).toStdString();
    envelope.trailer = WILCO_TRY(options.bare.trailer()).toStdString();
    return (options.cards  ? modevi::bareCards(content, envelope)
            : options.tape ? modevi::bareTape(content, modevi::Tracks{options.tracks}, envelope)
                           : modevi::bareBinary(content, envelope))
        .and_then(modevi::forSending);
}

/// ASCII goes as record text, and anything else as a file in our binary format.
Result<modevi::Message> readModeViMessage(const ModeViOptions& options) {
    const QString path = toQString(options.input);
    const QByteArray content = WILCO_TRY(readFile(path, modevi::maxPayloadOctets));
    if (options.cards || options.bare.given())
        return bareModeViMessage(asOctets(content), options);
    modevi::Payload payload{.octets = toOctets(asOctets(content)),
                            .name = QFileInfo(path).fileName().toStdString(),
                            .tracks = modevi::Tracks{options.tracks}};
    if (Result<modevi::Message> text = modevi::pack(payload); text && !options.tape)
        return text;
    payload.kind = options.tape ? modevi::PayloadKind::Tape : modevi::PayloadKind::File;
    return modevi::pack(payload);
}

Result<> simulateModeVi(const Cli& cli, ModeViOptions options) {
    const modevi::Message message = WILCO_TRY(readModeViMessage(options));
    options.setup.roundTrip = fromSeconds(options.roundTrip);
    options.setup.settings.adaptive = !options.fixedBlocks;
    modevi::Simulation simulation(options.setup);
    modevi::Simulation::End& sender = simulation.end(0);
    sender.terminal.submit(1, Precedence::Routine, message);
    simulation.settle(timeLimitAt(options.setup.settings));

    const bool confirmed = !sender.delivered.empty();
    const auto expected = WILCO_TRY(modevi::unpack(message));
    const bool delivered = confirmed && simulation.end(1).filed == std::vector{expected};
    const modevi::Transmitter& transmitter = sender.terminal.transmitter();
    const double seconds =
        toSeconds(confirmed ? sender.delivered[0].elapsed : simulation.now().time_since_epoch());
    const double allowed = toSeconds(
        theoreticalTime(options.setup.settings, message.characters.size(), options.setup.roundTrip));
    const auto& counters = transmitter.counters();
    if (cli.json())
        printJson(QJsonObject{{u"delivered"_qs, delivered},
                              {u"seconds"_qs, seconds},
                              {u"retransmissions"_qs, static_cast<qint64>(counters.retransmissions)},
                              {u"blocks"_qs, static_cast<qint64>(counters.blocks)},
                              {u"cancellations"_qs, static_cast<qint64>(counters.cancellations)},
                              {u"characters"_qs, static_cast<qint64>(message.characters.size())},
                              {u"theoretical_seconds"_qs, allowed},
                              {u"efficiency"_qs, delivered ? allowed / seconds : 0},
                              {u"block_length"_qs, static_cast<qint64>(transmitter.blockLength())},
                              {u"estimated_error_ratio"_qs, transmitter.errorRatio()}});
    else if (delivered)
        print(toQString(
            fmt::format("Delivered {} characters in {:.2f} s; 5.14 allows {:.2f} s (efficiency {:.0f}%).\n"
                        "Blocks sent: {}. Retransmissions: {}. Cancellations: {}.",
                        message.characters.size(), seconds, allowed, 100 * allowed / seconds, counters.blocks,
                        counters.retransmissions, counters.cancellations)));
    if (delivered)
        return {};
    if (confirmed)
        return fail(ErrorCode::Io, "The text arrived damaged: an error passed the block parity.");
    return fail(ErrorCode::Io, "Not delivered after {:.0f} s and {} cancellations: the line is too poor.",
                seconds, counters.cancellations);
}

Result<> encodeModeVi(ModeViOptions options) {
    options.setup.recording = true;
    modevi::Simulation simulation(options.setup);
    simulation.end(0).terminal.submit(1, Precedence::Routine, WILCO_TRY(readModeViMessage(options)));
    simulation.settle(timeLimitAt(options.setup.settings));
    return writeFile(toQString(options.output), simulation.end(0).transmitted);
}

struct ModeViRecording {
    std::vector<modevi::Payload> payloads;
    /// Of each payload; none unless it is bare.
    std::vector<std::vector<modevi::Section>> sections;
    QStringList frames;

    void take(const modevi::Event& event) {
        if (const auto* received = std::get_if<modevi::Received>(&event)) {
            Result<modevi::Payload> payload = modevi::unpack(received->message);
            if (!payload)
                return inform(toQString(payload.error().message));
            sections.push_back(payload->bare ? modevi::sectionsOf(received->message)
                                             : std::vector<modevi::Section>());
            payloads.push_back(std::move(*payload));
        } else if (const auto* frame = std::get_if<modevi::Traced>(&event);
                   frame && frames.size() < maxListedFrames) {
            frames += toQString(modevi::summarise(*frame));
        }
    }
};

Result<> decodeModeVi(const Cli& cli, const ModeViOptions& options) {
    const QByteArray bits = WILCO_TRY(readFile(toQString(options.input)));
    modevi::Terminal terminal(options.setup.settings);
    terminal.setTracing(options.frames);
    ModeViRecording recording;
    // Fewer octets at a time than lie between two messages, since each is settled before the next.
    constexpr qsizetype piece = 8;
    for (qsizetype at = 0; at < bits.size(); at += piece) {
        terminal.receive(asOctets(bits).subspan(at, std::min(piece, bits.size() - at)), Instant{});
        for (const modevi::Event& event : terminal.takeEvents())
            recording.take(event);
        terminal.stored(true, Instant{});
    }

    QJsonArray messages;
    QStringList lines = recording.frames;
    for (const modevi::Payload& payload : recording.payloads) {
        QStringList sections;
        for (const modevi::Section& section : recording.sections.at(messages.size()))
            sections += toQString(section.kind);
        messages.append(QJsonObject{{u"content"_qs, toQString(payload.kind)},
                                    {u"sections"_qs, QJsonArray::fromStringList(sections)},
                                    {u"name"_qs, toQString(payload.name)},
                                    {u"octets"_qs, static_cast<qint64>(payload.octets.size())}});
        lines += toQString(fmt::format("Message {}: {}, {} octets {}", messages.size(), toName(payload.kind),
                                       payload.octets.size(), payload.name))
                     .trimmed();
        if (!sections.isEmpty())
            lines += u"  Sections: "_qs + sections.join(u", ");
    }
    if (cli.json())
        printJson(QJsonObject{{u"messages"_qs, messages},
                              {u"frames"_qs, QJsonArray::fromStringList(recording.frames)}});
    else if (!lines.isEmpty())
        (options.output == "-" ? inform : print)(lines.join(u'\n'));
    if (messages.size() < options.wanted)
        return fail(ErrorCode::NotFound,
                    "{} holds {} whole messages in groups of {}. Each must follow a CAN and end in FS; check "
                    "--group.",
                    options.input, messages.size(), options.setup.settings.groupBlocks);
    if (options.output.empty())
        return {};
    const std::vector<modevi::Section>& sections = recording.sections.at(options.wanted - 1);
    if (options.section > sections.size())
        return fail(ErrorCode::NotFound, "Message {} has no section {}; it has {}.", options.wanted,
                    options.section, sections.size());
    return writeFile(toQString(options.output), options.section > 0
                                                    ? sections[options.section - 1].octets
                                                    : recording.payloads.at(options.wanted - 1).octets);
}

const Command modeviCommand([](Cli& cli) {
    const auto options = std::make_shared<ModeViOptions>();
    modevi::Settings& settings = options->setup.settings;
    CLI::App* group = cli.add("modevi", "Mode VI tools that need no station");
    const auto add = [&](const std::string& name, const std::string& summary, const Cli::Action& action) {
        CLI::App* command = cli.add(name, summary, action, group);
        command->add_option("FILE", options->input, "The file to read, or - for standard input")->required();
        command->add_option("--group", settings.groupBlocks, "Blocks in a group")
            ->check(CLI::IsMember(modevi::groupSizes))
            ->capture_default_str();
        return command;
    };

    CLI::App* simulate = add("simulate", "Send a file between two terminals in simulated time",
                             [&cli, options] { return simulateModeVi(cli, *options); });
    simulate->add_option("--rate", settings.rate, "In bit/s")
        ->check(CLI::Range(line::minRate, line::maxRate))
        ->capture_default_str();
    simulate->add_option("--round-trip", options->roundTrip, "In seconds")
        ->check(numberFrom(0, toSeconds(modevi::maxRoundTrip)));
    addImpairmentOptions(simulate, options->setup.impairments, options->setup.seed);
    simulate->add_flag("--fixed-blocks", options->fixedBlocks, "Keep blocks at 80 characters");
    simulate->footer(
        "Example: wilco-cli modevi simulate report.txt --rate 9600 --group 96 --ber 1e-4 --json");

    CLI::App* encode = add("encode", "Write what a terminal transmits for a text, file or tape image",
                           [options] { return encodeModeVi(*options); });
    encode->add_option("-o,--output", options->output, "The line's bits")->required();
    encode->footer("Example: wilco-cli modevi encode reel.tap --tape --tracks 7 -o line.bits");

    for (CLI::App* command : {simulate, encode}) {
        CLI::Option* tape =
            command->add_flag("--tape", options->tape, "FILE is a SIMH tape image (Appendix C)");
        command->add_option("--tracks", options->tracks, "Of the tape")
            ->check(CLI::IsMember({7, 9}))
            ->capture_default_str()
            ->needs(tape);
    }
    encode->add_flag("--cards", options->cards, "FILE holds card images, a line to each")->excludes("--tape");
    options->bare.addTo(encode);

    CLI::App* decode =
        add("decode", "Recover the texts, files and tape images in one direction of a recorded line",
            [&cli, options] { return decodeModeVi(cli, *options); });
    decode->add_option("-o,--output", options->output, "Where to save a message");
    decode->add_option("--message", options->wanted, "Which message to save")
        ->check(CLI::PositiveNumber)
        ->capture_default_str();
    decode->add_option("--section", options->section, "Save only this section of it")
        ->check(CLI::PositiveNumber);
    decode->add_flag("--frames", options->frames, "List every block and control sequence");
    decode->footer("Example: wilco-cli modevi decode line.bits -o reel.tap");
});

} // namespace
} // namespace wilco::cli
