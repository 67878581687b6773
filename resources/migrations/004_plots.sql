-- Version 4: where the messages say that something is.

-- An index for the map, which follows from the messages and goes with them; see core/store/plots.h.
CREATE TABLE plots (
    id INTEGER PRIMARY KEY,
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    track TEXT NOT NULL,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    affiliation TEXT NOT NULL,
    time INTEGER NOT NULL,
    stale INTEGER,
    latitude REAL NOT NULL,
    longitude REAL NOT NULL,
    exercise INTEGER NOT NULL,
    release TEXT NOT NULL
) STRICT;
CREATE INDEX plots_by_message ON plots (message);

-- What a link keeps reporting, and the one message that follows it; see core/store/tracks.h for these three.
CREATE TABLE tracks (
    link TEXT NOT NULL COLLATE NOCASE,
    key TEXT NOT NULL,
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    time INTEGER NOT NULL,
    heard INTEGER NOT NULL,
    stale INTEGER NOT NULL,
    ended INTEGER NOT NULL,
    PRIMARY KEY (link, key)
) STRICT, WITHOUT ROWID;
CREATE INDEX tracks_by_message ON tracks (message);

-- The latest position of each thing that was passed to a link. What still waits goes with its row.
CREATE TABLE shares (
    link TEXT NOT NULL COLLATE NOCASE,
    key TEXT NOT NULL,
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    time INTEGER NOT NULL,
    delivery INTEGER NOT NULL,
    PRIMARY KEY (link, key)
) STRICT, WITHOUT ROWID;
CREATE INDEX shares_by_message ON shares (message);
CREATE TRIGGER share_released AFTER DELETE ON shares BEGIN
    DELETE FROM deliveries WHERE id = old.delivery; END;

-- Who can be written to without an entry in the address book, and the message that says how.
CREATE TABLE contacts (
    name TEXT NOT NULL COLLATE NOCASE,
    link TEXT NOT NULL COLLATE NOCASE,
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    PRIMARY KEY (name, link, message)
) STRICT, WITHOUT ROWID;
CREATE INDEX contacts_by_message ON contacts (message);
