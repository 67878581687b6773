#include "core/io/files/signals.h"
#include "widgets/shell/launcher.h"

#include <QApplication>
#include <QCommandLineParser>

#include <QThreadPool>
#include <csignal>
#include <cstdio>

namespace {

using namespace wilco;

struct Arguments {
    QString folder;
    bool demo = false;
    QString exercise;
};

/// Read before Qt's window system starts, so that --help works without a display. An int is the exit status.
std::variant<Arguments, int> parseArguments(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(
        u"Workstation for VMF messages, memos and faxes. See also wilco-cli."_qs);
    const QCommandLineOption help({u"h"_qs, u"help"_qs}, u"Print this help."_qs);
    const QCommandLineOption version(u"version"_qs, u"Print the version."_qs);
    const QCommandLineOption folder(u"station"_qs, u"The station's folder (default: your data folder)."_qs,
                                    u"DIR"_qs);
    const QCommandLineOption demo(u"demo"_qs,
                                  u"Run beside a second, scripted station, both thrown away afterwards."_qs);
    const QCommandLineOption exercise(
        u"exercise"_qs, u"Be the trainee of a scenario, or of first-watch or broken-line."_qs, u"FILE"_qs);
    parser.addOptions({help, version, folder, demo, exercise});
    if (!parser.parse(QCoreApplication::arguments()) || !parser.positionalArguments().isEmpty()) {
        std::fprintf(stderr, "%s\n%s", qPrintable(parser.errorText()), qPrintable(parser.helpText()));
        return 2;
    }
    if (parser.isSet(help) || parser.isSet(version)) {
        std::fputs(parser.isSet(help) ? qPrintable(parser.helpText()) : "wilco " WILCO_VERSION "\n", stdout);
        return 0;
    }
    return Arguments{parser.value(folder), parser.isSet(demo), parser.value(exercise)};
}

int run(const Arguments& arguments) {
    using widgets::Launcher;
    int status = 0;
    Launcher launcher{station::Folder(arguments.folder)};
    const auto end = [&status](bool successfully) {
        status = successfully ? 0 : 1;
        QCoreApplication::exit();
    };
    QObject::connect(&launcher, &Launcher::ended, end);
    QObject::connect(&launcher, &Launcher::failed, [end](const Error& error) {
        std::fprintf(stderr, "wilco: %s\n", error.message.c_str());
        if (QApplication::platformName() == u"offscreen") // There nobody could answer the dialog.
            end(false);
    });
    runUntilSignalled([&] {
        const auto open = [&] {
            if (!arguments.exercise.isEmpty())
                launcher.openExercise(arguments.exercise);
            else
                arguments.demo ? launcher.openDemonstration() : launcher.openStation();
        };
        QMetaObject::invokeMethod(&launcher, open, Qt::QueuedConnection);
    });
    return status;
}

} // namespace

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName(u"wilco"_qs);
    const auto parsed = parseArguments(argc, argv);
    if (const int* status = std::get_if<int>(&parsed))
        return *status;
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        std::fputs("wilco: There is no display. Use wilco-cli, which needs none.\n", stderr);
        return 1;
    }

    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(QStringLiteral(WILCO_VERSION));
    QApplication::setDesktopFileName(u"wilco"_qs);
    QApplication::setQuitOnLastWindowClosed(false);
    std::signal(SIGXFSZ, SIG_IGN); // Past a limit on file size a write must fail, as it does on a full disk.
    const int status = run(std::get<Arguments>(parsed));
    // A backup or an export that is under way needs Qt's plugins and fonts, which go with the application.
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
