#pragma once

#include "core/protocols/group3/page_file.h"

namespace wilco::group3 {

/// Bounds the memory that a recording's pages take: some 400 at fine resolution.
inline constexpr int maxRecordingRows = 1'000'000;

struct Recording {
    std::vector<ReceivedPage> pages;
    std::string sender;
    /// Of the last DCS or CTC.
    int speed = 0;
    bool ecm = false;
    /// ECM frames of image data that the recording never caught whole.
    int missingFrames = 0;
    /// Pages that the call sent, and of which nothing could be read.
    int missingPages = 0;
    /// The sender's EOP was heard, so no page follows.
    bool ended = false;
    /// A sentence for each thing that is missing; empty if the pages are all there, and whole.
    std::vector<std::string> notes;
};

/// Why a page is not whole, as in Recording::notes. `number` counts from 1.
std::string flawOf(const ReceivedPage& received, std::size_t number);

bool isWav(OctetView file);

/// Recovers the pages of a Group 3 call from a WAV file that holds the sender's audio, or both ends'.
Result<Recording> decodeWav(OctetView file);

} // namespace wilco::group3
