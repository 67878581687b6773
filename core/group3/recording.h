#pragma once

#include "core/group3/page_file.h"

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
};

bool isWav(OctetView file);

/// Recovers the pages of a Group 3 call from a WAV file that holds the sender's audio, or both ends'.
Result<Recording> decodeWav(OctetView file);

} // namespace wilco::group3
