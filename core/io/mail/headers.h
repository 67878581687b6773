#pragma once

#include "core/protocols/memo/memo.h"

#include <gmime/gmime.h>

#include <memory>

/// What import and export share; private to this folder.
namespace wilco::mail {

struct Release {
    void operator()(void* object) const { g_object_unref(object); }
    void operator()(char* text) const { g_free(text); }
};

template <typename T>
using Owned = std::unique_ptr<T, Release>;
using OwnedText = Owned<char>;

inline void startGMime() {
    [[maybe_unused]] static const bool started = (g_mime_init(), true);
}

/// With a copy of `content`.
inline Owned<GMimeStream> streamOf(std::string_view content) {
    return Owned<GMimeStream>(content.empty()
                                  ? g_mime_stream_mem_new()
                                  : g_mime_stream_mem_new_with_buffer(content.data(), content.size()));
}

inline OctetView contentsOf(GMimeStream* memory) {
    const GByteArray* array = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(memory));
    return {array->data, array->len};
}

inline constexpr auto addressFields = std::to_array<std::pair<memo::FieldId, GMimeAddressType>>(
    {{memo::FieldId::From, GMIME_ADDRESS_TYPE_FROM},
     {memo::FieldId::Sender, GMIME_ADDRESS_TYPE_SENDER},
     {memo::FieldId::ReplyTo, GMIME_ADDRESS_TYPE_REPLY_TO},
     {memo::FieldId::To, GMIME_ADDRESS_TYPE_TO},
     {memo::FieldId::Cc, GMIME_ADDRESS_TYPE_CC},
     {memo::FieldId::Bcc, GMIME_ADDRESS_TYPE_BCC}});

inline constexpr auto identifierFields =
    std::to_array<std::pair<memo::FieldId, const char*>>({{memo::FieldId::MessageId, "Message-ID"},
                                                          {memo::FieldId::InReplyTo, "In-Reply-To"},
                                                          {memo::FieldId::References, "References"},
                                                          {memo::FieldId::Obsoletes, "Supersedes"}});

/// The header for each value of a field that is plain text; empty for the other fields.
inline std::string textHeaderOf(memo::FieldId id) {
    using enum memo::FieldId;
    switch (id) {
    case Keywords:
    case Comments: return std::string(toName(id));
    case Author:
    case CirculateTo:
    case CirculateNext:
    case ReissueType:
    case SerialNumber:
    case memo::FieldId::Precedence:
    case MessageClass:
    case Date:
    case StartDate:
    case WarningDate:
    case EndDate:
    case ReceivedDate:
    case ReceivedFrom: return "X-Fips98-" + std::string(toName(id));
    default: return {};
    }
}

inline constexpr const char* classificationHeader = "X-Classification";
/// A unit's name is no mail address, and an identifier may have no domain: both get this one (RFC 2606).
inline constexpr std::string_view madeUpDomain = "@wilco.invalid";

} // namespace wilco::mail
