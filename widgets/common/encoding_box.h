#pragma once

#include "core/base/text/charsets.h"
#include "widgets/common/controls.h"

namespace wilco::widgets {

/// Chooses the encoding of a text file.
class EncodingBox : public QComboBox {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::EncodingBox)
public:
    EncodingBox() {
        setObjectName(u"encoding"_qs);
        setAccessibleName(tr("Encoding"));
        addItem(tr("Automatic"));
        for (const std::string_view name : text::commonEncodings)
            addItem(toQString(name), toQString(name));
    }

    [[nodiscard]] static QString caption() { return tr("&Encoding:"); }
    /// Empty for the likeliest.
    [[nodiscard]] std::string encoding() const { return currentData().toString().toStdString(); }
};

} // namespace wilco::widgets
