#include "widgets/map/position_picker.h"

#include "widgets/common/controls.h"
#include "widgets/common/fitting.h"
#include "widgets/map/map_canvas.h"
#include "widgets/map/map_panel.h"

#include <QBoxLayout>
#include <QScreen>

namespace wilco::widgets {

PositionPicker::PositionPicker(Workspace& workspace, QLineEdit* field) : QDialog(field->window()) {
    setObjectName(u"positionPicker"_qs);
    setWindowTitle(MapPanel::tr("Pick a position"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* panel = new MapPanel(workspace);
    MapCanvas* canvas = &panel->canvas();
    QLabel* hint = plainLabel(MapPanel::tr("Click, or move the crosshair with the arrow keys."), Tone::Quiet);
    elideToFit(hint);
    QPushButton* take = pushButton(u"takePosition"_qs, MapPanel::tr("Use this position"), true);
    QPushButton* cancel = pushButton(u"cancel"_qs, MapPanel::tr("Cancel"));
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(8, 6, 8, 8);
    foot->setSpacing(6);
    foot->addWidget(hint, 1);
    for (QPushButton* button : {take, cancel}) {
        button->setAutoDefault(false); // Enter in a field of the map belongs to that field.
        foot->addWidget(button);
    }
    QBoxLayout* column = tightColumn(this);
    column->addWidget(panel, 1);
    column->addLayout(foot);
    orderTabsByLayout(this);
    resize(QSize(116 * fontMetrics().horizontalAdvance(u'0'), 38 * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(8, 36)));
    canvas->setFocus();
    if (const auto typed = vmf::parsePosition(field->text().toStdString()))
        panel->startAt(*typed);

    connect(take, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(canvas, &MapCanvas::entered, this, &QDialog::accept);
    connect(canvas, &MapCanvas::doubleClicked, this, &QDialog::accept);
    connect(panel, &MapPanel::activated, this, [this, canvas](const map::Symbol& symbol) {
        canvas->moveCrosshair(map::positionOf(symbol.latest));
        accept();
    });
    connect(field, &QObject::destroyed, this, &QObject::deleteLater);
    connect(this, &QDialog::accepted, field, [field, canvas] {
        field->setText(toQString(vmf::mgrsText(canvas->crosshair())));
        field->setFocus();
    });
}

} // namespace wilco::widgets
