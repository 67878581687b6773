#pragma once

#include <QFrame>
#include <QPointer>

class QCheckBox;
class QLabel;
class QSlider;

namespace wilco::ports {
class LiveLine;
}

namespace wilco::widgets {

/// Sliders for the noise and delay of the demonstration's simulated line.
class LineControls : public QFrame {
    Q_OBJECT
public:
    explicit LineControls(ports::LiveLine& live);

private:
    void apply();
    void showValues();

    QPointer<ports::LiveLine> m_line;
    QSlider* m_noise;
    QSlider* m_delay;
    QCheckBox* m_cut;
    QLabel* m_noiseText;
    QLabel* m_delayText;
};

} // namespace wilco::widgets
