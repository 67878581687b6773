#include "core/protocols/modevi/dissect.h"
#include "core/protocols/modevi/payload.h"
#include "core/protocols/modevi/sections.h"
#include "core/protocols/modevi/terminal.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

/// A terminal that hears a script. Parity would stop most mutations at the door, so besides raw octets the
/// script has blocks and sequences that are framed for it.
class ScriptedTerminal {
public:
    enum Action : std::uint8_t {
        Line,
        Block,
        Control,
        Transmit,
        Wait,
        Stored,
        Submit,
        Busy,
        Unpack,
        Tape,
        Actions
    };

    ScriptedTerminal() { m_terminal.setTracing(true); }

    void take(const Step& step) {
        switch (step.action % Actions) {
        case Line:
            requireWithin(modevi::dissect(step.data), step.data);
            m_terminal.receive(step.data, m_now);
            break;
        case Block: hear(modevi::encode(blockOf(step))); break;
        case Control:
            hear(modevi::encode(modevi::Control{codes.at(step.at(0) % codes.size()), numberOf(step.at(1))}));
            break;
        case Transmit: transmit(step.at(0)); break;
        case Wait: m_now += std::chrono::seconds(step.at(0)); break;
        case Stored: m_terminal.stored(step.at(0) == 0, m_now); break;
        case Submit:
            m_terminal.submit(++m_lastId, static_cast<Precedence>(step.at(0) % 4),
                              required(modevi::pack({modevi::PayloadKind::File, toOctets(step.data), "a"})));
            break;
        case Busy: m_terminal.setBusy(step.at(0) != 0); break;
        case Unpack: unpackBlocks(step); break;
        default: packTape(step.data);
        }
        for (const modevi::Event& event : m_terminal.takeEvents()) {
            if (const auto* received = std::get_if<modevi::Received>(&event))
                unpack(received->message);
            else if (const auto* traced = std::get_if<modevi::Traced>(&event))
                require(!modevi::summarise(*traced).empty(), "a frame has a summary");
            else if (std::holds_alternative<modevi::Delivered>(event))
                completed = true;
        }
    }

    static constexpr std::array codes{modevi::FS, modevi::VT,  modevi::GS,  modevi::ACK, modevi::NAK,
                                      modevi::RM, modevi::CAN, modevi::CAK, modevi::WBT, modevi::INV};
    static constexpr std::string_view selects = "HBCFS";
    bool completed = false;

private:
    static int numberOf(std::uint8_t octet) { return modevi::firstBlockNumber + octet % 96; }

    /// A number, flags (1: last, 2: first, and above them the select), and then the characters.
    static modevi::Block blockOf(const Step& step) {
        modevi::Block block{
            .number = numberOf(step.at(0)), .data = toOctets(step.from(2)), .last = (step.at(1) & 1) != 0};
        if ((step.at(1) & 2) != 0)
            block.select = selects[step.at(1) / 4 % selects.size()];
        block.data.resize(std::min(block.data.size(), modevi::normalBlockCharacters));
        if (!block.isSpecial())
            std::ranges::transform(block.data, block.data.begin(), modevi::withoutParity);
        return block;
    }

    void hear(OctetView frame) {
        m_terminal.receive(Octets(modevi::synBetweenBlocks, modevi::SYN), m_now);
        m_terminal.receive(frame, m_now);
    }

    void transmit(std::size_t count) {
        require(m_terminal.transmit(count, m_now).size() == count, "the line is never silent");
        m_now += m_settings.airtime(count);
    }

    void unpackBlocks(const Step& step) {
        modevi::Message message{selects[step.at(0) % selects.size()], toOctets(step.from(1))};
        for (std::uint8_t& character : message.characters)
            if (character != modevi::MC && character != modevi::DC3 && character != modevi::EM)
                character = modevi::withoutParity(character);
        unpack(message);
    }

    void unpack(const modevi::Message& message) {
        for (const modevi::Section& section : modevi::sectionsOf(message))
            require(!section.octets.empty(), "a section holds something");
        completed = modevi::unpack(message).has_value() || completed;
    }

    static void packTape(OctetView image) {
        const auto characters = modevi::tapeToCharacters(image, modevi::Tracks::Nine);
        require(!characters ||
                    modevi::tapeToCharacters(modevi::tapeFromCharacters(*characters, modevi::Tracks::Nine),
                                             modevi::Tracks::Nine) == *characters,
                "a tape that is received is sent on unchanged");
    }

    modevi::Settings m_settings{.groupBlocks = 16};
    modevi::Terminal m_terminal{m_settings};
    modevi::MessageId m_lastId = 0;
    Instant m_now;
};

bool runModeVi(OctetView script) {
    ScriptedTerminal terminal;
    for (const Step& step : stepsOf(script))
        terminal.take(step);
    return terminal.completed;
}

/// What one of two real terminals hears while each sends the other a message.
Octets conversationSeed(const modevi::Payload& payload) {
    constexpr std::uint8_t stride = 100;
    modevi::Terminal far({.groupBlocks = 16});
    modevi::Terminal near({.groupBlocks = 16});
    Octets script;
    far.submit(1, Precedence::Routine, required(modevi::pack(payload)));
    near.submit(1, Precedence::Routine, required(modevi::pack({modevi::PayloadKind::File, {1}, "a"})));
    addStep(script, ScriptedTerminal::Submit, Octets{1});
    for (Instant now; now < Instant(std::chrono::seconds(4)); now += modevi::Settings().airtime(stride)) {
        const Octets heard = far.transmit(stride, now);
        near.receive(heard, now);
        near.stored(true, now);
        far.receive(near.transmit(stride, now), now);
        far.stored(true, now);
        addStep(script, ScriptedTerminal::Line, heard);
        addStep(script, ScriptedTerminal::Stored);
        addStep(script, ScriptedTerminal::Transmit, Octets{stride});
    }
    return script;
}

Seeds modeViSeeds() {
    using enum modevi::PayloadKind;
    const Octets tape{2, 0, 0, 0, 'A', 'B', 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    Seeds seeds;
    for (const modevi::Payload& payload :
         {modevi::Payload{Text, Octets(100, 'A')}, {File, {0, 255, 7}, "a.bin"}, {Tape, tape, "t.tap"}}) {
        seeds.push_back(conversationSeed(payload));
        const modevi::Message message = required(modevi::pack(payload));
        Octets packed{static_cast<std::uint8_t>(ScriptedTerminal::selects.find(message.select))};
        append(packed, message.characters);
        addStep(seeds.emplace_back(), ScriptedTerminal::Unpack, packed);
        addStep(seeds.back(), ScriptedTerminal::Tape, tape);
    }
    Octets& framed = seeds.emplace_back();
    addStep(framed, ScriptedTerminal::Control, Octets{6}); // CAN, which opens the line.
    addStep(framed, ScriptedTerminal::Transmit, Octets{60});
    addStep(framed, ScriptedTerminal::Block, Octets{0, 2, 'A', 'B'});
    addStep(framed, ScriptedTerminal::Block, Octets{1, 1, 'C'});
    addStep(framed, ScriptedTerminal::Transmit, Octets{60});
    addStep(framed, ScriptedTerminal::Control);
    addStep(framed, ScriptedTerminal::Transmit, Octets{60});
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(modevi, runModeVi, modeViSeeds)

} // namespace wilco::fuzz
