#pragma once

#include "core/station/kinds/record/bare.h"

#include <QWidget>

class QPlainTextEdit;

namespace wilco::widgets {

/// The operator's own header and trailer, for a file that goes bare on a Mode VI link.
class EnvelopeEditor : public QWidget {
    Q_OBJECT
public:
    EnvelopeEditor();

    void load(const station::BareDetails& details);
    /// `details` with the header and trailer, if their form takes them.
    [[nodiscard]] QJsonObject addedTo(const QJsonObject& details) const;

Q_SIGNALS:
    void changed();

private:
    QPlainTextEdit* m_header;
    QPlainTextEdit* m_trailer;
    /// An editor cannot hold every line end, so a text that was not edited goes as it was loaded.
    station::BareDetails m_loaded;
};

} // namespace wilco::widgets
