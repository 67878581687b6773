#pragma once

#include <QWidget>

namespace wilco::widgets {

/// The blocks of a Mode VI group, a cell each. The states differ in shape as well as in colour.
class BlockMap : public QWidget {
    Q_OBJECT
public:
    explicit BlockMap(const QString& name);

    /// `blocks` holds a links::ModeViMonitor::Letter for each block; a shorter group leaves cells unused.
    void setBlocks(const QString& blocks, int groupBlocks);
    [[nodiscard]] QSize minimumSizeHint() const override;

    /// A row that shows and names each kind of cell.
    static QWidget* legend();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int columns() const;
    [[nodiscard]] int cellSize() const;

    QString m_blocks;
    int m_groupBlocks = 1;
};

} // namespace wilco::widgets
