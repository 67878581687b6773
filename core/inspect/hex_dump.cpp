#include "core/inspect/hex_dump.h"

#include "core/files/convert.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace wilco::inspect {
namespace {

/// A dump begins with an offset that ends in a colon, or with an offset of zero and then single octets.
bool hasOffsets(const QString& text) {
    static const QRegularExpression opening(
        uR"(^(?:(?:0x)?[[:xdigit:]]{4,16}:\s|0{4,16}\s+[[:xdigit:]]{2}(?:\s|$)|0{7}\s))"_qs);
    return opening.match(text.left(64)).hasMatch();
}

/// The octets of one line, from after its offset to before its column of text.
Octets octetsOfLine(QStringView line) {
    Octets octets;
    for (line = line.trimmed(); !line.isEmpty();) {
        const QStringView group = line.left(line.indexOf(u' '));
        const auto more = fromHex(group.toString().toStdString());
        if (!more || more->empty())
            break;
        append(octets, *more);
        const QStringView rest = line.mid(group.size()).trimmed();
        const qsizetype gap = line.size() - group.size() - rest.size();
        // Two spaces part the halves of a line of single octets; any other gap comes before the text.
        if (gap > 2 || (gap == 2 && (group.size() != 2 || octets.size() != 8 ||
                                     rest.left(rest.indexOf(u' ')).size() != 2)))
            break;
        line = rest;
    }
    return octets;
}

Result<Octets> parseWithOffsets(const QString& text) {
    static const QRegularExpression words(uR"(^0{7} [[:xdigit:]]{4})"_qs);
    if (words.match(text.left(64)).hasMatch())
        return fail(ErrorCode::Unsupported,
                    "This dump shows words with their octets swapped; use hexdump -C or xxd.");
    const int base = text.startsWith(u"0000000 ") ? 8 : 16; // Only od writes seven digits.
    Octets octets;
    Octets previous;
    std::optional<qulonglong> origin;
    bool repeats = false;
    std::size_t number = 0;
    for (const QStringView untrimmed : qTokenize(text, u'\n')) {
        ++number;
        const QStringView line = untrimmed.trimmed();
        repeats = repeats || line == u"*";
        if (line.isEmpty() || line == u"*")
            continue;
        const QStringView label = line.left(line.indexOf(u' '));
        bool readable = false;
        const qulonglong offset = label.chopped(label.endsWith(u':') ? 1 : 0).toULongLong(&readable, base);
        origin = origin.value_or(offset);
        if (readable && offset - *origin > maxDumpOctets)
            return fail(ErrorCode::TooLarge, "A hex dump may hold at most {} MB.", maxDumpOctets >> 20);
        while (readable && repeats && !previous.empty() && octets.size() < offset - *origin)
            append(octets, previous);
        if (!readable || offset - *origin != octets.size())
            return fail(ErrorCode::Malformed,
                        "Line {} of the dump does not begin with the offset of octet {}.", number,
                        octets.size());
        repeats = false;
        previous = octetsOfLine(line.mid(label.size()));
        append(octets, previous);
    }
    return octets;
}

Result<Octets> parseBare(QString text) {
    if (const qsizetype brace = text.indexOf(u'{'); brace >= 0)
        text = text.mid(brace + 1, text.lastIndexOf(u'}') - brace - 1);
    if (text.startsWith(u"b'") || text.startsWith(u"b\""))
        text.remove(0, 1);
    text.replace(u"\\x"_qs, u"  "_qs);
    for (const QChar mark : u"-\"'[];"_qs)
        text.replace(mark, u' ');
    return fromHex(text.toStdString());
}

} // namespace

Result<Octets> parseHexDump(std::string_view text) {
    const QString dump = toQString(text).replace(u'\t', u' ').replace(QChar::Nbsp, u' ').trimmed();
    auto octets = hasOffsets(dump) ? parseWithOffsets(dump) : parseBare(dump);
    if (octets && octets->empty())
        return fail(ErrorCode::Malformed, "There are no hexadecimal octets here.");
    return octets;
}

} // namespace wilco::inspect
