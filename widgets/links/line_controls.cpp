#include "widgets/links/line_controls.h"

#include "core/io/ports/live_line.h"
#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QSlider>

namespace wilco::widgets {
namespace {

/// The stops of the noise slider.
constexpr std::array errorRatios{0.0, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 1e-2};
constexpr std::chrono::milliseconds delayStep{50};
constexpr int delaySteps = 40;

} // namespace

LineControls::LineControls(ports::LiveLine& live)
    : m_line(&live), m_noise(new QSlider(Qt::Horizontal)), m_delay(new QSlider(Qt::Horizontal)),
      m_cut(new QCheckBox(tr("Cut"))), m_noiseText(plainLabel()), m_delayText(plainLabel()) {
    setObjectName(u"lineControls"_qs);
    setProperty("strip", true);
    setTone(this, Tone::Accent);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 10, 6);
    QLabel* title = plainLabel(tr("Simulated line"));
    title->setProperty("heading", true);
    row->addWidget(title);

    const line::Conditions& conditions = live.conditions();
    const auto addSlider = [&](QSlider* slider, QLabel* text, const QString& name,
                               const QString& accessibleName, qint64 last, qint64 value) {
        slider->setObjectName(name);
        slider->setAccessibleName(accessibleName);
        slider->setRange(0, static_cast<int>(last));
        slider->setPageStep(2);
        slider->setValue(static_cast<int>(value));
        // Wide enough for any value, so that a slider does not move under the pointer.
        text->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Noise: 1 bit in %L1").arg(1'000'000)));
        text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        row->addWidget(text);
        row->addWidget(slider, 1);
        connect(slider, &QSlider::valueChanged, this, &LineControls::apply);
    };
    addSlider(m_noise, m_noiseText, u"noise"_qs, tr("Noise"), std::ssize(errorRatios) - 1,
              std::ranges::lower_bound(errorRatios, conditions.impairments.errorRatio) - errorRatios.begin());
    addSlider(m_delay, m_delayText, u"delay"_qs, tr("Delay"), delaySteps, conditions.delay / delayStep);
    m_cut->setObjectName(u"cut"_qs);
    m_cut->setAccessibleName(tr("Cut the line"));
    m_cut->setChecked(conditions.impairments.cut);
    connect(m_cut, &QCheckBox::toggled, this, &LineControls::apply);
    row->addSpacing(8);
    row->addWidget(m_cut);
    showValues();
}

void LineControls::apply() {
    if (!m_line)
        return;
    line::Conditions conditions = m_line->conditions();
    conditions.impairments.errorRatio = errorRatios.at(static_cast<std::size_t>(m_noise->value()));
    conditions.impairments.cut = m_cut->isChecked();
    conditions.delay = delayStep * m_delay->value();
    m_line->setConditions(conditions);
    showValues();
}

void LineControls::showValues() {
    const line::Conditions& conditions = m_line->conditions();
    const double ratio = conditions.impairments.errorRatio;
    m_noiseText->setText(ratio > 0 ? tr("Noise: 1 bit in %L1").arg(qRound(1 / ratio)) : tr("Noise: none"));
    m_delayText->setText(tr("Delay: %L1 s each way").arg(toSeconds(conditions.delay), 0, 'f', 2));
    m_noise->setAccessibleDescription(m_noiseText->text());
    m_delay->setAccessibleDescription(m_delayText->text());
}

} // namespace wilco::widgets

#include "moc_line_controls.cpp"
