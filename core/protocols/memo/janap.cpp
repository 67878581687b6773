#include "core/protocols/memo/janap.h"

#include "core/base/text/ascii.h"
#include "core/base/text/scanner.h"
#include "core/base/text/times.h"
#include "core/protocols/memo/functions.h"

namespace wilco::memo {
namespace {

using namespace std::chrono;
using text::monthNames;
using text::trimmed;
using text::upperCase;

constexpr std::string_view unknownStation = "RXXXXXX";
/// In the order of Classification.
constexpr std::string_view securityLetters = "UCST";
constexpr std::array classificationLines{"UNCLAS", "C O N F I D E N T I A L", "S E C R E T",
                                         "T O P S E C R E T"};
constexpr std::array classificationWords{"UNCLAS", "CONFIDENTIAL", "SECRET", "TOPSECRET"};

std::string squeezed(std::string_view line) {
    std::string upper = upperCase(line);
    std::erase(upper, ' ');
    return upper;
}

/// In a shape, A is a capital letter and 9 a digit.
bool hasShape(std::string_view word, std::string_view shape) {
    return std::ranges::equal(word, shape, [](char c, char wanted) {
        return wanted == 'A' ? c >= 'A' && c <= 'Z' : wanted == '9' ? text::isDigit(c) : c == wanted;
    });
}

Texts split(std::string_view all, char separator) {
    Texts pieces;
    for (std::size_t end = 0; !all.empty(); all.remove_prefix(std::min(end + 1, all.size()))) {
        end = std::min(all.find(separator), all.size());
        pieces.emplace_back(all.substr(0, end));
    }
    return pieces;
}

Texts wordsIn(std::string_view line) {
    Texts words = split(upperCase(line), ' ');
    std::erase(words, "");
    return words;
}

Texts linesOf(std::string_view record) {
    std::string plain;
    for (const char c : stringOf({.octets = toOctets(asOctets(record))})) {
        if (c == '\xA0' && plain.ends_with('\xC2'))
            plain.back() = ' '; // A no-break space, as in text copied from a web page.
        else
            plain += c;
    }
    return split(plain, '\n');
}

/// Format line 2, without its spaces, up to the routing indicators of the addressees.
constexpr std::string_view headerShape = "AAAAAAAAAAAAAAA99999999999-AAAA--";

bool isHeaderLine(std::string_view line) {
    const std::string header = squeezed(line).substr(0, headerShape.size());
    return hasShape(header, headerShape) && precedenceFrom(header.substr(0, 1));
}

bool isPrecedenceProsign(std::string_view word) {
    return hasShape(word, "A") && precedenceFrom(word);
}

bool isPreamble(std::string_view line) {
    return trimmed(line).empty() || squeezed(line) == "JANAP-128";
}

std::optional<Classification> classificationFrom(std::string_view security) {
    if (security.empty() || security.size() > 5 ||
        security.find_first_not_of(security[0]) != std::string_view::npos)
        return std::nullopt;
    const std::size_t place = securityLetters.find(text::toUpper(security[0]));
    return place == std::string_view::npos ? std::nullopt : std::optional(static_cast<Classification>(place));
}

/// The classification with which the first line of a text begins.
std::optional<Classification> markingOf(std::string_view line) {
    const std::string letters = squeezed(line);
    const std::string upper = upperCase(trimmed(line));
    const Texts words = wordsIn(line);
    for (std::size_t place = 0; place < classificationWords.size(); ++place)
        if (const std::string_view word = classificationWords.at(place);
            letters.starts_with(word) &&
            (words[0] == word || words[0].size() == 1 || upper.starts_with("TOP SECRET")))
            return static_cast<Classification>(place);
    return std::nullopt;
}

class RecordReader {
public:
    explicit RecordReader(std::string_view record) : m_lines(linesOf(record)) {}

    Result<Memo> read() {
        while (m_at < m_lines.size() && isPreamble(m_lines[m_at]))
            ++m_at;
        if (!isHeaderLine(peek()))
            return lacks("a header line such as RTTUZYUW RUABCDE0010 0330930-UUUU--RUXABYE.");
        std::string header(take());
        while (!header.ends_with('.') && !peek().empty() && !isAt("ZNR") && !isAt("ZNY") && !dateTimeGroup())
            header.append(" ").append(take());
        const Texts warning = isAt("ZNR") || isAt("ZNY") ? wordsIn(take()) : Texts();
        std::vector<Element> instructions;
        while (!peek().empty() && !dateTimeGroup() && !isAt("FM"))
            instructions.push_back(stringElement(take()));
        const auto written = dateTimeGroup();
        if (!written)
            return lacks("a precedence and a date-time group such as R 020830Z FEB 82");
        WILCO_TRY(addHeader(upperCase(header), *written));
        if (warning.size() > 1)
            m_memo.addVendor(janap::security, warning[1]);
        addPreamble(*written);
        WILCO_TRY(addAddresses());
        WILCO_TRY(addText());
        m_memo.add(FieldId::Comments, std::move(instructions));
        return m_memo;
    }

private:
    /// The next line that is not blank; empty at the end.
    std::string_view peek() {
        while (m_at < m_lines.size() && trimmed(m_lines[m_at]).empty())
            ++m_at;
        return m_at < m_lines.size() ? trimmed(m_lines[m_at]) : std::string_view();
    }

    std::string_view take() {
        const std::string_view line = peek();
        ++m_at;
        return line;
    }

    bool isAt(std::string_view prosign) {
        return text::equalIgnoringCase(peek().substr(0, peek().find(' ')), prosign);
    }

    [[nodiscard]] Failure lacks(std::string_view what) const {
        return failAt(ErrorCode::Malformed, m_at + 1, "Line {}: JANAP-128 has {} here.", m_at + 1, what);
    }

    std::optional<UtcTime> dateTimeGroup() {
        const Texts words = wordsIn(peek());
        const auto group = std::ranges::find_if_not(words, isPrecedenceProsign);
        if (group == words.begin() || words.end() - group < 3 || !hasShape(*group, "999999Z") ||
            !(hasShape(group[2], "99") || hasShape(group[2], "9999")))
            return std::nullopt;
        const auto month = std::ranges::find(monthNames, group[1]);
        if (month == monthNames.end())
            return std::nullopt;
        const int digits = std::stoi(*group);
        const int year = std::stoi(group[2]);
        return text::fromCivil({group[2].size() == 2 ? yearOf(year) : year,
                                static_cast<int>(month - monthNames.begin() + 1), digits / 10000,
                                digits / 100 % 100, digits % 100});
    }

    /// The time of file has no year, so it takes that which brings it nearest to the date-time group.
    Result<> addHeader(const std::string& line, UtcTime written) {
        const std::string header = squeezed(line);
        const int filed = std::stoi(header.substr(19, 7));
        if (filed < 10000 || filed / 10000 > 366 || filed / 100 % 100 > 23 || filed % 100 > 59)
            return fail(ErrorCode::Malformed, "The time of file {} is not a day of the year and a time.",
                        header.substr(19, 7));
        UtcTime posted;
        for (const int step : {-1, 0, 1}) {
            const UtcTime candidate = sys_days(year(text::toCivil(written).year + step) / 1 / 1) +
                                      days(filed / 10000 - 1) + hours(filed / 100 % 100) +
                                      minutes(filed % 100);
            if (step == -1 || abs(candidate - written) < abs(posted - written))
                posted = candidate;
        }
        m_memo.addString(FieldId::Precedence, header.substr(0, 1));
        m_memo.addVendor(janap::languageMedia, header.substr(1, 2));
        m_memo.addVendor(janap::security, header.substr(3, 1));
        m_memo.addVendor(janap::contentIndicator, header.substr(4, 4));
        m_memo.addString(FieldId::Sender, header.substr(8, 7));
        m_memo.addString(FieldId::SerialNumber, header.substr(15, 4));
        m_memo.add(FieldId::PostedDate, {dateElement(wireText({posted}).erase(8, 1))});
        m_memo.addVendor(janap::security, header.substr(27, 4));
        const std::string stations = line.substr(line.rfind('-') + 1);
        for (const std::string& station : wordsIn(stations.substr(0, stations.find('.'))))
            m_memo.addVendor(janap::destination, station);
        return {};
    }

    void addPreamble(UtcTime written) {
        for (const std::string& word : wordsIn(take())) {
            if (!isPrecedenceProsign(word))
                break;
            m_memo.addString(FieldId::Precedence, word);
        }
        m_memo.add(FieldId::Date, {dateElement(wireText({written}).erase(13, 2).erase(8, 1).erase(0, 2))});
    }

    Result<> addAddresses() {
        for (const auto& [prosign, id] : {std::pair<std::string_view, FieldId>("FM", FieldId::From),
                                          {"TO", FieldId::To},
                                          {"INFO", FieldId::Cc},
                                          {"XMT", FieldId::Comments}}) {
            if (!isAt(prosign) && (id == FieldId::From || id == FieldId::To))
                return lacks(fmt::format("a line that begins with {}", prosign));
            std::vector<Element> names;
            while (isAt(prosign) || (!names.empty() && !peek().empty() && !isAt("TO") && !isAt("INFO") &&
                                     !isAt("XMT") && !isAt("BT"))) {
                const std::size_t skipped = isAt(prosign) && id != FieldId::Comments ? prosign.size() : 0;
                names.push_back(stringElement(trimmed(take().substr(skipped))));
            }
            m_memo.add(id, std::move(names));
        }
        return {};
    }

    Result<> addText() {
        if (!isAt("BT"))
            return lacks("the separator BT");
        take();
        std::size_t end = m_lines.size();
        while (end > m_at && squeezed(m_lines[end - 1]) != "BT")
            --end;
        if (end-- == m_at) {
            m_at = m_lines.size();
            return lacks("the closing BT");
        }
        // H.7.2 leaves out a line that only repeats the classification.
        if (const auto marking = markingOf(peek())) {
            if (*marking > classificationOf(m_memo))
                m_memo.addVendor(janap::security, std::string(1, securityLetter(*marking)));
            if (squeezed(peek()) == classificationWords.at(static_cast<std::size_t>(*marking)))
                take();
        }
        peek();
        std::string body;
        for (; m_at < end; ++m_at)
            body.append(m_lines[m_at]).append("\n");
        m_memo.addString(FieldId::Text, body.substr(0, body.find_last_not_of(" \n") + 1));
        take();
        if (peek().starts_with('#'))
            m_memo.addString(FieldId::SerialNumber, trimmed(take().substr(1)));
        return {};
    }

    Texts m_lines;
    std::size_t m_at = 0;
    Memo m_memo;
};

std::string firstShaped(const Texts& values, std::string_view shape, std::string_view fallback) {
    const auto found =
        std::ranges::find_if(values, [shape](const std::string& value) { return hasShape(value, shape); });
    return found == values.end() ? std::string(fallback) : *found;
}

/// A name on a line of its own must not read as a prosign, so then it is given its own.
std::string addressLines(std::string_view prosign, const Texts& names) {
    std::string lines;
    for (std::string name : names) {
        std::ranges::replace(name, '\n', ' ');
        const std::string first = upperCase(trimmed(name).substr(0, trimmed(name).find(' ')));
        const bool led = lines.empty() || first == "BT" || first == "TO" || first == "INFO" ||
                         first == "XMT" || first == "FM";
        lines += led ? fmt::format("{} {}\n", prosign, trimmed(name)) : fmt::format("{}\n", trimmed(name));
    }
    return lines;
}

std::string groupText(UtcTime time) {
    const text::CivilTime civil = text::toCivil(time);
    return fmt::format("{:02}{:02}{:02}Z {} {:02}", civil.day, civil.hour, civil.minute,
                       monthNames.at(civil.month - 1), civil.year % 100);
}

std::string recordBody(const Memo& memo) {
    std::string body = memo.has(FieldId::Subject) ? fmt::format("SUBJ: {}\n", subjectOf(memo)) : "";
    body += bodyOf(memo);
    for (const Memo& original : memo.originals())
        body += "\n\n" + realisationOf(original);
    for (const Attachment& attachment : allAttachments(memo))
        body += fmt::format("\n(ATTACHMENT NOT INCLUDED: {})", text::romanized(attachment.name));
    return body;
}

} // namespace

bool looksLikeJanap(std::string_view record) {
    constexpr std::size_t examined = 512;
    const Texts lines = linesOf(record.substr(0, examined));
    const auto first = std::ranges::find_if_not(lines, isPreamble);
    return first != lines.end() && isHeaderLine(trimmed(*first));
}

Result<Memo> fromJanap(std::string_view record) {
    if (record.size() > maxJanapOctets)
        return fail(ErrorCode::TooLarge, "The text is longer than the limit of 1 MiB for JANAP-128.");
    return RecordReader(record).read();
}

Result<std::string> toJanap(const Memo& memo, Precedence precedence, Classification classification) {
    const std::vector<Date> posted = memo.dates(FieldId::PostedDate);
    if (posted.empty() || !memo.has(FieldId::From) || !memo.has(FieldId::To))
        return fail(ErrorCode::Invalid, "JANAP-128 needs the fields From, To and Posted-Date.");
    const std::string body = recordBody(memo);
    const std::string addresses = addressLines("FM", memo.texts(FieldId::From)) +
                                  addressLines("TO", memo.texts(FieldId::To)) +
                                  addressLines("INFO", memo.texts(FieldId::Cc));
    // Transliteration can itself spell these.
    for (const std::string& line : split(WILCO_TRY(text::toAscii(addresses + body)), '\n'))
        if (squeezed(line) == "BT" || upperCase(line).find("NNNN") != std::string::npos)
            return fail(ErrorCode::Invalid,
                        "The text has NNNN or a line BT, which would end a JANAP-128 message early.");

    classification = std::max(classification, classificationOf(memo));
    const char letter = securityLetter(classification);
    const char prosign = prosignOf(memo.precedence().value_or(precedence));
    const Texts precedences = memo.texts(FieldId::Precedence);
    const std::string prosigns = precedences.size() == 3 && isPrecedenceProsign(precedences[2])
                                     ? fmt::format("{} {}", prosign, precedences[2])
                                     : std::string(1, prosign);
    const std::string serial = firstShaped(memo.texts(FieldId::SerialNumber), "9999", "0000");
    Texts stations = memo.vendorTexts(janap::destination);
    std::erase_if(stations, [](const std::string& station) {
        return !hasShape(station, std::string(station.size(), 'A'));
    });
    const text::CivilTime filed = text::toCivil(posted[0].time);
    const auto dayOfYear = (floor<days>(posted[0].time) - sys_days(year(filed.year) / 1 / 1)).count() + 1;
    const std::vector<Date> dated = memo.dates(FieldId::Date);

    std::string record = fmt::format("{}{}{}{} {}{} {:03}{:02}{:02}-{}--{}.\n", prosign,
                                     firstShaped(memo.vendorTexts(janap::languageMedia), "AA", "TT"), letter,
                                     firstShaped(memo.vendorTexts(janap::contentIndicator), "AAAA", "ZYUW"),
                                     firstShaped(memo.texts(FieldId::Sender), "RAAAAAA", unknownStation),
                                     serial, dayOfYear, filed.hour, filed.minute, std::string(4, letter),
                                     stations.empty() ? std::string(unknownStation) : joined(stations, " "));
    record += fmt::format("{} {}\n{} {}\n", letter == 'U' ? "ZNR" : "ZNY", std::string(5, letter), prosigns,
                          groupText((dated.empty() ? posted : dated)[0].time));
    record += addresses;
    const bool marked = markingOf(body.substr(0, body.find('\n'))) == classification;
    record += fmt::format("BT\n{}{}{}\nBT\n#{}\nNNNN\n",
                          marked ? "" : classificationLines.at(static_cast<std::size_t>(classification)),
                          marked ? "" : "\n", body, serial);
    return std::string(asText(stringElement(WILCO_TRY(text::toAscii(record))).octets));
}

Classification classificationOf(const Memo& memo) {
    Classification highest = Classification::Unclassified;
    for (const std::string& security : memo.vendorTexts(janap::security))
        highest = std::max(highest, classificationFrom(security).value_or(highest));
    for (const Memo& original : memo.originals())
        highest = std::max(highest, classificationOf(original));
    return highest;
}

bool statesItsClassification(const Memo& memo) {
    const auto fields = memo.vendorTexts(janap::security);
    return !fields.empty() && std::ranges::all_of(fields, [](const std::string& security) {
        return classificationFrom(security).has_value();
    });
}

char securityLetter(Classification classification) {
    return securityLetters.at(static_cast<std::size_t>(classification));
}

std::string recordSubject(const Memo& memo) {
    constexpr std::size_t examined = 2048;
    const Texts lines = split(trimmed(bodyOf(memo).substr(0, examined)), '\n');
    for (const std::string& line : lines)
        for (const std::string_view lead : {"SUBJ:", "SUBJ/", "SUBJ ", "SUBJECT:"})
            if (upperCase(trimmed(line)).starts_with(lead))
                return std::string(
                    trimmed(trimmed(line).substr(lead.size(), trimmed(line).find("//") - lead.size())));
    return lines.empty() ? std::string() : lines.front();
}

} // namespace wilco::memo
