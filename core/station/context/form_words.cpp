#include "core/station/context/form_words.h"

#include "core/io/files/convert.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/details.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace wilco::station {
namespace {

/// As core/protocols/vmf words them. The longer of two that begin alike comes first.
constexpr const char* codecSentences[]{
    QT_TRANSLATE_NOOP("Forms", "This is required."),
    QT_TRANSLATE_NOOP("Forms", "This is required when %1 is %2."),
    QT_TRANSLATE_NOOP("Forms", "This is allowed only when %1 is %2."),
    QT_TRANSLATE_NOOP("Forms", "Choose one of: %1."),
    QT_TRANSLATE_NOOP("Forms", "Give a number from %1 to %2, in steps of %3."),
    QT_TRANSLATE_NOOP("Forms", "Give a number from %1 to %2."),
    QT_TRANSLATE_NOOP("Forms", "Give a whole number from %1 to %2."),
    QT_TRANSLATE_NOOP("Forms", "This has %1 characters; at most %2 fit."),
    QT_TRANSLATE_NOOP("Forms", "Sent as %1."),
    QT_TRANSLATE_NOOP("Forms", "Sent in ASCII: %1"),
    QT_TRANSLATE_NOOP("Forms", "Sent without its seconds."),
};

QString translatedWord(const QString& english) {
    return QCoreApplication::translate("Forms", english.toUtf8().constData());
}

/// Translates each of the phrases that `separator` joins, and then those that the further ones join.
QString translatedList(const QString& list, std::span<const QString> separators) {
    if (separators.empty())
        return translatedWord(list);
    QStringList phrases = list.split(separators.front());
    for (QString& phrase : phrases)
        phrase = translatedList(phrase, separators.subspan(1));
    const bool alternatives = separators.front() == u" or ";
    return phrases.join(alternatives ? QCoreApplication::translate("Forms", " or ") : separators.front());
}

bool hasShippedCaption(const store::Message& message) {
    static const vmf::Catalogue shipped;
    const QString id = message.details[u"form"].toString();
    if (id.isEmpty() || id == toQString(vmf::freeTextId))
        return false;
    return std::ranges::any_of(shipped.forms(), [&](const vmf::Form* form) {
        return toQString(form->id) == id && toQString(form->caption()) == message.subject;
    });
}

} // namespace

QString formWord(const vmf::Form& form, std::string_view english) {
    return form.shipped ? commonFormWord(english) : toQString(english);
}

QString commonFormWord(std::string_view english) {
    return translatedWord(toQString(english));
}

QString labelOf(const vmf::Form& form, const vmf::Line& line) {
    QString label = formWord(form, line.field->label);
    return line.ordinal == 0 ? label : label + u' ' + QString::number(line.ordinal);
}

QString valueOf(const vmf::Form& form, const vmf::Line& line) {
    const vmf::Field& field = *line.field;
    if (field.type == vmf::FieldType::Flag || (field.noStatementCode && line.value == vmf::noStatement))
        return commonFormWord(line.value);
    if (!field.unit.empty() && line.value.ends_with(field.unit))
        return toQString(line.value.substr(0, line.value.size() - field.unit.size())) +
               formWord(form, field.unit);
    return field.type == vmf::FieldType::Enumeration ? formWord(form, line.value) : toQString(line.value);
}

QString remarkText(const vmf::Form& form, const std::string& english) {
    static const QList<QRegularExpression> patterns = [] {
        QList<QRegularExpression> all;
        for (const char* sentence : codecSentences)
            all.append(QRegularExpression(QRegularExpression::anchoredPattern(
                QRegularExpression::escape(QLatin1String(sentence))
                    .replace(QRegularExpression(uR"(\\%\d)"_qs), u"(.+?)"_qs))));
        return all;
    }();
    if (english == "Give true or false.") // That is for JSON; the window offers other words.
        return QCoreApplication::translate("Forms", "Choose yes or no.");
    static const std::array separators{u", "_qs, u" or "_qs};
    for (qsizetype index = 0; index < patterns.size(); ++index) {
        const QRegularExpressionMatch match = patterns[index].match(toQString(english));
        if (!match.hasMatch())
            continue;
        QStringList parts = match.capturedTexts().mid(1);
        for (QString& part : parts)
            part = form.shipped ? translatedList(part, separators) : part;
        QString sentence = commonFormWord(codecSentences[index]);
        switch (parts.size()) {
        case 0: return sentence;
        case 1: return sentence.arg(parts[0]);
        case 2: return sentence.arg(parts[0], parts[1]);
        default: return sentence.arg(parts[0], parts[1], parts[2]);
        }
    }
    return toQString(english);
}

QString shownSubject(const store::Message& message) {
    return hasShippedCaption(message) ? translatedWord(message.subject) : message.subject;
}

QString shownSummary(const store::Message& message) {
    static const std::array separators{u", "_qs, u": "_qs};
    QString summary = message.details[key::summary].toString();
    return hasShippedCaption(message) ? translatedList(summary, separators) : summary;
}

} // namespace wilco::station
