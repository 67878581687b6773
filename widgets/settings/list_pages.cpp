#include "core/io/files/files.h"
#include "core/station/context/dictionaries.h"
#include "core/station/context/form_words.h"
#include "core/station/directory/directory.h"
#include "core/store/link_history.h"
#include "core/tools/exchange/address_book.h"
#include "core/tools/exchange/catalogue_import.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/link_controls.h"
#include "widgets/common/refresher.h"
#include "widgets/settings/import_dialog.h"
#include "widgets/settings/link_dialog.h"
#include "widgets/settings/pages.h"
#include "widgets/settings/radio_check_dialog.h"
#include "widgets/settings/unit_dialog.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFileInfo>
#include <QTreeWidget>
#include <QUrl>

namespace wilco::widgets {

using station::Context;

namespace {

Result<QList<QStringList>> addressBookRows(Context& context) {
    QList<QStringList> rows;
    for (const store::Unit& unit : store::listUnits(context.db())) {
        const std::optional<UtcTime> heard = store::lastHeard(context.db(), store::FarEnd::Unit, unit.name);
        rows.append(
            unitCells(unit) +
            QStringList{
                heard
                    ? (station::dtgText(*heard) + u' ' + store::lastLinkOf(context.db(), unit.name)).trimmed()
                    : UnitsPage::tr("Never")});
    }
    return rows;
}

} // namespace

ListPage::ListPage(const QString& name, const QString& accessibleName, const QStringList& titles)
    : list(itemList(name, accessibleName, titles)), notice(new Notice(name + u"Notice"_qs)),
      m_buttons(new QHBoxLayout) {
    m_buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addWidget(list, 1);
    column->addWidget(notice);
    column->addLayout(m_buttons);
}

QPushButton* ListPage::addButton(const QString& name, const QString& text, const std::function<void()>& act) {
    QPushButton* button = pushButton(name, text);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, act);
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    return button;
}

QPushButton* ListPage::addRowButton(const QString& name, const QString& text,
                                    const std::function<void(const QString&)>& act) {
    QPushButton* button = addButton(name, text, [this, act] { act(list->currentItem()->text(0)); });
    button->setEnabled(false);
    connect(list, &QTreeWidget::currentItemChanged, button,
            [button](const QTreeWidgetItem* item) { button->setEnabled(item != nullptr); });
    return button;
}

LinksPage::LinksPage(Workspace& workspace)
    : ListPage(u"linkList"_qs, tr("Links"), {tr("Name"), tr("Protocol"), tr("Cleared for"), tr("State")}) {
    const auto edit = [this, &workspace](const QString& name) {
        (new LinkDialog(workspace, name, this))->open();
    };
    addButton(u"addLink"_qs, tr("Add…"), [edit] { edit({}); });
    connect(list, &QTreeWidget::itemActivated, addRowButton(u"editLink"_qs, tr("Edit or test…"), edit),
            &QPushButton::click);
    addRowButton(u"removeLink"_qs, tr("Remove"),
                 [this, &workspace](const QString& name) { askToRemoveLink(workspace, this, name); });
    const auto showLinks = [this, &workspace] {
        QList<QStringList> rows;
        for (const station::LinkReport& link : workspace.station.links())
            rows.append({link.settings.name, link.settings.protocol, station::label(link.settings.cleared),
                         station::label(link.status.state) + u": "_qs + link.status.words});
        setItems(list, rows);
    };
    connect(&workspace.station, &station::Station::linksChanged, this, showLinks);
    showLinks();
    (new EmptyState(u"links"_qs, tr("No links yet"),
                    tr("A link is a port and the protocol spoken on it. Add one to reach other stations.")))
        ->cover(list);
}

UnitsPage::UnitsPage(Workspace& workspace)
    : ListPage(u"unitList"_qs, tr("Address book"), unitTitles() + QStringList{tr("Last heard")}),
      m_workspace(workspace), m_refresher(new Refresher(workspace.station, this, [this] {
          m_refresher->fetch(addressBookRows, [this](const Result<QList<QStringList>>& rows) {
              rows ? setItems(list, *rows) : notice->say(rows.error());
          });
      })) {
    addButton(u"addUnit"_qs, tr("Add…"),
              [this] { (new UnitDialog(m_workspace, std::nullopt, this))->open(); });
    connect(list, &QTreeWidget::itemActivated,
            addRowButton(u"editUnit"_qs, tr("Edit…"), [this](const QString& name) { edit(name); }),
            &QPushButton::click);
    addRowButton(u"removeUnit"_qs, tr("Remove"), [this](const QString& name) {
        confirm(this, tr("Remove %1 from the address book?").arg(name), tr("Remove"), [this, name] {
            m_workspace.station.command(
                this, [name](Context& context) { return station::removeUnit(context, name); },
                reportingTo(this));
        });
    });
    addRowButton(u"checkUnit"_qs, tr("Radio check"), [this](const QString& name) {
        (new RadioCheckDialog(m_workspace, name, RadioCheckDialog::Start::AtOnce, this))->open();
    });
    const QString csvFiles = tr("CSV files (*.csv *.tsv *.txt);;All files (*)");
    addButton(u"importUnits"_qs, tr("Import CSV…"), [this, csvFiles] {
        chooseFileToOpen(this, tr("Import units"), csvFiles, [this](const QString& path) { import(path); });
    });
    addButton(u"exportUnits"_qs, tr("Export CSV…"), [this, csvFiles] {
        exportToFile(m_workspace, this, u"units.csv"_qs, csvFiles,
                     [](Context& context, const QString&) -> Result<QByteArray> {
                         return exchange::exportUnits(context);
                     });
    });
    (new EmptyState(u"units"_qs, tr("The address book is empty"),
                    tr("Add the units that you write to, or import them from a spreadsheet.")))
        ->cover(list);
}

void UnitsPage::edit(const QString& name) {
    m_workspace.station.query(
        this, [name](Context& context) { return station::getUnit(context, name); },
        [this](const Result<store::Unit>& unit) {
            unit ? (new UnitDialog(m_workspace, *unit, this))->open() : showError(this, unit.error());
        });
}

void UnitsPage::import(const QString& path) {
    inBackground(
        this, [path] { return readFile(path, exchange::maxAddressBookOctets); },
        [this](const Result<QByteArray>& file) {
            file ? (new ImportDialog(m_workspace, *file, this))->open() : showError(this, file.error());
        });
}

namespace {

void importTables(Workspace& workspace, QWidget* page, const QStringList& paths) {
    constexpr qsizetype linesShown = 12;
    inBackground(
        page, [paths] { return exchange::importCatalogue(paths); },
        [&workspace, page, paths](const Result<exchange::ImportedCatalogue>& imported) {
            if (!imported)
                return showError(page, imported.error());
            if (!imported->faults.isEmpty())
                return showError(page,
                                 {ErrorCode::Invalid,
                                  (QStringList{DictionariesPage::tr("Faults found: %1. Nothing was imported.")
                                                   .arg(imported->faults.size())} +
                                   imported->faults.mid(0, linesShown))
                                      .join(u'\n')
                                      .toStdString()});
            workspace.station.command(
                page,
                [tables = *imported, paths](Context& context) {
                    return station::installDictionary(context, tables.name, tables.parts, paths.first());
                },
                [page,
                 lines =
                     QStringList{DictionariesPage::tr("Forms imported: %1.").arg(imported->forms.size())} +
                     imported->notes.mid(0, linesShown)](const Result<>& installed) {
                    installed ? inform(page, lines.join(u'\n')) : showError(page, installed.error());
                });
        });
}

} // namespace

DictionariesPage::DictionariesPage(Workspace& workspace)
    : ListPage(u"formList"_qs, tr("Forms"), {tr("Form"), tr("Number"), tr("Identifier"), tr("File")}),
      m_refresher(new Refresher(workspace.station, this, [this] {
          using Found = std::pair<QList<QStringList>, QStringList>;
          m_refresher->fetch(
              [](Context& context) -> Result<Found> {
                  std::vector<vmf::Fault> faults;
                  const auto catalogue = station::loadCatalogue(context.folder(), &faults);
                  Found found;
                  for (const vmf::Form* form : catalogue->forms())
                      found.first.append(
                          {station::formWord(*form, form->caption()), toQString(form->identity.text()),
                           toQString(catalogue->nameOf(*form)), QFileInfo(toQString(form->file)).fileName()});
                  for (const vmf::Fault& fault : faults)
                      found.second.append(toQString(fault.sentence()));
                  return found;
              },
              [this](const Result<Found>& found) {
                  constexpr qsizetype maxFaultsShown = 5;
                  if (!found)
                      return notice->say(found.error());
                  setItems(list, found->first);
                  notice->say(Tone::Bad, found->second.mid(0, maxFaultsShown).join(u'\n'));
              });
      })) {
    addButton(u"addDictionary"_qs, tr("Add a dictionary…"), [this, &workspace] {
        chooseFileToOpen(
            this, tr("Add a dictionary"), tr("Dictionaries (*.json)"),
            [this, &workspace](const QString& path) {
                workspace.station.command(
                    this, [path](Context& context) { return station::installDictionary(context, path); },
                    reportingTo(this));
            });
    });
    addButton(u"importCatalogue"_qs, tr("Import tables…"), [this, &workspace] {
        chooseFilesToOpen(
            this, tr("Tables of fields and of enumerations"), tr("Tables (*.csv *.tsv *.txt)"),
            [this, &workspace](const QStringList& paths) { importTables(workspace, this, paths); });
    });
    addButton(u"openDictionaries"_qs, tr("Open the folder"), [&workspace] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(workspace.station.folder().dictionaries()));
    });
    addButton(u"checkDictionaries"_qs, tr("Check again"), [this] { m_refresher->refresh(); });
}

} // namespace wilco::widgets

#include "moc_pages.cpp"
