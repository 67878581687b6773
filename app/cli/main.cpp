#include "app/cli/command.h"

#include <QGuiApplication>

#include <csignal>

int main(int argc, char** argv) {
    // Cover sheets, text pages and PDF files need fonts, but never a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    int qtArgc = 1; // Qt must not take arguments such as "-style" out of a message's text.
    // Qt looks for a Wayland socket even so, and would complain in every cron job and container.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith(u"QStandardPaths"))
                usual(type, context, text);
        });
    const QGuiApplication application(qtArgc, argv);
    // Past a limit on file size a write must fail, as it does on a full disk, not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
    QCoreApplication::setApplicationName(QStringLiteral("wilco"));
    return wilco::cli::Cli().run(argc, argv);
}
