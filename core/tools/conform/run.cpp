#include "core/tools/conform/run.h"

#include "core/protocols/47001/header/codec.h"
#include "core/tools/conform/cases.h"
#include "core/tools/conform/describe.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;

/// Every other case about PDUs rests on this one.
constexpr std::string_view foundation = "acknowledgments.receipt";
/// If so many cases have drawn no reply to any segment, the others would only repeat that.
constexpr int segmentCasesTried = 2;

class Run {
public:
    Run(Wire& wire, const Options& options, const Attendants& attendants)
        : m_wire(wire), m_bench(wire, options, attendants.stopped), m_attendants(attendants),
          m_report{.options = options, .started = wire.utc()} {}

    Report finish() {
        const Instant start = m_wire.now();
        makeContact();
        if (m_report.problem.empty()) {
            plan();
            for (std::size_t index = 0; index < m_cases.size(); ++index)
                tryCase(index);
            awaitLateAnswers();
        }
        if (m_bench.stopped())
            m_report.problem = "The run was stopped before its end.";
        m_report.took = m_wire.now() - start;
        m_report.frames = m_bench.frames;
        return std::move(m_report);
    }

private:
    [[nodiscard]] const Options& options() const { return m_bench.options(); }

    /// Within one timeout: a message, and after half of it another and a poll on the segment port.
    void makeContact() {
        std::vector<header::Message> sent;
        std::optional<Heard> answer;
        const auto isSettled = [&] {
            for (const Heard& one : m_bench.heard)
                if (one.refusesVersion() ||
                    ((one.says(header::Receipt::MachineReceipt) || one.says(header::Receipt::Cantpro)) &&
                     std::ranges::any_of(sent, [&](const auto& m) { return one.answers(m); })))
                    answer = one;
            return answer || !m_wire.obstacle().empty();
        };
        const Instant start = m_wire.now();
        while (sent.size() < 2 && !isSettled()) {
            const header::Pdu pdu = m_bench.message("first-contact");
            sent.push_back(pdu.messages[0]);
            m_bench.send(links::FrameKind::Pdu, header::encodePdu(pdu).value_or(Octets()));
            if (sent.size() == 2)
                m_bench.send(links::FrameKind::Segment,
                             segments::encodeSegment({.type = segments::Type::AckRequest,
                                                      .pollFinal = true,
                                                      .serial = m_bench.newSerial(),
                                                      .number = 1,
                                                      .sourcePort = m_wire.ownPort()}));
            m_bench.await(options().timeout / 2, isSettled);
        }
        m_bench.roundTrip = answer ? m_wire.now() - start : Duration();
        m_bench.acknowledges = answer.has_value();
        m_bench.takesFiles = answer && answer->says(header::Receipt::MachineReceipt);
        m_report.refusesFiles = answer && !m_bench.takesFiles;
        m_report.reachable =
            std::ranges::count(m_bench.frames, links::Direction::In, &links::Frame::direction) > 0;
        m_report.problem = !m_report.reachable ? whyUnreachable() : answer ? objectionIn(*answer) : "";
    }

    [[nodiscard]] std::string whyUnreachable() const {
        const std::string opening = fmt::format("The target {} is unreachable", options().target);
        if (!m_wire.obstacle().empty())
            return fmt::format("{}: {}. Check its address, and that it is running.", opening,
                               m_wire.obstacle());
        if (!m_wire.otherHost().empty())
            return fmt::format("{}, but something came from {}. If that is the target, give that address.",
                               opening, m_wire.otherHost());
        return fmt::format(
            "{}: nothing came back within {:g} s. Check that it is running as URN {} in revision {}, that it "
            "sends what is for URN {} to the bench's address, and that no firewall is between.",
            opening, toSeconds(options().timeout), options().targetUrn, toName(options().revision),
            options().urn);
    }

    [[nodiscard]] std::string objectionIn(const Heard& answer) const {
        if (answer.refusesVersion())
            return fmt::format(
                "The target answers with version 15: it does not implement revision {}. Choose another.",
                toName(options().revision));
        const auto reason = answer.message.response->cantproReason;
        if (reason != header::CantproReason::IncorrectlyRouted &&
            reason != header::CantproReason::AddresseeUnknown)
            return {};
        return fmt::format("The target does not seem to be URN {}. It answered: {}.", options().targetUrn,
                           describe(m_bench.frames[answer.frame]));
    }

    void plan() {
        for (const auto& [group, table] : {std::pair(Group::Header, &headerCases),
                                           {Group::Acknowledgments, &acknowledgmentCases},
                                           {Group::Acknowledgments, &wholeRunCases},
                                           {Group::Segments, &segmentCases}}) {
            const bool chosen = options().only.empty() || std::ranges::count(options().only, group) > 0;
            for (Case& one : table()) {
                const std::string id = fmt::format("{}.{}", toName(group), one.name);
                const std::string_view paragraph = one.paragraphs.in(options().revision);
                if (paragraph.empty() || !(chosen || (id == foundation && !m_bench.acknowledges)))
                    continue;
                m_report.results.push_back(
                    {id, group, std::string(paragraph), one.rule, one.fix, std::string(one.reading)});
                m_cases.push_back(std::move(one));
            }
        }
    }

    void tryCase(std::size_t index) {
        CaseResult& result = m_report.results[index];
        const qsizetype firstFrame = m_bench.frames.size();
        const Instant start = m_wire.now();
        Trial trial(m_bench, m_attendants.farOperator, result);
        skipIfPointless(trial, m_cases[index], result);
        if (!trial.isOver())
            m_cases[index].run(trial);
        for (qsizetype frame = firstFrame; frame < m_bench.frames.size(); ++frame)
            result.frames.push_back(frame);
        if (result.deciding && result.deciding < firstFrame && result.verdict == Verdict::Fail)
            result.frames.insert(result.frames.begin(), *result.deciding);
        result.took = m_wire.now() - start;
        for (const Forbidden& forbidden : trial.forbidden()) {
            m_forbidden.emplace_back(index, forbidden);
            m_lastForbidden = m_wire.now();
        }
        if (result.verdict == Verdict::Fail && m_bench.acknowledges && !m_bench.isStillThere() &&
            !m_bench.isStillThere()) {
            m_report.problem = fmt::format("The target stopped answering during {}.", result.id);
            result.fix =
                "The target answered nothing more from here on, so first see whether it crashed or hangs. " +
                result.fix;
        }
        if (m_bench.stopped()) {
            result.verdict = Verdict::Skipped;
            result.note = "The run was stopped.";
        }
        if (m_attendants.progress)
            m_attendants.progress(result, static_cast<int>(index) + 1, static_cast<int>(m_cases.size()));
    }

    void skipIfPointless(Trial& trial, const Case& one, const CaseResult& result) {
        if (m_bench.stopped() || !m_report.problem.empty())
            trial.skip(m_report.problem);
        if (one.attendance == Attendance::NeedsOperator && !m_attendants.farOperator)
            trial.skip("It needs the target's operator, and the run is unattended.");
        if (result.group != Group::Segments && result.id != foundation)
            trial.needAcknowledgments();
        if (result.group == Group::Segments && ++m_segmentCases > segmentCasesTried &&
            m_bench.heardSegments.empty())
            trial.skip(
                "The target replies to no segment, so it cannot be judged until segments.poll passes.");
    }

    /// A target need not answer in turn, so what must not come is looked for once more.
    void awaitLateAnswers() {
        const Duration patience = std::min(options().timeout, std::max<Duration>(2s, 5 * m_bench.roundTrip));
        if (!m_forbidden.empty())
            m_bench.await(m_lastForbidden + patience - m_wire.now(), [] { return false; });
        for (const auto& [index, forbidden] : m_forbidden) {
            CaseResult& result = m_report.results[index];
            const auto late = std::ranges::find_if(m_bench.heard, forbidden.matches);
            if (result.verdict != Verdict::Pass || late == m_bench.heard.end())
                continue;
            result.verdict = Verdict::Fail;
            result.expected = forbidden.expected;
            result.came = "Later in the run: " + describe(*late->message.response);
            result.deciding = late->frame;
            if (std::ranges::count(result.frames, late->frame) == 0)
                result.frames.push_back(late->frame);
        }
    }

    Wire& m_wire;
    Bench m_bench;
    const Attendants& m_attendants;
    Report m_report;
    /// In the order of the results.
    std::vector<Case> m_cases;
    std::vector<std::pair<std::size_t, Forbidden>> m_forbidden;
    Instant m_lastForbidden;
    int m_segmentCases = 0;
};

} // namespace

Result<> checkOptions(const Options& options) {
    if (std::max(options.urn, options.targetUrn) >= header::broadcastUrn)
        return fail(ErrorCode::Usage, "A station's URN is from 0 to {}.", header::broadcastUrn - 1);
    if (options.urn == options.targetUrn)
        return fail(ErrorCode::Usage, "The bench needs another URN than the target's.");
    if (options.revision == header::Revision::D)
        return fail(ErrorCode::Usage, "The bench knows revisions B, C and D1.");
    if (options.timeout < 10ms || options.timeout > 600s)
        return fail(ErrorCode::Usage, "The timeout is from 0.01 to 600 seconds.");
    return {};
}

Report run(Wire& wire, const Options& options, const Attendants& attendants) {
    return Run(wire, options, attendants).finish();
}

} // namespace wilco::conform
