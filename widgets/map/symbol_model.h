#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/row_model.h"
#include "widgets/map/symbols.h"

namespace wilco::widgets {

/// Every symbol of the map as a row, for the keyboard and for screen readers.
class SymbolModel : public RowModel<map::Symbol> {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::SymbolModel)
public:
    explicit SymbolModel(QObject* parent) : RowModel({tr("Name"), tr("Age")}, parent) {}

    UtcTime now;

protected:
    [[nodiscard]] qint64 keyOf(const map::Symbol& symbol) const override { return symbol.key; }

    [[nodiscard]] QVariant cell(const map::Symbol& symbol, int column, int role) const override {
        switch (role) {
        case Qt::DisplayRole:
            return column == 0 ? SymbolWords::name(symbol) : SymbolWords::state(symbol, now);
        case Qt::AccessibleTextRole: return column == 0 ? SymbolWords::description(symbol, now) : QVariant();
        case Qt::ToolTipRole: return plainTip(SymbolWords::description(symbol, now));
        case Qt::ForegroundRole: return symbol.staleAt() <= now ? inkOf(Tone::Quiet) : QVariant();
        case Qt::DecorationRole: return column == 0 ? iconOf(symbol, now) : QVariant();
        default: return {};
        }
    }

public:
    static QIcon iconOf(const map::Symbol& symbol, UtcTime now) {
        SymbolLook look;
        look.add(symbol, now);
        look.exercises = 0; // Too small to read here, and said in words.
        const QImage image = look.image(24, MapInks::of(currentTheme()), 1);
        return QPixmap::fromImage(image.copy(16, 16, 64, 64));
    }
};

} // namespace wilco::widgets
