#pragma once

#include "core/protocols/vmf/body.h"
#include "core/store/messages.h"

/// The shipped forms in the operator's language.
namespace wilco::station {

/// A caption, label, help, unit or choice of `form`. Those of a user's dictionary stay as they are.
QString formWord(const vmf::Form& form, std::string_view english);
/// "yes", "no" and "no statement", which every form has.
QString commonFormWord(std::string_view english);

QString labelOf(const vmf::Form& form, const vmf::Line& line);
QString valueOf(const vmf::Form& form, const vmf::Line& line);

/// What the codec says of a value. Its rarer sentences stay English.
QString remarkText(const vmf::Form& form, const std::string& english);

/// A form's subject and summary are stored in English, for the scripts that read them.
QString shownSubject(const store::Message& message);
QString shownSummary(const store::Message& message);

} // namespace wilco::station
