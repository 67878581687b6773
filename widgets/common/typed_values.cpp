#include "widgets/common/typed_values.h"

#include "core/base/text/times.h"
#include "core/io/files/note_texts.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/controls.h"

#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace wilco::widgets {

QLineEdit* numbersEdit(const QString& name) {
    auto* edit = named(name, new QLineEdit);
    edit->setValidator(new QRegularExpressionValidator(QRegularExpression(u"[0-9, ]*"_qs), edit));
    return edit;
}

QList<store::MessageId> numbersIn(const QLineEdit* edit) {
    QList<store::MessageId> ids;
    for (const QString& number : exchange::splitAtCommas(edit->text().replace(u' ', u',')))
        ids.append(store::MessageId{number.toLongLong()});
    return ids;
}

void setNumbers(QLineEdit* edit, const QList<store::MessageId>& ids) {
    QStringList numbers;
    for (const store::MessageId id : ids)
        numbers.append(QString::number(static_cast<qint64>(id)));
    edit->setText(numbers.join(u", "));
}

Result<std::optional<UtcTime>> timeIn(const QLineEdit* edit) {
    if (edit->text().trimmed().isEmpty())
        return std::nullopt;
    return WILCO_TRY(text::readTime(edit->text().toStdString(), utcNow())).value;
}

QString timeEcho(const Noted<UtcTime>& time) {
    return time.notes.empty() ? toQString(text::militaryTime(time.value)) : noteTexts(time.notes).join(u' ');
}

void completeTimeWhenLeft(QLineEdit* edit) {
    QObject::connect(edit, &QLineEdit::editingFinished, edit, [edit] {
        if (const auto time = text::readTime(edit->text().toStdString(), utcNow());
            time && !time->notes.empty())
            edit->setText(toQString(text::militaryTime(time->value)));
    });
}

} // namespace wilco::widgets
