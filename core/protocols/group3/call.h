#pragma once

#include "core/base/trace.h"
#include "core/protocols/group3/audio.h"
#include "core/protocols/group3/page_check.h"
#include "core/protocols/group3/repeats.h"

#include <memory>

struct fax_state_s;

namespace wilco::group3 {

struct CallSettings {
    /// T.30 carries up to 20 characters.
    std::string identifier;
    bool ecm = true;
    /// 14400 (V.17), 9600 (V.29) or 4800 (V.27ter).
    int maxSpeed = 14400;
    /// Whether a far sender is offered fine resolution.
    bool offersFine = true;
};

/// T.30's phases A to E, with B in two parts.
enum class Phase { Connecting, Negotiating, Training, Page, Confirming, Ending };

/// T.30's sixty outcomes, grouped by what an operator can do about them.
enum class Ending {
    Complete,
    NoAnswer,
    CannotTrain,
    Incompatible,
    PageRefused, ///< RTN, or ECM gave up: a page arrived too damaged.
    FarEndHungUp,
    FarEndSilent,
    TooLong,
    Local,
    Protocol,
};

struct CallStatus {
    bool sending = false;
    Phase phase = Phase::Connecting;
    /// In bit/s; zero until it is agreed.
    int speed = 0;
    bool ecm = false;
    /// Confirmed in a row from the first, or received.
    int pages = 0;
    /// Rounds in which ECM repeated frames.
    int repeats = 0;
    std::string farIdentifier;
    /// The far machine has no fine resolution, so the pages go at standard.
    bool fellBack = false;
    /// Set once the call is over, with spandsp's own sentence for it.
    std::optional<Ending> ending;
    std::string detail;
};

/// A T.30 control frame, without its check sequence.
struct ControlFrame {
    bool outgoing = false;
    Octets octets;
};

std::string summarise(OctetView frame);
Trace dissect(OctetView frame);

/// One T.30 call. Its time is the audio that it hears.
class Call {
public:
    /// If `pages` are fine, `standard` gives them for a machine that cannot take that.
    static Result<std::unique_ptr<Call>> place(const CallSettings& settings, const PageSource& pages,
                                               int first, int end, PageSource standard = {});
    static Result<std::unique_ptr<Call>> answer(const CallSettings& settings);
    ~Call();

    void hear(Audio audio);
    void speak(Samples& samples);
    void hangUp(Ending why, std::string detail = {});

    /// A page that has just ended. Its confirmation or refusal has not yet left: speak() will send it.
    std::optional<ReceivedPage> takePage();
    std::vector<ControlFrame> takeFrames();
    [[nodiscard]] const CallStatus& status() const { return m_status; }

private:
    Call() = default;
    Result<> start(const CallSettings& settings, bool sending);
    void onFrame(bool incoming, OctetView frame);
    void fallBackIfNeeded(OctetView dis);
    void update();

    PageFile m_file;
    fax_state_s* m_fax = nullptr;
    RepeatedCommands m_repeats;
    PageCheck m_check;
    CallStatus m_status;
    PageSource m_standardPages;
    int m_firstPage = 0;
    int m_pagesToSend = 0;
    bool m_refused = false;
    /// The latest frame heard said that no page follows; and MCF has answered such a one.
    bool m_lastPage = false;
    bool m_allReceived = false;
    std::optional<int> m_completion;
    Duration m_sinceLastPage{};
    Duration m_silence{};
    std::optional<ReceivedPage> m_page;
    std::vector<ControlFrame> m_frames;
};

} // namespace wilco::group3
