#pragma once

#include "core/base/bit_writer.h"
#include "core/protocols/group3/audio.h"
#include "core/protocols/group3/recording.h"

#include <map>
#include <memory>

namespace wilco::group3 {

/// Follows a call that it takes no part in, with spandsp's receivers. DCS tells it which modem to run.
class Listener {
public:
    /// A signal below `cutoff`, in dBm0, counts as silence.
    explicit Listener(float cutoff);
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    Result<> hear(const Samples& samples);
    /// A page that the recording breaks off in is kept as far as it came.
    Result<Recording> finish();

private:
    /// An ECM block: up to 256 frames, some of which may come in a later round.
    struct Block {
        std::pair<int, int> pageAndNumber{-1, -1};
        std::map<int, Octets> frames;
        int count = 0;
        bool endsPage = false;
    };

    void onControlFrame(OctetView frame);
    void onImageFrame(OctetView frame);
    void onPageEnd(int command);
    void missPage();
    void onDcs(OctetView frame);
    void onPps(OctetView frame);
    void onImageBit(int bit);
    void startModem(std::uint8_t speedBits);
    void closeBlock();
    void closePage();
    [[nodiscard]] Result<> decodePage(OctetView coded);

    float m_cutoff;
    std::shared_ptr<void> m_controlFrames;
    std::shared_ptr<void> m_imageFrames;
    std::function<void(const Samples&)> m_controlModem;
    std::function<void(const Samples&)> m_imageModem;
    bool m_trainingCheckDue = false;
    bool m_inImage = false;
    int m_encoding = 0;
    int m_width = 0;
    int m_rowsPerMetre = 0;
    BitWriter m_coded;
    std::map<int, Octets> m_round;
    Block m_block;
    /// ECM frames that the page in m_coded lacks.
    int m_framesLacking = 0;
    int m_nextPageNumber = 0;
    /// The latest command that ended a page without ECM, and what has come since.
    int m_pageCommand = 0;
    Duration m_sincePageCommand{};
    bool m_pageSinceCommand = false;
    int m_rows = 0;
    Recording m_recording;
    Result<> m_verdict;
};

} // namespace wilco::group3
