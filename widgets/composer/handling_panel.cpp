#include "widgets/composer/handling_panel.h"

#include "core/base/text/times.h"
#include "core/station/outbound/airtime.h"
#include "widgets/common/controls.h"
#include "widgets/common/typed_values.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace wilco::widgets {

HandlingPanel::HandlingPanel()
    : m_precedence(wordBox<Precedence>(u"precedence"_qs)),
      m_classification(wordBox<Classification>(u"classification"_qs)), m_requests(new QWidget),
      m_machine(named(u"askMachine"_qs, new QCheckBox(tr("Machine receipt")))),
      m_operator(named(u"askOperator"_qs, new QCheckBox(tr("Operator acknowledgment")))),
      m_reply(named(u"askReply"_qs, new QCheckBox(tr("Reply (WILCO, HAVCO or CANTCO)")))),
      m_showMore(pushButton(u"moreHandling"_qs, tr("More options"))),
      m_retries(named(u"retries"_qs, new QSpinBox)), m_timeout(named(u"timeout"_qs, new QSpinBox)),
      m_operation(wordBox<header::Operation>(u"operation"_qs)),
      m_compression(named(u"compression"_qs, new QComboBox)),
      m_perishes(named(u"perishes"_qs, new QLineEdit)),
      m_perishesRemark(named(u"perishes.remark"_qs, plainLabel())),
      m_release(named(u"release"_qs, new QLineEdit)), m_references(numbersEdit(u"references"_qs)) {
    m_precedence->setAccessibleName(tr("Precedence"));
    m_classification->setAccessibleName(tr("Classification"));
    m_showMore->setCheckable(true);
    m_showMore->setFlat(true);
    m_showMore->setIcon(icon(u"down"_qs));

    auto* markings = new QHBoxLayout;
    markings->addWidget(m_precedence);
    markings->addWidget(m_classification);
    markings->addStretch();
    markings->addWidget(m_showMore);
    auto* requests = new QHBoxLayout(m_requests);
    requests->setContentsMargins({});
    requests->addWidget(plainLabel(tr("Ask for:"), Tone::Quiet));
    for (QCheckBox* box : {m_machine, m_operator, m_reply}) {
        requests->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &HandlingPanel::changed);
    }
    requests->addStretch();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(markings);
    column->addWidget(m_requests);
    column->addWidget(m_more = makeMore());
    m_more->hide();
    connect(m_showMore, &QPushButton::toggled, this, [this](bool on) {
        m_more->setVisible(on);
        m_showMore->setIcon(icon(on ? u"up"_qs : u"down"_qs));
    });
    for (QComboBox* box : {m_precedence, m_classification, m_operation, m_compression})
        connect(box, &QComboBox::currentIndexChanged, this, &HandlingPanel::changed);
    for (QSpinBox* box : {m_retries, m_timeout}) {
        connect(box, &QSpinBox::valueChanged, this, &HandlingPanel::changed);
        box->setEnabled(false);
        connect(m_machine, &QCheckBox::toggled, box,
                &QWidget::setEnabled); // Only that request has a timer (5.7.5.4).
    }
    for (QLineEdit* edit : {m_perishes, m_release, m_references})
        connect(edit, &QLineEdit::textChanged, this, &HandlingPanel::changed);
    connect(m_perishes, &QLineEdit::editingFinished, this, &HandlingPanel::isReadable);
    connect(m_perishes, &QLineEdit::textChanged, this, &HandlingPanel::echoPerishes);
}

QWidget* HandlingPanel::makeMore() {
    m_retries->setRange(0, delivery::maxRetries);
    m_timeout->setRange(delivery::minTimeout.count(), delivery::maxTimeout.count());
    m_timeout->setSuffix(u" s"_qs);
    m_compression->addItems({tr("As the addressees are set"), tr("None"), tr("If it saves airtime")});
    for (const auto& word : namesOf(header::Compression()))
        m_compression->addItem(toQString(word.text), static_cast<int>(word.value));
    m_perishes->setPlaceholderText(
        tr("Never, or as %1").arg(station::dtgText(utcNow() + std::chrono::hours(1))));
    m_references->setPlaceholderText(tr("Message numbers"));

    m_perishesRemark->setWordWrap(true);
    m_perishesRemark->hide();

    auto* standing = new QFormLayout;
    standing->addRow(tr("Retransmissions:"), m_retries);
    standing->addRow(tr("Timer:"), m_timeout);
    standing->addRow(tr("Purpose:"), m_operation);
    m_perMessage = new QFormLayout;
    m_perMessage->addRow(tr("Compression:"), m_compression);
    m_perMessage->addRow(tr("Perishes:"), m_perishes);
    m_perMessage->addRow(m_perishesRemark);
    m_perMessage->addRow(tr("Release marking:"), m_release);
    m_perMessage->addRow(tr("Refers to:"), m_references);
    auto* more = new QWidget;
    auto* sides = new QHBoxLayout(more);
    sides->setContentsMargins({});
    sides->setSpacing(18);
    sides->addLayout(standing);
    sides->addLayout(m_perMessage, 1);
    standing->setSpacing(5);
    m_perMessage->setSpacing(5);
    return more;
}

void HandlingPanel::load(const station::Draft& draft) {
    choose(m_precedence, draft.precedence);
    choose(m_classification, draft.classification);
    m_machine->setChecked(draft.requests.machine);
    m_operator->setChecked(draft.requests.operatorAck);
    m_reply->setChecked(draft.requests.reply);
    m_retries->setValue(draft.retries);
    m_timeout->setValue(static_cast<int>(draft.timeout.count()));
    choose(m_operation, draft.operation);
    m_compression->setCurrentIndex(draft.compression
                                       ? m_compression->findData(static_cast<int>(*draft.compression))
                                   : !draft.compressIfShorter ? 0
                                   : *draft.compressIfShorter ? 2
                                                              : 1);
    m_perishes->setText(draft.perishes ? toQString(text::militaryTime(*draft.perishes)) : QString());
    m_release->setText(draft.release);
    setNumbers(m_references, draft.references);
    // What will be sent is never out of sight.
    if (m_compression->currentIndex() > 0 || draft.perishes || !draft.release.isEmpty() ||
        !draft.references.isEmpty() || draft.operation != header::Operation::Operation)
        m_showMore->setChecked(true);
}

void HandlingPanel::store(station::Draft& draft) const {
    draft.precedence = chosenIn<Precedence>(m_precedence);
    draft.classification = chosenIn<Classification>(m_classification);
    draft.requests = {m_machine->isChecked(), m_operator->isChecked(), m_reply->isChecked()};
    draft.retries = m_retries->value();
    draft.timeout = std::chrono::seconds(m_timeout->value());
    draft.operation = chosenIn<header::Operation>(m_operation);
    const int squeezing = m_compression->currentIndex();
    draft.compressIfShorter = squeezing == 1 || squeezing == 2 ? std::optional(squeezing == 2) : std::nullopt;
    draft.compression =
        squeezing > 2 ? std::optional(chosenIn<header::Compression>(m_compression)) : std::nullopt;
    draft.perishes = timeIn(m_perishes).value_or(std::nullopt);
    draft.release = m_release->text();
    draft.references = numbersIn(m_references);
}

void HandlingPanel::setHasHeader(bool hasHeader) {
    m_requests->setVisible(hasHeader);
    m_showMore->setVisible(hasHeader);
    m_more->setVisible(hasHeader && m_showMore->isChecked());
}

void HandlingPanel::showDefaultsOnly() {
    m_showMore->setChecked(true);
    m_showMore->hide();
    for (int row = 0; row < m_perMessage->rowCount(); ++row)
        m_perMessage->setRowVisible(row, false);
}

void HandlingPanel::echoPerishes() {
    const auto time = text::readTime(m_perishes->text().toStdString(), utcNow());
    const QString echo = time ? timeEcho(*time) : QString();
    m_perishesRemark->setText(echo);
    m_perishesRemark->setHidden(echo.isEmpty() || echo == m_perishes->text());
    setTone(m_perishesRemark, time && !time->notes.empty() ? Tone::Warning : Tone::Quiet);
}

bool HandlingPanel::isReadable() {
    const auto time = timeIn(m_perishes);
    if (!time) {
        m_perishesRemark->setText(toQString(time.error().message));
        setTone(m_perishesRemark, Tone::Bad);
        m_perishesRemark->show();
        m_showMore->setChecked(true);
    }
    return time.has_value();
}

QString estimateText(const station::Estimate& estimate) {
    const QString size = station::sizeText(estimate.octets);
    if (estimate.airtime && estimate.wait >= std::chrono::seconds(1))
        return size + u". "_qs + station::turnText({estimate.wait, *estimate.airtime});
    return estimate.airtime
               ? HandlingPanel::tr("%1, about %2 on the air")
                     .arg(size,
                          station::spanText(std::chrono::ceil<std::chrono::milliseconds>(*estimate.airtime)))
               : size;
}

} // namespace wilco::widgets

#include "moc_handling_panel.cpp"
