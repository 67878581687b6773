#include "core/protocols/fax/terminal.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

/// The bits of an input's first octet; the others are what the line brings.
enum FaxFlag : std::uint8_t { Handshake = 1, Sending = 2, HalfDuplex = 4, SmallPieces = 8 };

fax::Settings faxSettings(std::uint8_t flags) {
    return {.rate = fax::minRate,
            .handshake = (flags & Handshake) != 0,
            .duplex = (flags & HalfDuplex) == 0,
            .appended = true,
            .terminalId = "ALPHA"};
}

fax::Document stripedDocument(const fax::Mode& mode) {
    return {1, mode, [](std::size_t, const fax::Mode& agreed) -> Result<fax::Page> {
                fax::Page page = agreed.blankPage(4);
                Octets levels(page.width(), UINT8_MAX);
                for (int y = 0; y < page.height(); ++y) {
                    std::fill_n(levels.begin() + 40 * y, 9, 60 * y);
                    page.writeLevels(y, levels);
                }
                return page;
            }};
}

bool runFax(OctetView input) {
    if (input.empty())
        return false;
    fax::Terminal terminal(faxSettings(input[0]));
    if ((input[0] & Sending) != 0)
        terminal.send(stripedDocument({.coding = fax::Coding::Compressed}));
    Instant now;
    bool completed = false;
    const auto collect = [&] {
        for (const fax::Event& event : terminal.takeEvents()) {
            if (const auto* signal = std::get_if<fax::Signalled>(&event))
                requireWithin(fax::traceSignalling(signal->octets), signal->octets);
            if (const auto* received = std::get_if<fax::ReceivedPage>(&event)) {
                require(received->page.height() > 0 && received->page.width() == received->mode.width(),
                        "a page has rows, of its mode's width");
                completed = completed || received->ending == fax::PageEnding::Complete;
                terminal.pageStored(true, now);
            }
        }
    };
    const std::size_t piece = (input[0] & SmallPieces) != 0 ? 7 : 75;
    for (OctetView line = input.subspan(1); !line.empty();
         line = line.subspan(std::min(piece, line.size()))) {
        now += fromSeconds(8.0 * static_cast<double>(piece) / fax::minRate);
        terminal.receive(line.first(std::min(piece, line.size())), now);
        terminal.advance(now);
        terminal.pull(piece, now);
        collect();
    }
    terminal.lineLost();
    collect();
    return completed;
}

Seeds faxSeeds() {
    using enum fax::Coding;
    using enum fax::Resolution;
    Seeds seeds;
    for (const fax::Mode& mode : {fax::Mode{Low, fax::Shades::Two, Uncompressed},
                                  {Medium, fax::Shades::Two, Compressed},
                                  {High, fax::Shades::Two, Fec},
                                  {Medium, fax::Shades::Four, Compressed},
                                  {Low, fax::Shades::Sixteen, Fec},
                                  {Superfine, fax::Shades::Two, Compressed, fax::Paper::Mm255, true}}) {
        Octets line{0};
        required(fax::transmit(stripedDocument(mode),
                               {.rate = fax::minRate, .appended = mode != mode.standard()},
                               [&](OctetView piece) { append(line, piece); }));
        seeds.push_back(std::move(line));
    }

    // What one of two terminals hears while each sends the other a page, with the handshake.
    constexpr std::uint8_t flags = Handshake | Sending;
    constexpr std::size_t eachSecond = fax::minRate / 8;
    std::array ends{fax::Terminal(faxSettings(flags)), fax::Terminal(faxSettings(flags))};
    Octets heard{flags};
    for (fax::Terminal& end : ends)
        end.send(stripedDocument({.coding = Compressed}));
    for (Instant now; ends[1].transmitter().busy(); now += std::chrono::seconds(1)) {
        for (const std::size_t side : {0, 1}) {
            ends.at(side).advance(now);
            Octets sent = ends.at(side).pull(eachSecond, now);
            sent.resize(eachSecond, UINT8_MAX);
            ends.at(1 - side).receive(sent, now);
            for (const fax::Event& event : ends.at(1 - side).takeEvents())
                if (std::holds_alternative<fax::ReceivedPage>(event))
                    ends.at(1 - side).pageStored(true, now);
            if (side == 1)
                append(heard, sent);
        }
    }
    seeds.push_back(std::move(heard));
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(fax, runFax, faxSeeds)

} // namespace wilco::fuzz
