#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace wilco {

/// What a reader left out or had to assume, as a sentence for the operator.
struct Note {
    std::string text;
    /// It names a guessed encoding, so the operator is to be offered another.
    bool aboutEncoding = false;

    bool operator==(const Note&) const = default;
};

using Notes = std::vector<Note>;

/// Adds `note`, unless it has been said already.
inline void addNote(Notes& notes, Note note) {
    if (std::ranges::find(notes, note) == notes.end())
        notes.push_back(std::move(note));
}

/// What a reader returns: its result, and its notes beside it.
template <typename T>
struct Noted {
    T value;
    Notes notes;
};

/// The value, once its notes have joined the caller's own.
template <typename T>
T keepNotes(Noted<T> read, Notes& notes) {
    for (Note& note : read.notes)
        addNote(notes, std::move(note));
    return std::move(read.value);
}

} // namespace wilco
