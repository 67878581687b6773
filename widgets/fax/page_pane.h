#pragma once

#include "widgets/fax/page_view.h"

class QLabel;
class QListView;

namespace wilco::widgets {

/// A PageView with its controls, and a line about the page.
class PagePane : public QWidget {
    Q_OBJECT
public:
    /// A preview has no controls for turning the view or for marks: there, turning changes the page itself.
    enum class Use { Reading, Preview };

    explicit PagePane(Use use);

    [[nodiscard]] PageView& view() { return *m_view; }
    /// `position` is such as "Page 2 of 3".
    void showPage(fax::Page page, const QString& position);
    void addRows(int firstRow, const fax::Page& rows, const QString& position);

private:
    void describe(const QString& position);

    PageView* m_view = new PageView;
    QLabel* m_about;
    QLabel* m_zoom;
    QAction* m_marks = nullptr;
};

inline constexpr QSize thumbnailSize(84, 112);

/// A page's thumbnail, made to be painted by drawThumbnail(). Any thread may call it.
QImage thumbnailOf(const fax::Page& page);
/// Draws it within `box`, as a sheet in the theme's colours. A null image is a blank sheet.
void drawThumbnail(QPainter& painter, const QRect& box, const QImage& thumbnail, const QPalette& palette);

/// A column of thumbnails: a QImage under thumbnailRole, above the display text.
inline constexpr int thumbnailRole = Qt::UserRole;
QListView* pageStrip();

} // namespace wilco::widgets
