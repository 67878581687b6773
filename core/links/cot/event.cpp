#include "core/links/cot/event.h"

#include <QRegularExpression>

namespace wilco::cot {
namespace {

/// Whether its type is `branch`, or lies below that in the tree of types.
bool isOfType(const Event& event, QStringView branch) {
    return event.type.startsWith(branch) &&
           (event.type.size() == branch.size() || event.type[branch.size()] == u'-');
}

bool isMarker(const Event& event) {
    return isOfType(event, u"a") || isOfType(event, u"b-m-p") || isOfType(event, u"b-d");
}

} // namespace

bool Event::isExercise() const {
    return opex.startsWith(u'e', Qt::CaseInsensitive) || opex.startsWith(u's', Qt::CaseInsensitive);
}

Meaning meaningOf(const Event& event) {
    if (isOfType(event, u"t-x-c-t") || isOfType(event, u"t-x-takp"))
        return Meaning::Control;
    if (event.type == u"t-x-d-d")
        return Meaning::Deletion;
    if (event.type == u"b-t-f")
        return event.remarks.isEmpty() ? Meaning::NotShown : Meaning::Chat;
    if (event.emergency || isOfType(event, u"b-a") || isOfType(event, u"b-r-f-h-c"))
        return Meaning::Emergency;
    return isMarker(event) && event.point ? Meaning::Position : Meaning::NotShown;
}

QString nameOfUnshown(const Event& event) {
    if (isMarker(event))
        return CotText::tr("position without a fix");
    constexpr qsizetype longestType = 24;
    const QString what = isOfType(event, u"u-d") ? CotText::tr("shape")
                         : isOfType(event, u"u-r") || isOfType(event, u"u-rb")
                             ? CotText::tr("range and bearing")
                         : isOfType(event, u"b-m-r") ? CotText::tr("route")
                         : isOfType(event, u"b-t-f") ? CotText::tr("chat receipt or notice")
                         : isOfType(event, u"b-f-t") ? CotText::tr("file transfer")
                                                     : CotText::tr("other event");
    return u"%1 (%2)"_qs.arg(what, event.type.left(longestType));
}

std::optional<Classification> markingIn(const QString& access) {
    // The highest first. A single letter counts only alone, or before the slashes of a banner line.
    static const QRegularExpression markings(
        uR"((TOP[ _-]?SECRET|^TS(?:/|$))|(SECRET|^S(?:/|$))|(CONFIDENTIAL|^C(?:/|$))|(UNCLAS|^U(?:/|$)))"_qs,
        QRegularExpression::CaseInsensitiveOption);
    std::optional<Classification> highest;
    for (const QRegularExpressionMatch& match : markings.globalMatch(access))
        highest =
            std::max(highest, std::optional(static_cast<Classification>(4 - match.lastCapturedIndex())));
    return highest;
}

} // namespace wilco::cot
