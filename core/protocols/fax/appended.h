#pragma once

#include "core/base/time.h"
#include "core/base/trace.h"
#include "core/protocols/fax/bit_stream.h"
#include "core/protocols/fax/mode.h"

/// The appended protocols (5.2.5.4.2). Table VIII is the standard's; the framing is Wilco's own, and is
/// described in docs/conformance/188-161d.md.
namespace wilco::fax {

inline constexpr std::size_t maxTerminalIdOctets = 20;
inline constexpr std::chrono::milliseconds standardLineTime{20};

/// 5.2.5.4.2.2, with the values of bits 23 and 24.
enum class PageQuality { None, Good, Acceptable, Unacceptable };

constexpr auto namesOf(PageQuality) {
    using enum PageQuality;
    return std::to_array<EnumName<PageQuality>>(
        {{None, "none"}, {Good, "good"}, {Acceptable, "acceptable"}, {Unacceptable, "unacceptable"}});
}

/// A receiver's capabilities, or a sender's command.
struct Information {
    /// Table VIII, with its bit 1 in bit 0.
    std::uint64_t field = 0;
    /// Printable ASCII.
    std::string terminalId;

    /// Everything of Table VIII; `lineTime` is the least that this receiver wants.
    static Information capabilities(Duration lineTime, PageQuality lastPage, bool alert, std::string id);
    static Information command(const Mode& mode, Duration lineTime, bool alert, std::string id);

    /// Of capabilities: the nearest to `wanted` that they allow.
    [[nodiscard]] Mode nearest(Mode wanted) const;
    /// Of a command: the mode of the command SOM, as this one overrides it.
    [[nodiscard]] Mode commanded(Mode signalled) const;
    [[nodiscard]] Duration lineTime(Resolution resolution) const;
    [[nodiscard]] PageQuality lastPage() const;
    [[nodiscard]] bool alert() const;

    bool operator==(const Information&) const = default;
};

/// Two sync octets, the field, the ID and a CRC; each bit is followed by its inverse, and all is sent thrice.
inline constexpr std::size_t appendedOctets = 2 + 5 + maxTerminalIdOctets + 2;
inline constexpr std::size_t appendedBits = appendedOctets * 8 * 2 * 3;

void writeAppended(const Information& information, BitStream& out);
/// Votes on the three repetitions (5.2.5.4.2.3), and failing that tries each alone.
std::optional<Information> readAppended(const BitStream& in, Position at, bool inverted = false);
/// Whether a message seems to start here, judging by its first sync octets.
bool appendedStartsAt(const BitStream& in, Position at);

void trace(const Information& information, Position at, Trace& trace);

} // namespace wilco::fax
