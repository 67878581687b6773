#include "app/cli/command.h"

#include <QGuiApplication>

int main(int argc, char** argv) {
    // Cover sheets, text pages and PDF files need fonts, but never a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    int qtArgc = 1; // Qt must not take arguments such as "-style" out of a message's text.
    const QGuiApplication application(qtArgc, argv);
    QCoreApplication::setApplicationName(QStringLiteral("wilco"));
    return wilco::cli::Cli().run(argc, argv);
}
