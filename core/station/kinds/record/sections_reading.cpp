#include "core/station/kinds/record/sections_reading.h"

#include "core/protocols/modevi/payload.h"
#include "core/protocols/modevi/sections.h"
#include "core/station/context/labels.h"

#include <QJsonArray>

namespace wilco::station {
namespace {

using modevi::Section;
using modevi::SectionKind;

constexpr qsizetype maxListedSections = 100;

QString sectionWords(const Section& section) {
    const QString size = sizeText(std::ssize(section.octets));
    switch (section.kind) {
    case SectionKind::Text: break;
    case SectionKind::Cards: return StationText::tr("Cards: %1").arg(section.records);
    case SectionKind::Records: return StationText::tr("Records of text: %1").arg(section.records);
    case SectionKind::Tape: return StationText::tr("Tape records: %1").arg(section.records);
    case SectionKind::Binary:
        return (section.ragged ? StationText::tr("Binary, %1. It does not end in a whole octet and its fill, "
                                                 "so it may be in a seven-bit code.")
                               : StationText::tr("Binary, %1"))
            .arg(size);
    }
    return StationText::tr("Text, %1").arg(size);
}

QString sectionFileName(qsizetype number, const Section& section) {
    return u"section-%1.%2"_qs.arg(number).arg(section.isText()                    ? u"txt"_qs
                                               : section.kind == SectionKind::Tape ? u"tap"_qs
                                                                                   : u"bin"_qs);
}

QByteArray textOfAll(const std::vector<Section>& sections) {
    QByteArray text;
    for (const Section& section : sections)
        if (section.isText())
            text += (text.isEmpty() || text.endsWith('\n') ? "" : "\n") + toByteArray(section.octets);
    return text;
}

} // namespace

QByteArray textOfSections(const modevi::Message& message) {
    return textOfAll(modevi::sectionsOf(message));
}

Reading readSections(const store::Kind& kind, const modevi::Message& message) {
    const std::vector<Section> sections = modevi::sectionsOf(message);
    Reading reading{.kind = kind, .text = preview(textOfAll(sections), true)};
    reading.subject = subjectFrom(reading.text);
    QJsonArray listed;
    for (const Section& section : sections) {
        const qsizetype number = reading.attachments.size() + 1;
        reading.attachments.append({sectionFileName(number, section), toByteArray(section.octets)});
        if (number > maxListedSections)
            continue;
        reading.lines.append({StationText::tr("Section %1").arg(number), sectionWords(section)});
        listed.append(QJsonObject{{u"kind"_qs, toQString(section.kind)},
                                  {u"octets"_qs, static_cast<qint64>(section.octets.size())},
                                  {u"records"_qs, static_cast<qint64>(section.records)}});
    }
    reading.details[u"sections"] = listed;
    if (std::ssize(sections) > maxListedSections)
        reading.lines.append({StationText::tr("Sections in all"),
                              sections.size() < modevi::maxSections
                                  ? QString::number(sections.size())
                                  : StationText::tr("%1 or more; the rest are only in the whole message")
                                        .arg(sections.size())});

    const Part characters{u"characters.bin"_qs, toByteArray(message.characters)};
    const Result<modevi::Payload> payload = modevi::unpack(message);
    if (!payload || payload->octets == message.characters) {
        attachFile(reading, characters);
        return reading;
    }
    attachFile(reading, {payload->kind == modevi::PayloadKind::Tape ? u"tape.tap"_qs : u"records.txt"_qs,
                         toByteArray(payload->octets)});
    reading.attachments.append(characters);
    reading.lines.append({StationText::tr("Section %1").arg(reading.attachments.size()),
                          StationText::tr("The whole message, as its Mode VI characters")});
    return reading;
}

} // namespace wilco::station
