#pragma once

#include "core/station/kinds/content.h"

#include <QColor>

class QTextDocument;

/// Messages as pages: for the reading pane, the printer and PDF files. Text is inserted as
/// text, never parsed as markup.
namespace wilco::exchange {

struct Inks {
    QColor label{0x50, 0x50, 0x50};
    QColor rule{0xb0, 0xb0, 0xb0};
};

void typesetLines(QTextDocument& document, const QString& title, const QList<station::Line>& lines,
                  const Inks& inks = {});
/// Adds the subject, the envelope and the content to `document`.
void typesetMessage(QTextDocument& document, const station::Content& content, const Inks& inks = {});
void typesetHistory(QTextDocument& document, const QList<store::LogEntry>& history, const Inks& inks = {});

} // namespace wilco::exchange
