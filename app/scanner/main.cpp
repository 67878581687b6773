// Runs SANE for documents::Scanner, apart from the station: a back end can hang or crash.
//
//   wilco-scanner list
//   wilco-scanner scan DEVICE flatbed|feeder DPI [NAME=VALUE...]

#include "app/scanner/report.h"
#include "app/scanner/settings.h"
#include "app/scanner/sheet.h"

#include <csignal>
#include <vector>

#include <unistd.h>

using namespace wilco::scanner;

namespace {

std::vector<const SANE_Device*> allDevices() {
    const SANE_Device** list = nullptr;
    check(sane_get_devices(&list, SANE_FALSE));
    std::vector<const SANE_Device*> devices;
    for (; *list; ++list)
        devices.push_back(*list);
    return devices;
}

void scan(std::string name, bool feeder, double dpi, std::span<const std::string> settings) {
    if (name.empty()) {
        const auto devices = allDevices();
        if (devices.empty())
            refuse("no-scanner");
        name = devices.front()->name;
    }
    SANE_Handle handle = nullptr;
    const SANE_Status opened = sane_open(name.c_str(), &handle);
    if (opened == SANE_STATUS_INVAL)
        refuse("no-device", name);
    check(opened);
    device = handle;
    std::signal(SIGTERM, stopScanner);
    const Resolution resolution = configure(feeder, dpi, settings);
    for (int sheets = 0; sheets == 0 || feeder; ++sheets) {
        const SANE_Status status = scanSheet(resolution);
        // Most back ends end a batch with NO_DOCS; kodakaio, for one, with CANCELLED.
        if (sheets > 0 && status == SANE_STATUS_CANCELLED && !stopped)
            return say("note\tended\t{}", sheets);
        if (sheets > 0 && status == SANE_STATUS_NO_DOCS)
            return;
        check(status);
    }
}

} // namespace

int main(int argc, char** argv) {
    // Some back ends print on standard output, which would break into the rows.
    output = fdopen(dup(STDOUT_FILENO), "w");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const bool listing = arguments.size() == 1 && arguments[0] == "list";
    if (!output || (!listing && (arguments.size() < 4 || arguments[0] != "scan"))) {
        std::fputs("wilco-scanner is run by Wilco itself. Use \"wilco-cli scan\".\n", stderr);
        return 2;
    }
    check(sane_init(nullptr, nullptr));
    if (listing)
        for (const SANE_Device* found : allDevices())
            say("device\t{}\t{} {}", found->name, found->vendor, found->model);
    else
        scan(arguments[1], arguments[2] == "feeder", std::strtod(arguments[3].c_str(), nullptr),
             std::span(arguments).subspan(4));
    leave("done");
}
