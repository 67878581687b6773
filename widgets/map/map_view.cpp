#include "widgets/map/map_view.h"

#include "core/io/files/files.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/form_words.h"
#include "core/tools/exchange/paper.h"
#include "core/tools/map/export.h"
#include "core/tools/map/tile_files.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/map/map_canvas.h"
#include "widgets/map/map_sheet.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMenu>
#include <QPrinter>
#include <QToolBar>

namespace wilco::widgets {
namespace {

using station::Context;

/// The values that put `position` in the first position field that `fits`; empty if there is none.
QJsonObject valuesPlacing(const std::vector<vmf::Field>& fields, const QString& position,
                          bool (*fits)(const vmf::Field&)) {
    for (const vmf::Field& field : fields) {
        const QJsonObject inner = valuesPlacing(field.fields, position, fits);
        if (inner.isEmpty() && (field.type != vmf::FieldType::Position || !fits(field)))
            continue;
        const QJsonValue value = inner.isEmpty() ? QJsonValue(position) : inner;
        return {{toQString(field.key), field.repeat > 0 ? QJsonArray{value} : value}};
    }
    return {};
}

/// A draft of each form that can hold a position, under the form's caption.
Result<QList<std::pair<QString, station::Draft>>> draftsAt(Context& context, const QString& position,
                                                           const QList<store::StoredPlot>& there) {
    const std::shared_ptr<const vmf::Catalogue> catalogue = context.catalogue();
    station::Draft draft = station::newDraft(station::settingsOf(context));
    // The place was learnt from what is marked so.
    for (const store::StoredPlot& plot : there) {
        draft.classification = std::max(draft.classification, plot.classification);
        draft.release = draft.release.isEmpty() ? plot.release : draft.release;
    }
    // "Here" is what is reported, rather than where the reporter is. Forms of that kind come first.
    QList<std::pair<QString, station::Draft>> drafts;
    QList<std::pair<QString, station::Draft>> ofOurselves;
    for (const vmf::Form* form : catalogue->forms()) {
        const QJsonObject reported = valuesPlacing(form->fields, position, [](const vmf::Field& field) {
            return field.fill != vmf::Fill::OwnPosition;
        });
        const QJsonObject values =
            !reported.isEmpty()
                ? reported
                : valuesPlacing(form->fields, position, [](const vmf::Field&) { return true; });
        if (values.isEmpty())
            continue;
        draft.form = toQString(catalogue->nameOf(*form));
        draft.fields = QString::fromUtf8(QJsonDocument(values).toJson(QJsonDocument::Compact));
        const QString caption = station::formWord(*form, form->caption());
        (reported.isEmpty() ? ofOurselves : drafts)
            .append({draft.form.contains(u'@') ? u"%1 (%2)"_qs.arg(caption, draft.form) : caption, draft});
    }
    return drafts + ofOurselves;
}

Result<> save(const MapSheet& sheet, const QString& path) {
    if (path.endsWith(u".pdf", Qt::CaseInsensitive))
        return writeFile(path,
                         asOctets(exchange::toPdf([&sheet](exchange::Paper& paper) { sheet.print(paper); })));
    const Result<map::ExportFormat> format = map::exportFormatOf(path);
    if (!format)
        return failWith(ErrorCode::Invalid,
                        MapView::tr("End the file's name with .pdf, .geojson, .kml or .gpx."));
    const map::Scene& scene = sheet.chart.scene();
    return map::exportPicture({{scene.symbols.begin(), scene.symbols.end()}, scene.marking, scene.releases},
                              path, *format);
}

} // namespace

MapView::MapView(Workspace& workspace) : MapPanel(workspace) {
    QAction* report = viewAction(this, u"mapReport"_qs, u"compose"_qs, tr("Report here…"),
                                 Qt::CTRL | Qt::Key_R, [this] { offerForms(); });
    QAction* copy =
        viewAction(m_canvas, u"mapCopy"_qs, {}, tr("Copy the position"), QKeySequence::Copy, [this] {
            const QString position = toQString(vmf::mgrsText(m_canvas->crosshair()));
            QGuiApplication::clipboard()->setText(position);
            Q_EMIT m_workspace.remark(tr("Copied %1.").arg(position));
        });
    m_bar->addAction(report);
    m_bar->addWidget(spacer());
    m_bar->addActions({viewAction(this, u"mapFiles"_qs, u"map"_qs, tr("Map files"), Qt::CTRL | Qt::Key_O,
                                  [this] { offerFiles(); }),
                       viewAction(this, u"mapExport"_qs, u"export"_qs, tr("Export…"), QKeySequence::Save,
                                  [this] { exportPicture(); }),
                       viewAction(this, u"mapPrint"_qs, u"print"_qs, tr("Print…"), QKeySequence::Print,
                                  [this] { print(); })});

    connect(this, &MapPanel::activated, this,
            [this](const map::Symbol& symbol) { Q_EMIT m_workspace.showMessage(symbol.latest.message); });
    connect(m_canvas, &MapCanvas::clicked, this, [this] {
        if (!m_measure->isChecked())
            activateAtCrosshair();
    });
    connect(m_canvas, &MapCanvas::entered, this, &MapView::activateAtCrosshair);
    connect(m_canvas, &MapCanvas::doubleClicked, this, [this] { m_canvas->zoomBy(1); });
    connect(m_canvas, &MapCanvas::menuWanted, this, [this, report, copy] {
        QMenu* menu = newMenu(u"mapMenu"_qs);
        menu->addActions({report, m_measure, copy});
        popUpAtCrosshair(menu);
    });
}

void MapView::offerForms() {
    const QString position = toQString(vmf::mgrsText(m_canvas->crosshair()));
    Chart chart = m_canvas->chart();
    QList<store::StoredPlot> there;
    for (const map::Symbol* symbol :
         chart.symbolsAt(chart.view.toScreen(map::project(m_canvas->crosshair()))))
        there.append(symbol->latest);
    m_workspace.station.query(
        this, [position, there](Context& context) { return draftsAt(context, position, there); },
        [this, position](const Result<QList<std::pair<QString, station::Draft>>>& drafts) {
            if (!drafts)
                return showError(this, drafts.error());
            QMenu* menu = newMenu(u"mapForms"_qs);
            menu->setStyleSheet(u"QMenu { menu-scrollable: 1; }"_qs); // A catalogue may have hundreds.
            menu->addAction(position)->setEnabled(false);
            for (const auto& [caption, draft] : *drafts)
                menu->addAction(plainCaption(caption), this,
                                [this, chosen = draft] { Q_EMIT m_workspace.compose(chosen, std::nullopt); });
            popUpAtCrosshair(menu);
        });
}

void MapView::offerFiles() {
    QMenu* menu = newMenu(u"mapFileMenu"_qs);
    QAction* add = menu->addAction(icon(u"add"_qs), tr("Add an MBTiles file…"), this, [this] {
        chooseFileToOpen(this, tr("Map files"), tr("MBTiles (*.mbtiles);;All files (*)"),
                         [this](const QString& path) { addFile(path); });
    });
    for (const QString& path : m_canvas->ground().files()) {
        QMenu* file = menu->addMenu(plainCaption(QFileInfo(path).fileName()));
        file->addAction(plainCaption(path))->setEnabled(false);
        file->addAction(icon(u"fit"_qs), tr("Show its area"), this, [this, path] { showFile(path); });
        file->addAction(icon(u"remove"_qs), tr("Remove from the map"), this, [this, path] {
            m_workspace.station.command(
                this, [path](Context& context) { return map::removeTileFile(context, path); },
                reportingTo(this));
        });
    }
    const QWidget* button = m_bar->widgetForAction(findChild<QAction*>(u"mapFiles"_qs));
    menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    menu->setActiveAction(add);
}

void MapView::addFile(const QString& path) {
    Q_EMIT m_workspace.remark(tr("Checking %1…").arg(path));
    inBackground(
        this, [path] { return map::TileFile::examine(path); },
        [this](const Result<map::TileFileInfo>& file) {
            Q_EMIT m_workspace.remark({});
            if (!file)
                return showError(this, file.error());
            m_workspace.station.command(
                this, [info = *file](Context& context) { return map::addTileFile(context, info); },
                [this, added = file->path](const Result<>& done) {
                    done ? showFile(added) : showError(this, done.error());
                });
        });
}

void MapView::showFile(const QString& path) {
    inBackground(
        this, [path] { return map::TileFile::open(path).map([](const auto& file) { return file->info(); }); },
        [this](const Result<map::TileFileInfo>& file) {
            if (!file)
                return showError(this, file.error());
            const QRectF& area = file->area;
            // The middle keeps a wide area from being fitted by the other way round.
            m_canvas->fit({area.topLeft(), area.center(), area.bottomRight()}, file->zooms.last());
            m_canvas->zoomBy(std::max(file->zooms.first() - 2 - m_canvas->chart().view.zoom, 0));
        });
}

void MapView::print() {
    choosePrinter(this, [this](const std::shared_ptr<QPrinter>& printer) {
        inBackground(
            this,
            [printer, sheet = MapSheet{m_canvas->chart(), m_canvas->ground().files(), periodText()}] {
                {
                    exchange::Paper paper(*printer);
                    sheet.print(paper);
                }
                return printer->printerState() != QPrinter::Error;
            },
            [this](bool printed) {
                printed
                    ? Q_EMIT m_workspace.remark(tr("Sent to the printer."))
                    : showError(this, failWith(ErrorCode::Io, tr("The printer could not be used.")).value());
            });
    });
}

void MapView::exportPicture() {
    const QString filter = u"PDF, GeoJSON, KML, GPX (*.pdf *.geojson *.kml *.gpx)"_qs;
    chooseFileToSave(this, Workspace::tr("Export"), u"map.pdf"_qs, filter, [this](const QString& path) {
        inBackground(
            this,
            [path, sheet = MapSheet{m_canvas->chart(), m_canvas->ground().files(), periodText()}] {
                return save(sheet, path);
            },
            [this, path](const Result<>& saved) {
                saved ? Q_EMIT m_workspace.remark(savedText(path, {})) : showError(this, saved.error());
            });
    });
}

} // namespace wilco::widgets

#include "moc_map_view.cpp"
