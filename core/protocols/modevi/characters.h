#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

/// MIL-STD-188-174, Mode VI. Paragraph numbers in this folder are that standard's.
namespace wilco::modevi {

/// Table III, with the even-parity bit a8.
enum Code : std::uint8_t {
    SOH = 0x81,
    STX = 0x82,
    ETX = 0x03,
    ACK = 0x06,
    INV = 0x87,
    CAK = 0x88,
    VT = 0x8B,
    RM = 0x12,
    DC3 = 0x93,
    NAK = 0x95,
    SYN = 0x96,
    ETB = 0x17,
    CAN = 0x18,
    EM = 0x99,
    MC = 0x9A,
    FS = 0x9C,
    GS = 0x1D,
    WBT = 0x1E,
};

inline constexpr std::size_t normalBlockCharacters = 80;
inline constexpr std::size_t sequenceCharacters = 20;
inline constexpr std::size_t synBetweenBlocks = 6;
inline constexpr int firstBlockNumber = 32;

/// Table IV.
inline constexpr char selectPaperTape = 'A';
inline constexpr char selectSevenTrack = 'B';
inline constexpr char selectNineTrack = 'C';
inline constexpr char selectCards = 'D';
inline constexpr char selectText = 'H';
/// Only a message switch sends these two.
inline constexpr char selectFlashCards = 'F';
inline constexpr char selectFlashPaperTape = 'S';

constexpr bool hasEvenParity(std::uint8_t octet) {
    return std::popcount(octet) % 2 == 0;
}

constexpr std::uint8_t withoutParity(std::uint8_t octet) {
    return octet & 0x7F;
}

/// A framing character, from its seven bits (5.5).
constexpr std::uint8_t withEvenParity(int value) {
    const auto octet = static_cast<std::uint8_t>(value);
    return hasEvenParity(octet) ? octet : octet | 0x80;
}

/// A data character, from its seven bits (4.3.1).
constexpr std::uint8_t withOddParity(int value) {
    return withEvenParity(value) ^ 0x80;
}

constexpr bool isBlockNumber(std::uint8_t octet) {
    return hasEvenParity(octet) && withoutParity(octet) >= firstBlockNumber;
}

constexpr bool isSelect(std::uint8_t octet) {
    return hasEvenParity(octet) &&
           std::string_view("ABCDEFGHJKMPS").find(static_cast<char>(withoutParity(octet))) !=
               std::string_view::npos;
}

/// Those sent twenty at a time.
constexpr bool isSequenceCode(std::uint8_t octet) {
    return octet == WBT || octet == FS || octet == VT || octet == GS || octet == RM || octet == CAN ||
           octet == CAK || octet == INV;
}

constexpr bool isAnswerCode(std::uint8_t octet) {
    return octet == ACK || octet == NAK;
}

constexpr bool isBlockStart(std::uint8_t octet) {
    return octet == SOH || octet == STX;
}

constexpr bool isBlockEnd(std::uint8_t octet) {
    return octet == ETB || octet == ETX;
}

} // namespace wilco::modevi
