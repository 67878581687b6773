#pragma once

#include "core/links/traffic.h"
#include "core/protocols/47001/header/pdu.h"

/// Traffic as one line of a report. Control characters from the wire are spelt out.
namespace wilco::conform {

std::string describe(const header::Stamp& stamp);
std::string describe(header::CantproReason reason);
std::string describe(const header::Response& response);
std::string describe(const std::vector<header::Address>& addresses);
std::string describe(const links::Frame& frame);

} // namespace wilco::conform
