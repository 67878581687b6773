#pragma once

#include <functional>
#include <string>

namespace wilco::bench {

/// Prints one row of docs/performance.md: what was measured, the result, and its peer or limit.
void report(const std::string& figure, const std::string& result, const std::string& against, bool met);

/// The median of `runs` timings of `work`, in seconds of the calling thread's processor time.
double medianSeconds(int runs, const std::function<void()>& work);

bool enrol(const char* name, void (*run)()) noexcept;

/// This thread's processor time, which other programs do not raise.
double threadSeconds();

} // namespace wilco::bench

/// Opens a benchmark, which `wilco-bench name` runs.
#define WILCO_BENCHMARK(name)                                                                                \
    static void name##Benchmark();                                                                           \
    [[maybe_unused]] static const bool name##Enrolled = ::wilco::bench::enrol(#name, name##Benchmark);       \
    static void name##Benchmark()
