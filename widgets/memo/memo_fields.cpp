#include "widgets/memo/memo_fields.h"

#include "core/station/kinds/memo/memo_reading.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/addressee_edit.h"
#include "widgets/common/controls.h"
#include "widgets/common/typed_values.h"

#include <QCheckBox>
#include <QFormLayout>

namespace wilco::widgets {

using memo::FieldId;

namespace {

constexpr std::array dateFields{FieldId::Date, FieldId::StartDate, FieldId::WarningDate, FieldId::EndDate};

} // namespace

MemoFields::MemoFields(station::Station& station)
    : m_circulate(
          named(u"circulate"_qs,
                new QCheckBox(tr("Circulate: the To addressees get it in turn, each from the one before")))),
      m_obsoletes(numbersEdit(u"obsoletes"_qs)),
      m_dateEcho(named(u"dateEcho"_qs, plainLabel({}, Tone::Quiet))),
      m_dateError(named(u"dateError"_qs, plainLabel({}, Tone::Bad))) {
    const auto add = [&](QFormLayout* form, FieldId id, const QString& hint) {
        const QString name = toQString(id).toLower();
        QLineEdit* edit = id == FieldId::Bcc || id == FieldId::ReplyTo ? new AddresseeEdit(station, name)
                                                                       : named(name, new QLineEdit);
        edit->setPlaceholderText(hint);
        edit->setAccessibleName(station::label(id));
        form->addRow(tr("%1:").arg(station::label(id)), edit);
        connect(edit, &QLineEdit::textChanged, this, &MemoFields::changed);
        if (memo::ruleOf(id).holds == memo::Holds::Dates) {
            connect(edit, &QLineEdit::editingFinished, this, &MemoFields::isReadable);
            connect(edit, &QLineEdit::textChanged, this, &MemoFields::echoDates);
        }
        m_edits[id] = edit;
    };
    auto* left = new QFormLayout;
    add(left, FieldId::Bcc, tr("No other copy mentions them"));
    add(left, FieldId::ReplyTo, tr("Who is to get the replies"));
    add(left, FieldId::From, tr("This station"));
    add(left, FieldId::Author, {});
    add(left, FieldId::Keywords, tr("Separated by commas"));
    add(left, FieldId::MessageClass, tr("Such as Memorandum"));
    add(left, FieldId::Comments, {});
    auto* right = new QFormLayout;
    const UtcTime tomorrow = std::chrono::floor<std::chrono::hours>(utcNow()) + std::chrono::days(1);
    add(right, FieldId::SerialNumber, tr("OPS-# takes the next number"));
    add(right, FieldId::Date, tr("Such as %1").arg(station::isoText(tomorrow).section(u'T', 0, 0)));
    add(right, FieldId::StartDate, tr("At once"));
    add(right, FieldId::WarningDate, tr("Times, separated by commas"));
    add(right, FieldId::EndDate, tr("Never, or as %1").arg(station::dtgText(tomorrow)));
    m_obsoletes->setPlaceholderText(tr("Numbers of stored memos"));
    m_obsoletes->setAccessibleName(station::label(FieldId::Obsoletes));

    right->addRow(tr("%1:").arg(station::label(FieldId::Obsoletes)), m_obsoletes);
    right->addRow(m_dateEcho);
    m_dateEcho->setWordWrap(true);
    m_dateEcho->hide();

    auto* sides = new QHBoxLayout;
    sides->setSpacing(18);
    for (QFormLayout* form : {left, right}) {
        sides->addLayout(form, 1);
        form->setSpacing(4);
    }
    QBoxLayout* column = tightColumn(this);
    column->setSpacing(4);
    column->addLayout(sides);
    column->addWidget(m_dateError);
    column->addWidget(m_circulate);
    m_dateError->setWordWrap(true);
    m_dateError->hide();
    connect(m_circulate, &QCheckBox::toggled, this, &MemoFields::changed);
    connect(m_obsoletes, &QLineEdit::textChanged, this, &MemoFields::changed);
}

void MemoFields::load(const station::MemoExtras& extras) {
    for (auto edit = m_edits.begin(); edit != m_edits.end(); ++edit)
        edit.value()->setText(extras.fields[edit.key()].join(u", "));
    m_circulate->setChecked(extras.circulate);
    setNumbers(m_obsoletes, extras.obsoletes);
}

QStringList MemoFields::valuesOf(FieldId id) const {
    using enum memo::FieldId;
    const bool isList =
        id == Bcc || id == ReplyTo || id == Keywords || id == SerialNumber || id == WarningDate;
    if (isList)
        return exchange::splitAtCommas(m_edits[id]->text());
    QStringList values{m_edits[id]->text().trimmed()};
    values.removeAll(QString());
    return values;
}

void MemoFields::store(station::MemoExtras& extras) const {
    for (auto edit = m_edits.begin(); edit != m_edits.end(); ++edit)
        if (edit.value()->text() != extras.fields[edit.key()].join(u", "))
            extras.fields[edit.key()] = valuesOf(edit.key());
    // A short time must mean the same when the draft is sent on another day.
    for (const FieldId id : dateFields)
        for (QString& typed : extras.fields[id])
            if (const auto date = station::readMemoDate(typed, utcNow()); date && !date->notes.empty())
                typed = toQString(isoText(date->value));
    extras.circulate = m_circulate->isChecked();
    extras.obsoletes = numbersIn(m_obsoletes);
}

bool MemoFields::isEmpty() const {
    return !m_circulate->isChecked() && m_obsoletes->text().isEmpty() &&
           std::ranges::all_of(m_edits, [](const QLineEdit* edit) { return edit->text().isEmpty(); });
}

void MemoFields::echoDates() {
    QStringList lines;
    for (const FieldId id : dateFields)
        for (const QString& typed : valuesOf(id))
            if (const auto date = station::readMemoDate(typed, utcNow()))
                lines.append(tr("%1: %2").arg(station::label(id),
                                              date->value.hasTime ? timeEcho({date->value.time, date->notes})
                                                                  : toQString(isoText(date->value))));
    m_dateEcho->setText(lines.join(u'\n'));
    m_dateEcho->setHidden(lines.isEmpty());
}

bool MemoFields::isReadable() {
    QStringList faults;
    for (const FieldId id : dateFields)
        for (const QString& value : valuesOf(id))
            if (const auto date = station::readMemoDate(value, utcNow()); !date)
                faults.append(tr("%1: %2").arg(station::label(id), toQString(date.error().message)));
    m_dateError->setText(faults.value(0));
    m_dateError->setHidden(faults.isEmpty());
    return faults.isEmpty();
}

} // namespace wilco::widgets

#include "moc_memo_fields.cpp"
