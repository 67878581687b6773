#include "widgets/common/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace wilco::widgets {
namespace {

class ThemedIcon : public QIconEngine {
public:
    ThemedIcon(QString name, Tone tone) : m_name(std::move(name)), m_tone(tone) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIcon(m_name, m_tone); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QString ink = inkOf(mode == QIcon::Disabled ? Tone::Quiet : m_tone).name();
        const QString key = u"wilco %1 %2 %3x%4 %5"_qs.arg(m_name, ink)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(mode == QIcon::Disabled);
        QPixmap image;
        if (QPixmapCache::find(key, &image) || size.isEmpty())
            return image;
        QFile file(u":/icons/%1.svg"_qs.arg(m_name));
        if (!file.open(QIODevice::ReadOnly))
            qWarning("There is no icon \"%s\".", qPrintable(m_name));
        image = QPixmap(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setOpacity(mode == QIcon::Disabled ? 0.55 : 1.0);
        QSvgRenderer(file.readAll().replace("currentColor", ink.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    QString m_name;
    Tone m_tone;
};

} // namespace

QIcon icon(const QString& name, Tone tone) {
    return QIcon(new ThemedIcon(name, tone));
}

} // namespace wilco::widgets
