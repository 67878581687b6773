#include "widgets/common/file_dialogs.h"

#include "core/io/files/files.h"
#include "widgets/common/controls.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QPrintDialog>
#include <QPrinter>

namespace wilco::widgets {
namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        QFileDialog::FileMode mode) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

} // namespace

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const PathChosen& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter, QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                       const std::function<void(const QStringList&)>& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter, QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& name, const QString& filter,
                      const PathChosen& chosen, Replacing replacing) {
    QFileDialog* dialog = fileDialog(parent, title, filter, QFileDialog::AnyFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->setOption(QFileDialog::DontConfirmOverwrite, replacing == Replacing::Never);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(name);
    dialog->open();
}

QString savedText(const QString& path, const QString& warning) {
    const QString saved = Workspace::tr("Saved as %1").arg(path);
    return warning.isEmpty() ? saved : warning + u' ' + saved;
}

void exportToFile(Workspace& workspace, QWidget* parent, const QString& name, const QString& filter,
                  const std::function<Result<QByteArray>(station::Context&, const QString&)>& produce,
                  const QString& warning) {
    chooseFileToSave(parent, Workspace::tr("Export"), name, filter,
                     [&workspace, parent, produce, warning](const QString& path) {
                         workspace.station.query(
                             parent,
                             [produce, path](station::Context& context) -> Result<> {
                                 return writeFile(path, asOctets(WILCO_TRY(produce(context, path))));
                             },
                             [&workspace, parent, path, warning](const Result<>& written) {
                                 if (written)
                                     Q_EMIT workspace.remark(savedText(path, warning));
                                 else
                                     showError(parent, written.error());
                             });
                     });
}

void choosePrinter(QWidget* parent, const std::function<void(const std::shared_ptr<QPrinter>&)>& chosen) {
    auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    auto* dialog = new QPrintDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [parent, printer, chosen] {
        if (const Result<> allowed = checkMayReplace(printer->outputFileName()); !allowed)
            return showError(parent, allowed.error());
        chosen(printer);
    });
    dialog->open();
}

void askForText(QWidget* parent, const QString& title, const QString& label,
                const std::function<void(const QString&)>& given) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(label);
    dialog->resize(56 * dialog->fontMetrics().averageCharWidth(),
                   dialog->sizeHint().height()); // For its title.
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, given);
    dialog->open();
}

} // namespace wilco::widgets
