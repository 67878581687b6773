#include "core/station/kinds/reading.h"

#include "core/base/text/ascii.h"
#include "core/base/text/encoding.h"
#include "core/station/context/details.h"
#include "core/station/kinds/message_type.h"

namespace wilco::station {
namespace {

constexpr qsizetype maxSubjectLength = 100;
constexpr qsizetype maxShownHex = 1024;

QString hexDump(const QByteArray& octets) {
    constexpr qsizetype perLine = 16;
    QString dump;
    for (qsizetype at = 0; at < std::min(octets.size(), maxShownHex); at += perLine)
        dump += u"%1  %2\n"_qs.arg(at, 4, 16, QLatin1Char('0'))
                    .arg(QLatin1String(octets.mid(at, perLine).toHex(' ')))
                    .toUpper();
    return dump;
}

QString cutNotice(const QByteArray& octets, qsizetype shown) {
    return octets.size() > shown
               ? u'\n' + StationText::tr("[Only the beginning is shown. Export the message for all of it.]")
               : QString();
}

bool isPlainText(const QByteArray& octets) {
    const auto isControl = [](unsigned char c) {
        return c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f';
    };
    return std::ranges::none_of(octets, isControl) && (octets.size() == maxShownText || octets.isValidUtf8());
}

} // namespace

QString Reading::plainText() const {
    QString all;
    for (const Line& line : lines)
        all += QString(2 * line.depth, u' ') + line.label +
               (line.value.isEmpty() ? QString() : u": "_qs + line.value) + u'\n';
    all += all.isEmpty() || text.isEmpty() ? text : u'\n' + text;
    return enclosed.isEmpty() ? all : all + u"\n\n"_qs + Reading{.lines = enclosed}.plainText();
}

QString hexPreview(const QByteArray& octets) {
    return hexDump(octets) + cutNotice(octets, maxShownHex);
}

QString preview(const QByteArray& octets, bool knownText) {
    const QByteArray head = octets.left(maxShownText);
    if (!knownText && !isPlainText(head))
        return hexPreview(octets);
    return QString::fromUtf8(head).replace(u"\r\r\n"_qs, u"\n"_qs).replace(u"\r\n"_qs, u"\n"_qs) +
           cutNotice(octets, maxShownText);
}

Reading readAsItIs(const store::Kind& kind, const Part& part) {
    Reading reading{.kind = kind, .subject = subjectFrom(part.name), .text = preview(part.octets, false)};
    attachFile(reading, part);
    return reading;
}

void attachFile(Reading& reading, const Part& part, const QString& fallbackName) {
    reading.file =
        Part{part.name.isEmpty() ? fallbackName : toQString(text::safeFileName(part.name.toStdString())),
             part.octets};
    if (reading.subject.isEmpty())
        reading.subject = label(reading.kind);
    if (!part.name.isEmpty())
        reading.details[key::fileName] = reading.file->name;
}

void mergeInto(QJsonObject& details, const QJsonObject& more) {
    for (auto entry = more.begin(); entry != more.end(); ++entry)
        details[entry.key()] = entry.value();
}

QString subjectFrom(const QString& text) {
    QString line = text.left(10 * maxSubjectLength).trimmed().section(u'\n', 0, 0).simplified();
    line.removeIf([](QChar c) { return c.category() == QChar::Other_Control; });
    return line.size() <= maxSubjectLength ? line : line.left(maxSubjectLength - 1) + u'…';
}

} // namespace wilco::station
