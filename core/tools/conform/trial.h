#pragma once

#include "core/tools/conform/bench.h"
#include "core/tools/conform/operator.h"

namespace wilco::conform {

/// Whether a system may refuse what a case sends.
enum class Support { Mandatory, Optional };

/// An answer that must never come. It is looked for until the end of the run.
struct Forbidden {
    std::function<bool(const Heard&)> matches;
    std::string expected;
};

/// The words in which a case is written. The first failure or skip stands, and every later step does nothing,
/// so a case reads straight down without checks of its own.
class Trial {
public:
    using Test = std::function<bool(const Heard&)>;

    /// `farOperator` may be null.
    Trial(Bench& bench, Operator* farOperator, CaseResult& result);

    [[nodiscard]] Bench& bench() const { return m_bench; }
    [[nodiscard]] const Options& options() const { return m_bench.options(); }
    [[nodiscard]] bool isFrom(header::Revision revision) const { return options().revision >= revision; }
    [[nodiscard]] bool isOver() const { return m_result.verdict != Verdict::Pass; }

    /// As Bench::message(), named after the case.
    header::Pdu message(std::chrono::hours age = {});
    header::Pdu concatenation(std::size_t count);
    /// An hour past its Perishability DTG, so that clocks need not agree.
    header::Pdu perishedMessage();
    [[nodiscard]] header::Dtg dtgIn(std::chrono::hours hours) const;

    /// Fills in the sizes. Expectations look only at what comes after the latest send.
    void send(const header::Pdu& pdu);
    void sendOctets(const Result<Octets>& octets);
    void sendSegment(const segments::Segment& segment);

    /// The first message that passes `test` within the timeout, without a verdict if there is none.
    std::optional<Heard> await(const Test& test, Duration longest);
    std::optional<Heard> expect(const std::string& expected, const Test& test);
    /// A machine receipt or a CANTPRO.
    std::optional<Heard> expectAnswer(const header::Message& sent);
    /// Sends `pdu`, and expects that for its first message.
    std::optional<Heard> exchange(const header::Pdu& pdu);
    void expectReceipt(const header::Message& sent, Support support = Support::Mandatory);
    void expectCantpro(const header::Message& sent, header::CantproReason reason);
    /// Anything but a receipt. Another reason than `fitting`, or silence, earns only a note.
    void expectRefusal(const header::Message& sent, header::CantproReason fitting);
    /// Nothing but a CANTPRO, which 5.6.24 allows to others than recipients.
    void expectNoAcknowledgment(const header::Message& sent);
    void forbid(const std::string& expected, const Test& test);
    /// What passes `test` before the target has answered a later, ordinary message.
    std::optional<Heard> awaitInTurn(const Test& test);
    void expectLegal(const std::optional<Heard>& heard);

    /// Gives the operator a task, and expects what it brings.
    std::optional<Heard> expectFromOperator(const std::string& task, const std::string& expected,
                                            const Test& test);
    /// Fails unless the operator says yes.
    void confirm(const std::string& question, const std::string& expected);

    /// Notes what was expected and what came, and fails unless `holds`.
    void judge(bool holds, const std::string& expected, const std::string& came,
               std::optional<qsizetype> frame = {});
    /// Fails, and tells what came instead since the latest send.
    void failWithout(const std::string& expected);
    void skip(const std::string& reason);
    void note(const std::string& text);
    /// Skips the case if the target's acknowledgments cannot be matched at all, and gives whether it goes on.
    bool needAcknowledgments();

    [[nodiscard]] const std::vector<Forbidden>& forbidden() const { return m_forbidden; }
    /// The place in Bench::frames of the latest send.
    [[nodiscard]] qsizetype lastSent() const { return m_lastSent; }

private:
    [[nodiscard]] std::optional<Heard> find(const Test& test) const;
    std::optional<Reply> prompt(const Prompt& prompt, const std::function<bool()>& done);
    void transmit(links::FrameKind kind, OctetView octets);

    Bench& m_bench;
    Operator* m_operator;
    CaseResult& m_result;
    qsizetype m_lastSent;
    std::vector<Forbidden> m_forbidden;
};

} // namespace wilco::conform
