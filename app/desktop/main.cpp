#include "core/demo/demonstration.h"
#include "core/files/signals.h"
#include "widgets/settings/first_run_dialog.h"
#include "widgets/shell/workstation.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <csignal>
#include <cstdio>

namespace {

using namespace wilco;

struct Arguments {
    QString folder;
    bool demo = false;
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
    parser.addOptions({help, version, folder, demo});
    if (!parser.parse(QCoreApplication::arguments()) || !parser.positionalArguments().isEmpty()) {
        std::fprintf(stderr, "%s\n%s", qPrintable(parser.errorText()), qPrintable(parser.helpText()));
        return 2;
    }
    if (parser.isSet(help) || parser.isSet(version)) {
        std::fputs(parser.isSet(help) ? qPrintable(parser.helpText()) : "wilco " WILCO_VERSION "\n", stdout);
        return 0;
    }
    return Arguments{parser.value(folder), parser.isSet(demo)};
}

void runWorkstation(station::Station& station, demo::Demonstration* demonstration) {
    widgets::Workstation workstation(station, demonstration);
    QObject::connect(&workstation, &widgets::Workstation::closed, [] { QCoreApplication::exit(); });
    runUntilSignalled([demonstration] {
        if (demonstration)
            demonstration->bravoOperator().openTheWatch();
    });
}

Result<> run(Arguments arguments) {
    const station::Folder folder(arguments.folder);
    if (!arguments.demo && !folder.holdsStation()) {
        const int answer = (new widgets::FirstRunDialog(folder))->exec();
        if (answer == QDialog::Rejected)
            return {};
        arguments.demo = answer == widgets::FirstRunDialog::tryDemonstration;
    }
    if (arguments.demo) {
        const auto demonstration = WILCO_TRY(demo::Demonstration::start({}));
        runWorkstation(demonstration->alpha(), demonstration.get());
    } else {
        const auto running = WILCO_TRY(station::Station::start(folder));
        runWorkstation(*running, nullptr);
    }
    return {};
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
    const widgets::Preferences usual;
    widgets::applyTheme(usual.theme, usual.fontPoints);
    widgets::applyLanguage(usual.language);

    const Result<> outcome = run(std::get<Arguments>(parsed));
    if (outcome)
        return 0;
    std::fprintf(stderr, "wilco: %s\n", outcome.error().message.c_str());
    if (QApplication::platformName() != u"offscreen") { // There nobody could close the box.
        QMessageBox box(QMessageBox::Critical, u"Wilco"_qs, toQString(outcome.error().message));
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
    return 1;
}
