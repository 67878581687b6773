#include "tests/bench/bench.h"

#include <QApplication>
#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <map>

namespace wilco::bench {
namespace {
std::map<QString, void (*)()>& benchmarks() {
    static std::map<QString, void (*)()> all;
    return all;
}
} // namespace

double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

bool enrol(const char* name, void (*run)()) noexcept {
    return benchmarks().emplace(QString::fromUtf8(name), run).second;
}

void report(const std::string& figure, const std::string& result, const std::string& against, bool met) {
    fmt::print("| {} | {} | {} | {} |\n", figure, result, against, met ? "met" : "**missed**");
    std::fflush(stdout);
}

double medianSeconds(int runs, const std::function<void()>& work) {
    std::vector<double> timings;
    for (int run = 0; run < runs; ++run) {
        const double start = threadSeconds();
        work();
        timings.push_back(threadSeconds() - start);
    }
    std::ranges::sort(timings);
    return timings[timings.size() / 2];
}
} // namespace wilco::bench

/// Usage: wilco-bench [name...]; with no name, every benchmark runs.
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const auto& all = wilco::bench::benchmarks();
    const QStringList wanted = QApplication::arguments().mid(1);
    for (const QString& name : wanted) {
        if (!all.contains(name)) {
            fmt::print(stderr, "There is no benchmark \"{}\". There are:\n", name.toStdString());
            for (const auto& known : all)
                fmt::print(stderr, "  {}\n", known.first.toStdString());
            return 2;
        }
    }
    fmt::print("| Figure | Result | Peer or limit | |\n| --- | --- | --- | --- |\n");
    for (const auto& [name, run] : all)
        if (wanted.isEmpty() || wanted.contains(name))
            run();
    return 0;
}
