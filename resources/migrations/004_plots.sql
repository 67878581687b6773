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
    exercise INTEGER NOT NULL
) STRICT;
CREATE INDEX plots_by_message ON plots (message);
