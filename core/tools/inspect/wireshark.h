#pragma once

#include <string>

namespace wilco::inspect {

/// A Lua dissector for Wireshark: the header's layout in each revision as tables, and then
/// resources/wireshark/dissector.lua, which walks them.
std::string wiresharkDissector();

} // namespace wilco::inspect
