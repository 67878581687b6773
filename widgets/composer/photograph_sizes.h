#pragma once

#include "core/station/kinds/draft.h"
#include "core/tools/exchange/photograph.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLabel;

namespace wilco::widgets {

/// Offers a photograph at smaller sizes, each with its airtime, and shows the one that is chosen. It is
/// hidden for any other file.
class PhotographSizes : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::PhotographSizes)
public:
    explicit PhotographSizes(const std::function<void()>& changed);

    void offer(const Part& file);
    /// Empty while the file is to go as it is.
    [[nodiscard]] std::optional<Part> chosen() const;
    /// That of the draft with the chosen size; the others' airtime follows from it.
    void setEstimate(const std::optional<station::Estimate>& estimate);

private:
    void showSizes();

    Part m_file;
    QList<exchange::ShrunkPhotograph> m_sizes;
    std::optional<double> m_secondsAnOctet;
    QComboBox* m_box;
    QLabel* m_preview;
};

} // namespace wilco::widgets
