#include "core/protocols/47001/header/validate.h"

#include "core/base/text/json.h"
#include "core/protocols/47001/header/codec.h"

namespace wilco::header {
namespace {

using Kind = Violation::Kind;

constexpr std::size_t maxReleaseCountries = 16;
constexpr std::size_t maxKeyTokens = 17;

class Validator {
public:
    explicit Validator(const Pdu& pdu) : m_pdu(pdu), m_revision(pdu.revision) {}

    std::vector<Violation> run() {
        checkAddresses();
        if (m_revision == Revision::NotImplemented) {
            checkVersionAnswer();
            return std::move(m_found);
        }
        checkShared();
        checkSizes();
        for (m_message = 0; *m_message < m_pdu.messages.size(); ++*m_message) {
            const Message& message = m_pdu.messages[*m_message];
            checkCodes(message);
            checkCases(message);
            checkConditions(message);
            if (message.response)
                checkResponse(*message.response);
            checkReferences(message.references);
            checkFutureUse(message.futureUse, 6);
            if (message.security)
                checkSecurity(message, *message.security);
        }
        return std::move(m_found);
    }

private:
    void report(Kind kind, std::string paragraph, std::string_view field, std::string sentence) {
        const std::string scope = m_message ? text::elementPath("messages", *m_message) : "";
        m_found.push_back({kind, std::move(paragraph), std::move(sentence),
                           field.empty() ? scope : text::memberPath(scope, field), m_message});
    }

    void breaksCase(int number, std::string_view field, std::string_view rule) {
        report(Kind::Combination, fmt::format("5.7.2.1.{}", number), field,
               fmt::format("Case {}: {}.", number, rule));
    }

    void breaksCondition(int number, std::string_view field, std::string_view rule) {
        report(Kind::Combination, fmt::format("5.7.2.2.{}", number), field,
               fmt::format("Condition {}: {}.", number, rule));
    }

    void undefined(const char* paragraph, std::string_view field, std::string_view name, auto code) {
        report(Kind::Value, paragraph, field,
               fmt::format("{} {} is undefined in this revision.", name, static_cast<unsigned>(code)));
    }

    void checkRepeats(const char* paragraph, std::string_view field, std::string_view what, std::size_t count,
                      std::size_t limit) {
        if (count > limit)
            report(Kind::Repeats, paragraph, field,
                   fmt::format("There are {} {}, but at most {} are allowed.", count, what, limit));
    }

    /// D renumbered the special considerations of C's 5.7.4.
    [[nodiscard]] std::string consideration(int number) const {
        return fmt::format("{}.{}", m_revision == Revision::C ? "5.7.4" : "5.7.2.5", number);
    }

    void checkAddress(const Address& address, std::string_view field) {
        if (address.urn && address.name)
            breaksCondition(2, field, "an address has a URN or a unit name, not both (also Condition 4)");
        if (!address.urn && !address.name)
            breaksCondition(3, field, "an address needs a URN or a unit name (also Condition 5)");
    }

    void checkAddresses() {
        if (m_pdu.originator)
            checkAddress(*m_pdu.originator, "originator");
        std::vector<std::uint32_t> seen;
        const auto checkList = [&](const std::vector<Address>& list, std::string_view key) {
            for (std::size_t index = 0; index < list.size(); ++index) {
                const std::string field = text::elementPath(key, index);
                checkAddress(list[index], field);
                const auto urn = list[index].urn;
                if (!urn || m_revision < Revision::C)
                    continue;
                if (std::ranges::find(seen, *urn) != seen.end())
                    report(Kind::Combination, consideration(13), field,
                           fmt::format("URN {} is an addressee more than once.", *urn));
                seen.push_back(*urn);
            }
        };
        checkList(m_pdu.recipients, "recipients");
        checkList(m_pdu.information, "information");
        checkRepeats("5.6.3", "recipients", "addressees", m_pdu.recipients.size() + m_pdu.information.size(),
                     maxAddressees);
    }

    void checkVersionAnswer() {
        if (m_pdu.compression || !m_pdu.originator || m_pdu.recipients.empty())
            report(Kind::Combination, consideration(2), "revision",
                   "A version-15 answer has an originator, a recipient and no compression.");
    }

    void checkShared() {
        if (m_pdu.compression && nameOf(*m_pdu.compression).empty())
            undefined("5.6.2", "compression", "Data Compression Type", *m_pdu.compression);
        if (m_revision == Revision::B && m_pdu.recipients.empty() && !m_pdu.information.empty())
            breaksCondition(6, "recipients", "without recipients there may be no information addressees");
        checkRepeats("Table I", "messages", "messages", m_pdu.messages.size(), maxMessages);
        checkFutureUse(m_pdu.futureUseBefore, 1);
        checkFutureUse(m_pdu.futureUseAfter, 11);
        if (m_pdu.fill != 0 && m_revision >= Revision::D)
            report(Kind::Value, "5.8.4", "fill", "The header's last octet is not filled with zeros.");
    }

    void checkSizes() {
        const bool concatenated = m_pdu.messages.size() > 1;
        if (concatenated && m_revision >= Revision::C && !m_pdu.headerSize)
            breaksCondition(7, "header_size", "concatenated messages need a Header Size");
        if (!m_pdu.trailing.empty())
            report(Kind::Value, "5.6.9", "trailing",
                   fmt::format("Surplus octets after the last message: {}.", m_pdu.trailing.size()));
        if (!concatenated && !m_pdu.headerSize)
            return;
        const auto actual = headerOctets(m_pdu);
        if (actual && m_pdu.headerSize && *m_pdu.headerSize != *actual)
            report(Kind::Value, "5.6.27", "header_size",
                   fmt::format("Header Size says {} octets, but the header has {}.", *m_pdu.headerSize,
                               *actual));
        std::size_t total = actual.value_or(0);
        for (const Message& message : m_pdu.messages)
            total += message.userData.size();
        if (concatenated && m_revision < Revision::D && total > maxMessageSize)
            report(Kind::Value, m_revision == Revision::B ? "5.7.5.5" : consideration(6), "messages",
                   fmt::format("The concatenated block has {} octets, but at most {} are allowed.", total,
                               maxMessageSize));
    }

    void checkFutureUse(const FutureGroups& groups, std::size_t first) {
        for (std::size_t index = 0; index < groups.size(); ++index)
            if (groups[index] && m_revision <= Revision::D1)
                breaksCase(9, fmt::format("future_use_{}", first + index),
                           "future-use groups stay absent in this revision");
    }

    void checkDtg(const Dtg& dtg, std::string_view field) {
        if (!dtg.time() || (dtg.second == Dtg::noStatementSecond && m_revision < Revision::D))
            report(Kind::Value, "5.6.15", field,
                   fmt::format("Year {:02}, month {}, day {}, {:02}:{:02}:{:02} is not a time.", dtg.year,
                               dtg.month, dtg.day, dtg.hour, dtg.minute, dtg.second));
    }

    void checkCodes(const Message& m) {
        if (!isDefined(m.format, m_revision))
            undefined("5.6.4", "format", "User Message Format", m.format);
        if (m.standardVersion && m_revision >= Revision::C &&
            (m.format == Format::BinaryFile || m.format == Format::Forwarded))
            report(Kind::Value, m_revision == Revision::C ? "5.6.4.7" : "5.6.4.8", "standard_version",
                   "This format has no Message Standard Version.");
        if (m.vmf && functionalAreaName(m.vmf->fad).empty())
            undefined("5.6.5", "fad", "Functional Area Designator", m.vmf->fad);
        if (m.vmf && m.vmf->number == 0)
            undefined("5.6.6", "number", "Message Number", 0);
        if (m.size && *m.size != m.userData.size())
            report(Kind::Value, "5.6.9", "size",
                   fmt::format("Message Size says {} octets, but there are {}.", *m.size, m.userData.size()));
        if (m.operation == Operation::Test && m_revision == Revision::B)
            undefined("5.6.10", "operation", "Operation Indicator", m.operation);
        if (m.undefinedPrecedence)
            undefined("5.6.12", "precedence", "Precedence", *m.undefinedPrecedence);
        checkRepeats("5.6.14", "release_countries", "release markings", m.releaseCountries.size(),
                     maxReleaseCountries);
        if (m.stamp)
            checkDtg(m.stamp->dtg, "originator_dtg");
        if (m.perishability)
            checkDtg(*m.perishability, "perishability_dtg");
    }

    void checkCases(const Message& m) {
        if (!m.response && m.userData.empty())
            breaksCase(1, "", "an original message needs user data");
        if (m.response && m.perishability)
            breaksCase(2, "perishability_dtg", "an acknowledgment has no Perishability DTG");
        if (m.response && m.ackRequest)
            breaksCase(2, "ack_request", "an acknowledgment requests no acknowledgment");
        if (m.response && !m.userData.empty())
            breaksCase(2, "", "an acknowledgment has no user data");
        if (m.response && m_pdu.compression)
            breaksCase(5, "response", "an acknowledgment is never compressed");
        checkIdentification(m);
    }

    void checkIdentification(const Message& m) {
        const bool isVmf = m.format == Format::Vmf || m.format == Format::XmlVmf;
        if (!m.vmf && isVmf && m_revision >= Revision::D)
            breaksCase(m.format == Format::Vmf ? 10 : 8, "fad", "VMF needs a Message Identification Group");
        if (!m.vmf || isVmf)
            return;
        const std::string rule = fmt::format("{} has no Message Identification Group", nameOf(m.format));
        if (m.format == Format::Forwarded)
            breaksCase(4, "fad", rule);
        else if (m.format == Format::BinaryFile ||
                 (m_revision >= Revision::D && isDefined(m.format, m_revision)))
            breaksCase(3, "fad", rule);
        else if (m.format == Format::Usmtf || m.format == Format::Doi103)
            report(Kind::Combination, m.format == Format::Usmtf ? "5.6.4.3" : "5.6.4.4", "fad", rule + ".");
        else if (m.format == Format::XmlMtf && m_revision == Revision::C)
            report(Kind::Combination, "5.6.4.5", "fad", rule + ".");
    }

    void checkConditions(const Message& m) {
        if (m.ackRequest && !m_pdu.originator)
            breaksCondition(1, "ack_request", "an acknowledgment request needs an originator");
        if (m_pdu.messages.size() > 1 && !m.size)
            breaksCondition(7, "size", "each concatenated message needs a Message Size");
        if (m.ackRequest && m.ackRequest->any() && !m.stamp)
            breaksCondition(11, "originator_dtg", "an acknowledgment request needs an Originator DTG");
        if (m_revision < Revision::D)
            return;
        if (m.format == Format::Doi103 && m.precedence != Precedence::Emergency)
            breaksCondition(16, "precedence", "DOI-103 goes at precedence 5, CRITIC/ECP");
        if (m.retransmitted && !m.stamp)
            breaksCondition(17, "originator_dtg", "a retransmission needs its original Originator DTG");
        if (m.format == Format::Vmf && !m.standardVersion)
            breaksCondition(18, "standard_version", "VMF needs a Message Standard Version");
    }

    void checkResponse(const Response& r) {
        checkDtg(r.stamp.dtg, "response.dtg");
        if (nameOf(r.receipt).empty())
            undefined("5.6.22", "response.receipt", "Receipt/Compliance", r.receipt);
        if (r.cantproReason && !isDefined(*r.cantproReason, m_revision))
            undefined("5.6.24", "response.cantpro_reason", "CANTPRO Reason", *r.cantproReason);
        if (r.cantcoReason && r.receipt != Receipt::Cantco)
            breaksCondition(8, "response.cantco_reason", "only a CANTCO has a CANTCO reason");
        if (r.cantproReason && r.receipt != Receipt::Cantpro)
            breaksCondition(9, "response.cantpro_reason", "only a CANTPRO has a CANTPRO reason");
        const bool isReply = r.receipt >= Receipt::Wilco && r.receipt <= Receipt::Cantco;
        if (r.amplification && !isReply && m_revision == Revision::B)
            breaksCondition(10, "response.amplification", "only WILCO, HAVCO and CANTCO are amplified");
    }

    void checkReferences(const std::vector<Reference>& references) {
        checkRepeats("Table I", "references", "references", references.size(), maxReferences);
        for (std::size_t index = 0; index < references.size(); ++index) {
            const std::string field = text::elementPath("references", index);
            checkAddress(references[index].originator, field);
            checkDtg(references[index].stamp.dtg, field + ".dtg");
        }
    }

    void checkSecurity(const Message& m, const Security& s) {
        if (s.spi != 0)
            undefined("5.6.28", "security.spi", "Security Parameters Information", s.spi);
        checkRepeats("5.6.33", "security.key_tokens", "key tokens", s.keyTokens.size(), maxKeyTokens);
        if (s.spi == 0 &&
            (s.keyId || s.initialization || !s.keyTokens.empty() || s.padding || !s.authenticationA))
            breaksCondition(13, "security",
                            "SPI 0 has Authentication Data (A), and no keys, initialization or padding");
        if (s.signedAckRequested && !m.ackRequest)
            breaksCondition(14, "security.signed_ack_requested",
                            "a signed acknowledgment needs an acknowledgment request (also Condition 15)");
        if (s.authenticationB && (!m.response || !s.authenticationA || s.signedAckRequested))
            breaksCase(7, "security.authentication_b",
                       "Authentication Data (B) belongs in a signed acknowledgment, which has (A) too and "
                       "requests no signature");
    }

    const Pdu& m_pdu;
    Revision m_revision;
    std::optional<std::size_t> m_message;
    std::vector<Violation> m_found;
};

} // namespace

std::string Violation::sentence() const {
    return fmt::format("{} [{}]", text, paragraph);
}

std::vector<Violation> validate(const Pdu& pdu) {
    return Validator(pdu).run();
}

} // namespace wilco::header
