#pragma once

#include <functional>

namespace wilco {

/// Runs the event loop until SIGTERM, SIGINT or SIGHUP. `started` is called once those would stop it cleanly.
void runUntilSignalled(const std::function<void()>& started);

} // namespace wilco
