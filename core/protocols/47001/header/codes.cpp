#include "core/protocols/47001/header/codes.h"

#include <span>

namespace wilco::header {
namespace {

constexpr std::string_view revisionNames[]{"MIL-STD-2045-47001", "MIL-STD-2045-47001B", "MIL-STD-2045-47001C",
                                           "MIL-STD-2045-47001D", "MIL-STD-2045-47001D with Change 1"};
constexpr std::string_view compressionNames[]{"LZW (Unix compress)", "LZ-77 (gzip)"};
constexpr std::string_view formatNames[]{
    "TADIL J (Link 16)", "Binary file", "VMF",    "NITFS", "Forwarded message", "USMTF",
    "DOI-103",           "XML-MTF",     "XML-VMF"};
constexpr std::string_view receiptNames[]{"",      "Machine receipt", "CANTPRO", "OPRACK",
                                          "WILCO", "HAVCO",           "CANTCO"};
constexpr std::string_view cantcoNames[]{
    "Communications problem",         "Ammunition problem", "Personnel problem",          "Fuel problem",
    "Terrain or environment problem", "Equipment problem",  "Tactical situation problem", "Other"};
constexpr std::string_view functionalAreaNames[]{
    "Network Control",        "General Information Exchange", "Fire Support",
    "Air Operations",         "Intelligence Operations",      "Land Combat Operations",
    "Maritime Operations",    "Combat Service Support",       "Special Operations",
    "JTF Operations Control", "Air Defense/Air Space Control"};

constexpr std::string_view cantproNames[]{"",
                                          "Field content invalid",
                                          "Message incorrectly routed",
                                          "Address inactive",
                                          "Reference point unknown to receiving agency",
                                          "Fire units shall be controlled by receiving agency",
                                          "Mission shall be controlled by receiving agency",
                                          "Mission number unknown by receiving agency",
                                          "Target number unknown by receiving agency",
                                          "Schedule number unknown by receiving agency",
                                          "Incorrect controlling address for a given track number",
                                          "Track number not in own track file",
                                          "Invalid according to given field",
                                          "Message cannot be converted",
                                          "Agency file full",
                                          "Agency does not recognize this message number",
                                          "Agency cannot correlate message to current file content",
                                          "Agency limit exceeded on repeated fields or groups",
                                          "Agency computer system inactive",
                                          "Addressee unknown",
                                          "Cannot forward (agency failure)",
                                          "Cannot forward (link failure)",
                                          "Illogical juxtaposition of header fields",
                                          "Cannot uncompress Unix (LZW) compressed data",
                                          "Cannot uncompress LZ-77 compressed data",
                                          "Message too old, based on perishability",
                                          "Security level restriction",
                                          "Authentication failure",
                                          "Certificate not found",
                                          "Certificate invalid",
                                          "Do not support this SPI value",
                                          "Cannot generate a signed acknowledgment",
                                          "Response not available for retransmission"};

// clang-format off
constexpr std::string_view subtypeNames[]{
    "Free Text", "Bridge Report", "Position Report", "Medical Evacuation Request", "Shell Report", "OPORD",
    "OPLAN", "FRAGO", "Warning Order", "Call for Fire", "End of Mission and Surveillance",
    "Message to Observer", "Artillery Minefield", "Observer Mission Update",
    "Fire Support Coordination Measures", "Ammunition Sites", "Registration Data", "Computer Met",
    "Survey Control Point", "Schedule of Fires", "Target Data", "Planned Mission Cancellation Request",
    "Ammunition Inventory", "Air Hazard Areas", "Mission Clearance", "Forecast Met", "Fire Unit Status",
    "Target Query/Standing Request for Information", "Survey Control Point Information Request",
    "Request for Clearance to Fire", "Target Acquisition Met", "Close Air Support Request",
    "Mission Request Rejection", "Close Air Support Request Acceptance",
    "Close Air Support Request Aircrew Briefing", "Aircraft on Station", "Aircraft Depart Initial Point",
    "Aircraft Mission Update", "Geographic Modification", "Fire Plan Targets", "Casualty Report",
    "Spot Report", "Salute Report", "Contact Report", "Engagement Report", "Land Route Report", "REDCON",
    "MOPP", "Threat Warning", "Preposition Supply Report", "Situation Report", "Obstacle Report",
    "Land Minefield Laying", "NBC 1", "NBC 2", "NBC 3", "NBC 4", "NBC 5", "NBC 6", "Basic Wind Report",
    "Chemical Downwind Report", "Effective Downwind Report", "Strike Warning", "Logistics Report",
    "Personnel Status Report", "EPW/Detainee Evacuation Request/Response", "Basic Weather Report",
    "Initial Airborne Artillery Fire Control Radar (FCR) Engagement Report",
    "Unit Reference Query/Response", "Airborne Artillery Fire Control Radar (FCR) Report", "CTIL", "BRIL",
    "CSS Overlay", "Operations Overlay", "Enemy Overlay", "Fire Support Overlay",
    "Higher Echelon Operations Overlay 1", "Higher Echelon Operations Overlay 2",
    "Current Operations Overlay", "Future Operations Overlay", "Air Space Coordination Overlay",
    "Route Overlay", "Range Card Overlay", "Obstacle Overlay", "Modified Obstacle Overlay",
    "Combined Obstacle Overlay", "Sector Identification Overlay", "Planned Operation Overlay",
    "Traffic Circulation and Control Overlay", "Fire Plan Overlay", "Target Overlay",
    "Airborne Fire Mission", "Information Request Message", "Observer Readiness Report", "Field Orders",
    "Overlay Message", "Operational Status", "Launcher Request", "Request for Report",
    "Preliminary Fire Plan Targets", "On-Call Targets List", "Fire Support Mission Planning",
    "Meteorological Support Request", "Task Management", "Call for Support", "Task Order",
    "Task Acknowledgement", "Task Synchronization",
};
// clang-format on

template <typename Code>
std::string_view lookUp(std::span<const std::string_view> names, Code code) {
    const auto index = static_cast<std::size_t>(code);
    return index < names.size() ? names[index] : std::string_view();
}

} // namespace

bool isDefined(Format format, Revision revision) {
    return format <= (revision >= Revision::C ? Format::XmlVmf : Format::Doi103);
}

bool isDefined(CantproReason reason, Revision revision) {
    const int last = revision >= Revision::D ? 32 : revision == Revision::C ? 31 : 25;
    return reason >= CantproReason::FieldContentInvalid && static_cast<int>(reason) <= last;
}

std::string_view nameOf(Revision revision) {
    return revision == Revision::NotImplemented ? "Version sent not implemented"
                                                : lookUp(revisionNames, revision);
}

std::string_view nameOf(Compression compression) {
    return lookUp(compressionNames, compression);
}

std::string_view nameOf(Format format) {
    return lookUp(formatNames, format);
}

std::string_view nameOf(Receipt receipt) {
    return lookUp(receiptNames, receipt);
}

std::string_view nameOf(CantcoReason reason) {
    return lookUp(cantcoNames, reason);
}

std::string_view nameOf(CantproReason reason) {
    return lookUp(cantproNames, reason);
}

std::string_view functionalAreaName(unsigned fad) {
    return lookUp(functionalAreaNames, fad);
}

std::string_view subtypeName(unsigned subtype) {
    return lookUp(subtypeNames, subtype);
}

std::optional<std::uint8_t> precedenceCode(Precedence precedence, Revision revision) {
    // From D on the codes count up from Routine at 0; before it, down from Routine at 7.
    const auto rank = static_cast<std::uint8_t>(precedence);
    if (revision >= Revision::D)
        return rank;
    if (precedence == Precedence::FlashOverride)
        return std::nullopt;
    return static_cast<std::uint8_t>(7 - rank);
}

std::optional<Precedence> precedenceOfCode(unsigned code, Revision revision) {
    const unsigned rank = revision >= Revision::D ? code : 7 - code;
    if (rank > static_cast<unsigned>(Precedence::Emergency))
        return std::nullopt;
    const auto precedence = static_cast<Precedence>(rank);
    return precedenceCode(precedence, revision) ? std::optional(precedence) : std::nullopt;
}

} // namespace wilco::header
