#pragma once

#include "widgets/common/workspace.h"

class QPrinter;

/// Dialogs that return at once, and call back if the user accepts.
namespace wilco::widgets {

using PathChosen = std::function<void(const QString&)>;

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter, const PathChosen& chosen);
void chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                       const std::function<void(const QStringList&)>& chosen);

/// A caller that never replaces a file must not have the dialog ask whether it may.
enum class Replacing { AfterAsking, Never };
void chooseFileToSave(QWidget* parent, const QString& title, const QString& name, const QString& filter,
                      const PathChosen& chosen, Replacing replacing = Replacing::AfterAsking);

/// Asks where, has `produce(context, path)` make the octets off the GUI thread, writes them, and says so.
void exportToFile(Workspace& workspace, QWidget* parent, const QString& name, const QString& filter,
                  const std::function<Result<QByteArray>(station::Context&, const QString&)>& produce,
                  const QString& warning = {});
QString savedText(const QString& path, const QString& warning);

void choosePrinter(QWidget* parent, const std::function<void(const std::shared_ptr<QPrinter>&)>& chosen);
void askForText(QWidget* parent, const QString& title, const QString& label,
                const std::function<void(const QString&)>& given);

} // namespace wilco::widgets
