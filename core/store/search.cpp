#include "core/store/search.h"

#include <QRegularExpression>

namespace wilco::store {
namespace {

const QString inIndex = u"id IN (SELECT rowid FROM texts WHERE texts MATCH ?)"_qs;

/// Quoted, it is never syntax.
QString beginning(QString word) {
    return u'"' + word.replace(u'"', u"\"\""_qs) + u"\"*"_qs;
}

/// The ways in which a text may spell what was typed, if that is a grid reference or its digits.
QStringList gridSpellings(const QStringList& words) {
    static const QRegularExpression grid(uR"(^(?:(\d{1,2}[C-X])([A-Z]{2})|(?=\d{6}))(\d{0,10})$)"_qs,
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = grid.match(words.join(QString()));
    if (!match.hasMatch())
        return {};
    const QString digits = match.captured(3);
    // The easting alone, or an easting and a northing of any precision.
    QList<QStringList> numbers{{digits}};
    if (digits.size() > 5)
        numbers.append({digits.first(5), digits.sliced(5)});
    if (digits.size() >= 4 && digits.size() % 2 == 0)
        numbers.append({digits.first(digits.size() / 2), digits.sliced(digits.size() / 2)});
    QStringList spellings{beginning(match.captured())};
    for (const QStringList& square : {QStringList{match.captured(1), match.captured(2)},
                                      QStringList{match.captured(1) + match.captured(2)}})
        for (const QStringList& number : std::as_const(numbers)) {
            QStringList phrase;
            for (const QString& part : square + number)
                if (!part.isEmpty())
                    phrase.append(beginning(part));
            spellings.append(phrase.join(u" + "));
        }
    return spellings;
}

/// Adds the condition for a word that may also stand in the header. False for any other word.
bool addHeaderWord(Where& where, const QString& word) {
    static const QRegularExpression dtg(uR"(^(\d{6})(\d\d)?Z$)"_qs,
                                        QRegularExpression::CaseInsensitiveOption);
    if (const Result<Precedence> precedence = fromName<Precedence>(word)) {
        where.add(u"(precedence = ? OR %1)"_qs.arg(inIndex), {*precedence, beginning(word)});
        return true;
    }
    const QRegularExpressionMatch match = dtg.match(word);
    if (match.hasMatch())
        where.add(u"(strftime('%d%H%M%S', coalesce(dtg, filed) / 1000, 'unixepoch') LIKE ? OR "_qs + inIndex +
                      u')',
                  {QString(word.chopped(1) + u'%'), beginning(word.chopped(1))});
    return match.hasMatch();
}

} // namespace

void addSearch(Where& where, const QString& search) {
    static const QRegularExpression spacedDtg(uR"(\b(\d\d) ?(\d{4}) ?Z\b)"_qs,
                                              QRegularExpression::CaseInsensitiveOption);
    const QStringList words = QString(search)
                                  .replace(QChar::Null, u' ')
                                  .simplified()
                                  .replace(spacedDtg, uR"(\1\2Z)"_qs)
                                  .split(u' ', Qt::SkipEmptyParts);
    QStringList phrases;
    QStringList signs;
    bool narrowed = false;
    for (const QString& word : words) {
        if (addHeaderWord(where, word))
            narrowed = true;
        else if (std::ranges::any_of(word.toUcs4(), [](char32_t c) { return QChar::isLetterOrNumber(c); }))
            phrases.append(beginning(word));
        else
            signs.append(word);
    }
    if (!phrases.isEmpty())
        where.add(inIndex, {(gridSpellings(words) << u'(' + phrases.join(u' ') + u')').join(u" OR ")});
    else if (!signs.isEmpty() && !narrowed) // The index knows no punctuation.
        where.add(u"id IN (SELECT rowid FROM texts WHERE instr(heading || body, ?))"_qs, {signs.join(u' ')});
}

} // namespace wilco::store
