#pragma once

#include "core/base/notes.h"
#include "core/io/files/convert.h"

#include <QStringList>

namespace wilco {

/// A reader's notes as drafts and views hold them. Each begins with `subject`, such as the file's name.
inline QStringList noteTexts(const Notes& notes, const QString& subject = {}) {
    QStringList texts;
    for (const Note& note : notes)
        texts.append((subject.isEmpty() ? subject : subject + u": "_qs) + toQString(note.text));
    return texts;
}

} // namespace wilco
