#pragma once

#include "core/protocols/vmf/form.h"

/// How a VMF message is named: by its number, and by the edition of the catalogue.
namespace wilco::vmf {

/// "6 (MIL-STD-6017A)", by Table V of 47001D1.
std::string editionText(std::uint8_t standardVersion);

/// "K02.1", or with a Message Subtype "K02.1/7".
Result<header::VmfId> parseMessageNumber(std::string_view typed);

} // namespace wilco::vmf
