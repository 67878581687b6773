#pragma once

#include "core/base/enum_names.h"

namespace wilco {

/// In rising order of urgency. The wire codes differ between revisions of 47001 (5.6.12).
enum class Precedence { Routine, Priority, Immediate, Flash, FlashOverride, Emergency };

constexpr auto namesOf(Precedence) {
    using enum Precedence;
    return std::to_array<EnumName<Precedence>>({{Routine, "routine"},
                                                {Priority, "priority"},
                                                {Immediate, "immediate"},
                                                {Flash, "flash"},
                                                {FlashOverride, "flash-override"},
                                                {Emergency, "emergency"}});
}

/// In rising order, with the codes of 47001 5.6.13.
enum class Classification { Unclassified, Confidential, Secret, TopSecret };

constexpr auto namesOf(Classification) {
    using enum Classification;
    return std::to_array<EnumName<Classification>>({{Unclassified, "unclassified"},
                                                    {Confidential, "confidential"},
                                                    {Secret, "secret"},
                                                    {TopSecret, "top-secret"}});
}

} // namespace wilco
