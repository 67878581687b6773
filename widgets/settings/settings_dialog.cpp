#include "widgets/settings/settings_dialog.h"

#include "widgets/common/controls.h"
#include "widgets/settings/pages.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QTabWidget>

namespace wilco::widgets {

SettingsDialog::SettingsDialog(Workspace& workspace, Page page, QWidget* parent) : QDialog(parent) {
    setObjectName(u"settings"_qs);
    setWindowTitle(tr("Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* tabs = named(u"settingsTabs"_qs, new QTabWidget);
    tabs->addTab(new StationPage(workspace), icon(u"settings"_qs), tr("Station"));
    tabs->addTab(new LinksPage(workspace), icon(u"links"_qs), tr("Links"));
    tabs->addTab(new UnitsPage(workspace), icon(u"units"_qs), tr("Address book"));
    tabs->addTab(new DictionariesPage(workspace), icon(u"form"_qs), tr("Dictionaries"));
    tabs->addTab(new PositionPage(workspace), icon(u"flag"_qs), tr("Position"));
    tabs->addTab(new LookPage(workspace), icon(u"alarm"_qs), tr("Look and sound"));
    tabs->setCurrentIndex(static_cast<int>(page));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs);
    column->addWidget(buttons);
    resize(sizeHint().expandedTo({100 * fontMetrics().horizontalAdvance(u'0'), 32 * fontMetrics().height()}));
}

} // namespace wilco::widgets

#include "moc_settings_dialog.cpp"
