#pragma once

#include "core/base/markings.h"

#include <QWidget>

namespace wilco::widgets {

/// A classification in words, on its customary colour.
class MarkingBanner : public QWidget {
    Q_OBJECT
public:
    MarkingBanner();

    /// `words` stand in place of the classification's own, where there is more to say.
    void setMarking(Classification classification, const QString& words = {});
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Classification m_classification = Classification::Unclassified;
};

} // namespace wilco::widgets
