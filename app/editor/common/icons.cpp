#include "app/editor/common/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace topple::app {
namespace {

class VectorIconEngine : public QIconEngine {
public:
    VectorIconEngine(const QRectF& area, std::function<void(QPainter&)> paint)
        : m_area(area), m_paint(std::move(paint))
    {
        static int count = 0;
        m_number = ++count;
    }

    [[nodiscard]] QIconEngine* clone() const override
    {
        return new VectorIconEngine(m_area, m_paint);
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString key = QString("icon %1 %2x%3 %4 %5")
                                .arg(m_number)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(mode)
                                .arg(QGuiApplication::palette().cacheKey());
        QPixmap pixmap;
        if (QPixmapCache::find(key, &pixmap) || size.isEmpty()) {
            return pixmap;
        }
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        const double scale =
            std::min(size.width() / m_area.width(), size.height() / m_area.height());
        painter.translate(size.width() / 2.0, size.height() / 2.0);
        painter.scale(scale, scale);
        painter.translate(-m_area.center());
        m_paint(painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

private:
    QRectF m_area;
    std::function<void(QPainter&)> m_paint;
    int m_number = 0;
};

} // namespace

QIcon lineIcon(const QString& name)
{
    static constexpr QRectF area(0, 0, 24, 24);
    return paintedIcon(area, [name](QPainter& painter) {
        QFile file(":/icons/" + name + ".svg");
        if (file.open(QIODevice::ReadOnly)) {
            const QString colour = QGuiApplication::palette().color(QPalette::WindowText).name();
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1()))
                .render(&painter, area);
        }
    });
}

QIcon paintedIcon(const QRectF& area, std::function<void(QPainter&)> paint)
{
    return QIcon(new VectorIconEngine(area, std::move(paint)));
}

} // namespace topple::app
