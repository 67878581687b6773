#pragma once

#include "core/base/markings.h"

#include <cstdint>

/// The code tables of MIL-STD-2045-47001. Each enumerator is its wire code, and a variable may also hold a
/// code that no table defines; toName() and nameOf() give an empty string for those.
namespace wilco::header {

/// Table II. Codes 5 to 14 are revisions yet to come, which are read as D1 (5.5.6.4).
enum class Revision : std::uint8_t { Original = 0, B = 1, C = 2, D = 3, D1 = 4, NotImplemented = 15 };

constexpr auto namesOf(Revision) {
    using enum Revision;
    return std::to_array<EnumName<Revision>>({{B, "B"}, {C, "C"}, {D, "D"}, {D1, "D1"}});
}

/// Table III.
enum class Compression : std::uint8_t { Lzw, Gzip };

constexpr auto namesOf(Compression) {
    return std::to_array<EnumName<Compression>>({{Compression::Lzw, "lzw"}, {Compression::Gzip, "gzip"}});
}

/// The User Message Format, Table IV. The XML formats came with revision C.
enum class Format : std::uint8_t { TadilJ, BinaryFile, Vmf, Nitfs, Forwarded, Usmtf, Doi103, XmlMtf, XmlVmf };

constexpr auto namesOf(Format) {
    using enum Format;
    return std::to_array<EnumName<Format>>({{TadilJ, "tadil-j"},
                                            {BinaryFile, "binary-file"},
                                            {Vmf, "vmf"},
                                            {Nitfs, "nitfs"},
                                            {Forwarded, "forwarded"},
                                            {Usmtf, "usmtf"},
                                            {Doi103, "doi-103"},
                                            {XmlMtf, "xml-mtf"},
                                            {XmlVmf, "xml-vmf"}});
}

/// 5.6.10. Test came with revision C.
enum class Operation : std::uint8_t { Operation, Exercise, Simulation, Test };

constexpr auto namesOf(Operation) {
    return std::to_array<EnumName<Operation>>({{Operation::Operation, "operation"},
                                               {Operation::Exercise, "exercise"},
                                               {Operation::Simulation, "simulation"},
                                               {Operation::Test, "test"}});
}

/// Receipt/Compliance, 5.6.22.
enum class Receipt : std::uint8_t { MachineReceipt = 1, Cantpro, Oprack, Wilco, Havco, Cantco };

constexpr auto namesOf(Receipt) {
    using enum Receipt;
    return std::to_array<EnumName<Receipt>>({{MachineReceipt, "machine-receipt"},
                                             {Cantpro, "cantpro"},
                                             {Oprack, "oprack"},
                                             {Wilco, "wilco"},
                                             {Havco, "havco"},
                                             {Cantco, "cantco"}});
}

/// A.3.5.
enum class CantcoReason : std::uint8_t {
    Communications,
    Ammunition,
    Personnel,
    Fuel,
    Terrain,
    Equipment,
    Tactical,
    Other
};

constexpr auto namesOf(CantcoReason) {
    using enum CantcoReason;
    return std::to_array<EnumName<CantcoReason>>({{Communications, "communications"},
                                                  {Ammunition, "ammunition"},
                                                  {Personnel, "personnel"},
                                                  {Fuel, "fuel"},
                                                  {Terrain, "terrain"},
                                                  {Equipment, "equipment"},
                                                  {Tactical, "tactical"},
                                                  {Other, "other"}});
}

/// A.3.6: those that a station has cause to give. nameOf() knows all 32.
enum class CantproReason : std::uint8_t {
    FieldContentInvalid = 1,
    IncorrectlyRouted = 2,
    CannotConvert = 13,
    FileFull = 14,
    UnknownMessageNumber = 15,
    TooManyRepeats = 17,
    SystemInactive = 18,
    AddresseeUnknown = 19,
    IllogicalHeader = 22,
    CannotExpandLzw = 23,
    CannotExpandLz77 = 24,
    TooOld = 25,
    SecurityLevel = 26, ///< This and those below are not in revision B.
    UnsupportedSpi = 30,
    CannotSign = 31,
};

/// Whether the revision's table has the code.
bool isDefined(Format format, Revision revision);
bool isDefined(CantproReason reason, Revision revision);

std::string_view nameOf(Revision revision);
std::string_view nameOf(Compression compression);
std::string_view nameOf(Format format);
std::string_view nameOf(Receipt receipt);
std::string_view nameOf(CantcoReason reason);
std::string_view nameOf(CantproReason reason);
std::string_view functionalAreaName(unsigned fad);
/// Table N1 of change notice SCC 118.
std::string_view subtypeName(unsigned subtype);

/// 5.6.12. Revisions B and C have no Flash Override, and no revision defines all eight codes.
std::optional<std::uint8_t> precedenceCode(Precedence precedence, Revision revision);
std::optional<Precedence> precedenceOfCode(unsigned code, Revision revision);

} // namespace wilco::header
