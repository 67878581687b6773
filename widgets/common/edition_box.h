#pragma once

#include "core/io/files/convert.h"
#include "core/protocols/vmf/editions.h"

#include <QComboBox>

namespace wilco::widgets {

/// Chooses a Message Standard Version, or none.
class EditionBox : public QComboBox {
public:
    explicit EditionBox(const QString& none) {
        setObjectName(u"edition"_qs);
        addItem(none);
        for (std::uint8_t code = 0; code <= header::localStandardVersion; ++code)
            addItem(toQString(vmf::editionText(code)));
    }

    void setEdition(std::optional<std::uint8_t> code) { setCurrentIndex(code ? *code + 1 : 0); }
    [[nodiscard]] std::optional<std::uint8_t> edition() const {
        return currentIndex() > 0 ? std::optional(static_cast<std::uint8_t>(currentIndex() - 1))
                                  : std::nullopt;
    }
};

} // namespace wilco::widgets
