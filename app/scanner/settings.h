#pragma once

#include <span>
#include <string>

namespace wilco::scanner {

/// In dots per inch; 0 if the device does not say.
struct Resolution {
    double x = 0;
    double y = 0;
};

/// Sets up the open device for whole sheets in gray, and then as the user's NAME=VALUE `settings` say.
/// One that it does not take ends the program, before any paper has moved.
Resolution configure(bool feeder, double dpi, std::span<const std::string> settings);

} // namespace wilco::scanner
