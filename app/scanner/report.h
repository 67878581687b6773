#pragma once

#include <fmt/core.h>
#include <sane/sane.h>

#include <atomic>
#include <string>

/// What wilco-scanner tells documents::Scanner: lines of tab-separated fields, ending with "done" or "error".
///
///   device NAME TITLE
///   page WIDTH ROWS XDPI YDPI   ROWS is -1 if the length is not known
///   rows COUNT                  followed by COUNT * WIDTH octets of gray, 0 for black
///   alive                       work goes on that gives no rows yet
///   end
///   note WORD DETAIL...
///   error WORD DETAIL...
namespace wilco::scanner {

inline std::FILE* output = nullptr;
inline std::atomic<SANE_Handle> device = nullptr;
/// The scan was cancelled from here, not by the device.
inline std::atomic<bool> stopped = false;

template <typename... Args>
void say(fmt::format_string<Args...> line, Args&&... args) {
    fmt::print(output, "{}\n", fmt::format(line, std::forward<Args>(args)...));
    std::fflush(output);
}

/// A signal handler.
void stopScanner(int);
[[noreturn]] void leave(const std::string& lastLine);
[[noreturn]] void refuse(std::string_view word, std::string_view detail = {});
/// Leaves with an error unless the status is good.
void check(SANE_Status status);

} // namespace wilco::scanner
