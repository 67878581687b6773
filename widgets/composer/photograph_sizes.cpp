#include "widgets/composer/photograph_sizes.h"

#include "widgets/common/background.h"
#include "widgets/common/controls.h"

#include <QBoxLayout>

namespace wilco::widgets {

PhotographSizes::PhotographSizes(const std::function<void()>& changed)
    : m_box(named(u"photographSize"_qs, new QComboBox)),
      m_preview(named(u"photographPreview"_qs, new QLabel)) {
    m_box->setAccessibleName(tr("Size of the photograph"));
    m_box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QBoxLayout* column = tightColumn(this);
    column->setSpacing(6);
    column->addWidget(m_preview, 0, Qt::AlignHCenter);
    column->addWidget(m_box, 0, Qt::AlignHCenter);
    connect(m_box, &QComboBox::currentIndexChanged, this, [this, changed] {
        showSizes();
        changed();
    });
    hide();
}

void PhotographSizes::offer(const Part& file) {
    if (std::exchange(m_file, file) == file)
        return;
    const QSignalBlocker quiet(m_box);
    m_sizes.clear();
    m_box->clear();
    hide();
    if (!exchange::isPhotograph(file))
        return;
    inBackground(
        this, [file] { return exchange::smallerPhotographs(file); },
        [this, file](const QList<exchange::ShrunkPhotograph>& sizes) {
            if (m_file != file || sizes.isEmpty() || !m_sizes.isEmpty())
                return;
            m_sizes = sizes;
            const QSignalBlocker once(m_box);
            m_box->addItems(QStringList(sizes.size() + 1, QString()));
            showSizes();
            show();
        });
}

std::optional<Part> PhotographSizes::chosen() const {
    return m_box->currentIndex() > 0 ? std::optional(m_sizes.at(m_box->currentIndex() - 1).file)
                                     : std::nullopt;
}

void PhotographSizes::setEstimate(const std::optional<station::Estimate>& estimate) {
    m_secondsAnOctet.reset();
    if (estimate && estimate->airtime && estimate->octets > 0)
        m_secondsAnOctet = toSeconds(*estimate->airtime) / static_cast<double>(estimate->octets);
    showSizes();
}

void PhotographSizes::showSizes() {
    for (int index = 0; index < m_box->count(); ++index) {
        const exchange::ShrunkPhotograph size = m_sizes.value(index - 1, {m_file});
        const qsizetype octets = size.file.octets.size();
        QString text = (index == 0 ? tr("As it is")
                                   : u"%1 × %2"_qs.arg(size.picture.width()).arg(size.picture.height())) +
                       u": "_qs + station::sizeText(octets);
        if (m_secondsAnOctet)
            text = tr("%1, about %2 on the air")
                       .arg(text, station::spanText(std::chrono::seconds(
                                      1 + qRound64(*m_secondsAnOctet * static_cast<double>(octets)))));
        m_box->setItemText(index, text);
    }
    if (m_sizes.isEmpty())
        return;
    const qreal ratio = devicePixelRatio();
    QPixmap preview = QPixmap::fromImage(m_sizes.at(std::max(m_box->currentIndex() - 1, 0))
                                             .picture.scaled(QSize(30, 11) * fontMetrics().height() * ratio,
                                                             Qt::KeepAspectRatio, Qt::SmoothTransformation));
    preview.setDevicePixelRatio(ratio);
    m_preview->setPixmap(preview);
}

} // namespace wilco::widgets
