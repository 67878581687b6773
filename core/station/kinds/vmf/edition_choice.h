#pragma once

#include "core/station/kinds/draft.h"

namespace wilco::station {

/// A VMF draft whose body is a file, and no form.
bool isReadyMade(const Draft& draft);

/// Settles which edition a VMF draft goes in: the one that it names itself, else the one that its addressees
/// read, else its form's. The values of a form pass to another edition by their keys. It fits
/// MessageType::finish.
Result<Draft> chooseEdition(Context& context, const Draft& draft, QStringList& changes);

} // namespace wilco::station
