#pragma once

#include "core/io/files/convert.h"

#include <QCoreApplication>

namespace wilco::documents {

/// The translation context of this folder's free functions.
class DocumentText {
    Q_DECLARE_TR_FUNCTIONS(DocumentText)
};

} // namespace wilco::documents
