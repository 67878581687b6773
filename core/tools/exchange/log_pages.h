#pragma once

#include "core/store/journal.h"
#include "core/tools/exchange/paper.h"

#include <QTextLayout>

namespace wilco::exchange {

/// Lays out the log page by page, and holds only the page in hand; a QTextDocument would hold them all.
class LogPages {
public:
    /// Pages count from 1.
    using PrintPage = std::function<void(int page, const Paper::Drawing&)>;

    /// Without `print` it only counts.
    LogPages(const QString& station, QSizeF body, PrintPage print);

    void add(const store::LogEntry& entry);
    /// Call it once more after the last entry.
    void finishPage();
    [[nodiscard]] int count() const { return m_page; }

private:
    struct PlacedLine {
        std::shared_ptr<const QTextLayout> paragraph;
        int index = 0;
    };

    /// Its lines but the first are indented.
    void place(const std::shared_ptr<QTextLayout>& paragraph);

    QSizeF m_body;
    PrintPage m_print;
    QFont m_font;
    std::vector<PlacedLine> m_lines;
    double m_top = 0;
    int m_page = 1;
};

} // namespace wilco::exchange
