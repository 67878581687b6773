#include "app/scanner/report.h"

#include <csignal>

#include <unistd.h>

namespace wilco::scanner {

/// sane_cancel() can deadlock after an error, so the alarm has the last word.
void stopScanner(int) {
    constexpr unsigned secondsToPark = 4;
    stopped = true;
    alarm(secondsToPark);
    if (SANE_Handle handle = device.load())
        sane_cancel(handle); // NOLINT(bugprone-signal-handler): SANE requires it to be safe here.
}

void leave(const std::string& lastLine) {
    std::signal(SIGTERM, SIG_IGN);
    say("{}", lastLine);
    stopScanner(0);
    if (SANE_Handle handle = device.exchange(nullptr))
        sane_close(handle);
    sane_exit();
    _exit(lastLine == "done" ? 0 : 1);
}

void refuse(std::string_view word, std::string_view detail) {
    leave(fmt::format("error\t{}\t{}", word, detail));
}

void check(SANE_Status status) {
    switch (status) {
    case SANE_STATUS_GOOD: return;
    case SANE_STATUS_JAMMED: refuse("jammed");
    case SANE_STATUS_COVER_OPEN: refuse("cover-open");
    case SANE_STATUS_NO_DOCS: refuse("no-paper");
    case SANE_STATUS_DEVICE_BUSY: refuse("busy");
    case SANE_STATUS_ACCESS_DENIED: refuse("denied");
    case SANE_STATUS_IO_ERROR: refuse("io");
    case SANE_STATUS_CANCELLED: refuse("cancelled");
    default: refuse("other", sane_strstatus(status));
    }
}

} // namespace wilco::scanner
