#include "core/tools/conform/trial.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"
#include "core/tools/conform/describe.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;
using header::Receipt;

constexpr Duration longestForOperator = 10min;
constexpr std::string_view takesNoFiles =
    "The target refuses even an ordinary binary file, so its answer here shows nothing.";

} // namespace

Trial::Trial(Bench& bench, Operator* farOperator, CaseResult& result)
    : m_bench(bench), m_operator(farOperator), m_result(result), m_lastSent(bench.frames.size() - 1) {}

header::Pdu Trial::message(std::chrono::hours age) {
    return m_bench.message(std::string_view(m_result.id).substr(m_result.id.find('.') + 1), age);
}

header::Pdu Trial::concatenation(std::size_t count) {
    header::Pdu pdu = message();
    while (pdu.messages.size() < count)
        pdu.messages.push_back(message().messages[0]);
    return pdu;
}

header::Pdu Trial::perishedMessage() {
    header::Pdu pdu = message(2h);
    pdu.messages[0].perishability = dtgIn(-1h);
    return pdu;
}

header::Dtg Trial::dtgIn(std::chrono::hours hours) const {
    return header::Dtg::fromTime(m_bench.wire().utc() + hours).value_or(header::Dtg());
}

void Trial::send(const header::Pdu& pdu) {
    sendOctets(header::encodePdu(pdu));
}

void Trial::sendOctets(const Result<Octets>& octets) {
    if (octets)
        transmit(links::FrameKind::Pdu, *octets);
    else
        skip("The bench could not make this message. " + octets.error().message);
}

void Trial::sendSegment(const segments::Segment& segment) {
    transmit(links::FrameKind::Segment, segments::encodeSegment(segment));
}

void Trial::transmit(links::FrameKind kind, OctetView octets) {
    if (isOver())
        return;
    m_lastSent = m_bench.frames.size();
    m_bench.send(kind, octets);
}

std::optional<Heard> Trial::find(const Test& test) const {
    const auto found = std::ranges::find_if(
        m_bench.heard, [&](const Heard& one) { return one.frame > m_lastSent && test(one); });
    return found == m_bench.heard.end() ? std::nullopt : std::optional(*found);
}

std::optional<Heard> Trial::await(const Test& test, Duration longest) {
    if (isOver() || !m_bench.await(longest, [&] { return find(test).has_value(); }))
        return std::nullopt;
    return find(test);
}

std::optional<Heard> Trial::expect(const std::string& expected, const Test& test) {
    std::optional<Heard> heard = await(test, options().timeout);
    if (!heard)
        failWithout(expected);
    else
        judge(true, expected,
              heard->message.response ? describe(*heard->message.response)
                                      : describe(m_bench.frames[heard->frame]),
              heard->frame);
    return heard;
}

std::optional<Heard> Trial::expectAnswer(const header::Message& sent) {
    return expect("A machine receipt or a CANTPRO for DTG " + describe(*sent.stamp), [&](const Heard& one) {
        return one.answers(sent) && (one.says(Receipt::MachineReceipt) || one.says(Receipt::Cantpro));
    });
}

std::optional<Heard> Trial::exchange(const header::Pdu& pdu) {
    send(pdu);
    return expectAnswer(pdu.messages[0]);
}

void Trial::expectReceipt(const header::Message& sent, Support support) {
    const std::optional<Heard> heard = expectAnswer(sent);
    if (!heard)
        return;
    const std::string came = describe(*heard->message.response);
    const bool taken = heard->says(Receipt::MachineReceipt);
    if (!taken && !m_bench.takesFiles)
        skip(std::string(takesNoFiles));
    else if (!taken && support == Support::Optional)
        skip("This is optional, and the target refuses it: " + came);
    judge(taken, "A machine receipt for DTG " + describe(*sent.stamp), came, heard->frame);
}

void Trial::expectCantpro(const header::Message& sent, header::CantproReason reason) {
    const std::optional<Heard> heard = expectAnswer(sent);
    if (!heard)
        return;
    const bool refused = heard->says(Receipt::Cantpro);
    const bool fits = refused && heard->message.response->cantproReason == reason;
    if (refused && !fits && !m_bench.takesFiles)
        skip(std::string(takesNoFiles));
    judge(fits, describe(reason) + " for DTG " + describe(*sent.stamp), describe(*heard->message.response),
          heard->frame);
}

void Trial::expectRefusal(const header::Message& sent, header::CantproReason fitting) {
    // Of a message without a DTG, an answer can only be told by its naming none of the others.
    const Test about = [sent, &bench = m_bench](const Heard& one) {
        return sent.stamp ? one.answers(sent)
                          : one.message.response && !bench.hasIssued(one.message.response->stamp.dtg);
    };
    const std::string expected = "No machine receipt; at best " + describe(fitting);
    const Test receipt = [about](const Heard& one) {
        return about(one) && one.says(Receipt::MachineReceipt);
    };
    const std::optional<Heard> heard = awaitInTurn(about);
    if (heard && !receipt(*heard) && !m_bench.takesFiles)
        skip(std::string(takesNoFiles));
    if (!heard) {
        judge(true, expected, "No answer");
    } else {
        judge(!receipt(*heard), expected, describe(*heard->message.response), heard->frame);
        if (!isOver() && heard->message.response->cantproReason != fitting)
            note(describe(fitting) + " would tell the originator more. The standard prescribes no reason.");
    }
    if (sent.stamp)
        m_forbidden.push_back({receipt, expected});
}

void Trial::expectNoAcknowledgment(const header::Message& sent) {
    forbid("No acknowledgment for DTG " + describe(*sent.stamp),
           [sent](const Heard& one) { return one.answers(sent) && !one.says(Receipt::Cantpro); });
}

void Trial::forbid(const std::string& expected, const Test& test) {
    std::ignore = awaitInTurn(test);
    const auto found = std::ranges::find_if(m_bench.heard, test);
    if (found == m_bench.heard.end())
        judge(true, expected, "None");
    else
        judge(false, expected, describe(*found->message.response), found->frame);
    m_forbidden.push_back({test, expected});
}

std::optional<Heard> Trial::awaitInTurn(const Test& test) {
    if (!needAcknowledgments())
        return std::nullopt;
    if (std::optional<Heard> heard = await(test, 2 * m_bench.moment()))
        return heard;
    if (!m_bench.isStillThere() && !find(test))
        judge(false, "That the target goes on answering ordinary messages",
              fmt::format("No answer to the next message within {:g} s", toSeconds(options().timeout)));
    return await(test, m_bench.moment());
}

void Trial::expectLegal(const std::optional<Heard>& heard) {
    if (!heard)
        return;
    std::string faults;
    for (const header::Violation& violation : header::validate(*heard->pdu))
        faults += (faults.empty() ? "" : " ") + violation.sentence();
    judge(faults.empty(), "A legal header", faults.empty() ? describe(m_bench.frames[heard->frame]) : faults,
          heard->frame);
}

std::optional<Reply> Trial::prompt(const Prompt& prompt, const std::function<bool()>& done) {
    if (isOver())
        return Reply::Skip;
    std::optional<Reply> reply;
    m_operator->show(prompt);
    const bool ended = m_bench.await(longestForOperator,
                                     [&] { return done() || (reply = m_operator->reply()).has_value(); });
    m_operator->dismiss();
    if (!ended)
        skip("The operator did not respond within ten minutes.");
    else if (reply == Reply::Skip || (reply == Reply::No && !prompt.isQuestion))
        skip("The operator skipped it.");
    return reply;
}

std::optional<Heard> Trial::expectFromOperator(const std::string& task, const std::string& expected,
                                               const Test& test) {
    prompt({task}, [&] { return find(test).has_value(); });
    return expect(expected, test);
}

void Trial::confirm(const std::string& question, const std::string& expected) {
    const bool yes = prompt({question, true}, [] { return false; }) == Reply::Yes;
    judge(yes, expected, yes ? "The operator confirms it" : "The operator says that it is not so");
}

void Trial::judge(bool holds, const std::string& expected, const std::string& came,
                  std::optional<qsizetype> frame) {
    if (isOver())
        return;
    m_result.expected = expected;
    m_result.came = came;
    m_result.deciding = frame.value_or(m_lastSent);
    if (!holds)
        m_result.verdict = Verdict::Fail;
}

void Trial::failWithout(const std::string& expected) {
    // The case's own advice would mislead if the answer came, but cannot be known for one.
    if (!isOver() && find([&](const Heard& one) {
            return one.message.response && !m_bench.hasIssued(one.message.response->stamp.dtg);
        }))
        m_result.fix = "The acknowledgment names a DTG that the bench never used. Copy the original's "
                       "Originator DTG and extension into the Response Data Group, unchanged.";
    else if (!isOver() && !m_operator && find([](const Heard& one) {
                 return one.says(Receipt::Oprack) || one.says(Receipt::Wilco) || one.says(Receipt::Havco);
             }))
        m_result.fix = "Only a machine receipt was asked for. Answer that with Receipt/Compliance 1, or 2 "
                       "for CANTPRO; the other codes are the operator's.";
    for (qsizetype place = m_bench.frames.size() - 1; place > m_lastSent; --place)
        if (m_bench.frames[place].direction == links::Direction::In)
            return judge(false, expected, "Instead: " + describe(m_bench.frames[place]), place);
    judge(false, expected, fmt::format("Nothing within {:g} s", toSeconds(options().timeout)));
}

void Trial::skip(const std::string& reason) {
    if (isOver())
        return;
    m_result.verdict = Verdict::Skipped;
    m_result.note = reason;
}

void Trial::note(const std::string& text) {
    if (!isOver())
        m_result.note = text;
}

bool Trial::needAcknowledgments() {
    if (!m_bench.acknowledges)
        skip("It cannot be judged until acknowledgments.receipt passes.");
    return !isOver();
}

} // namespace wilco::conform
