#pragma once

#include "core/io/mail/eml.h"

/// The kinds of file that hold a memo.
namespace wilco::mail {

enum class Form { Encoded, Json, Eml, Janap };

constexpr auto namesOf(Form) {
    return std::to_array<EnumName<Form>>(
        {{Form::Encoded, "fips98"}, {Form::Json, "json"}, {Form::Eml, "eml"}, {Form::Janap, "janap"}});
}

/// By its ending, which is the form's word; any other ending means Encoded.
Form formOfName(std::string_view fileName);

/// Tells the forms apart by their content.
Result<Noted<memo::Memo>> readMemo(OctetView file, const Choices& choices = {});

/// The markings are those that it travelled under, for the forms that state them.
Result<Octets> writeMemo(const memo::Memo& memo, Form form, Precedence precedence = Precedence::Routine,
                         Classification classification = Classification::Unclassified);

} // namespace wilco::mail
