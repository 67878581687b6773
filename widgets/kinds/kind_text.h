#pragma once

#include <QCoreApplication>

namespace wilco::widgets {

/// The translation context of this folder.
class KindText {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::KindText)
};

} // namespace wilco::widgets
