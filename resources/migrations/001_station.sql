-- Version 1 of the station database. A released migration never changes; add the next file instead.
-- Times are milliseconds since 1970, UTC. Each statement ends with a semicolon at the end of a line.

CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE links (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    protocol TEXT NOT NULL,
    cleared INTEGER NOT NULL,
    stopped INTEGER NOT NULL,
    options TEXT NOT NULL
) STRICT;

CREATE TABLE units (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    link TEXT NOT NULL COLLATE NOCASE REFERENCES links (name),
    urn INTEGER,
    address TEXT NOT NULL,
    revision TEXT NOT NULL,
    broadcast INTEGER NOT NULL,
    UNIQUE (urn, link)
) STRICT;

CREATE TABLE memberships (
    unit TEXT NOT NULL COLLATE NOCASE REFERENCES units (name) ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE,
    PRIMARY KEY (unit, name)
) STRICT;

CREATE TABLE folders (name TEXT PRIMARY KEY COLLATE NOCASE) STRICT;

CREATE TABLE messages (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    direction TEXT NOT NULL,
    kind TEXT NOT NULL,
    folder TEXT NOT NULL,
    former_folder TEXT NOT NULL,
    filed INTEGER NOT NULL,
    dtg INTEGER,
    originator TEXT NOT NULL,
    addressees TEXT NOT NULL,
    subject TEXT NOT NULL,
    precedence INTEGER NOT NULL,
    classification INTEGER NOT NULL,
    link TEXT NOT NULL,
    size INTEGER NOT NULL,
    unread INTEGER NOT NULL,
    awaits TEXT NOT NULL,
    state TEXT,
    identity TEXT NOT NULL,
    thread TEXT NOT NULL,
    pdu INTEGER REFERENCES pdus (id),
    details TEXT NOT NULL
) STRICT;
CREATE INDEX messages_by_folder ON messages (folder);
CREATE INDEX messages_unread ON messages (folder) WHERE unread;
CREATE INDEX messages_awaiting ON messages (folder) WHERE awaits != 'nothing';
CREATE INDEX messages_by_identity ON messages (identity);
CREATE INDEX messages_by_pdu ON messages (pdu);
CREATE INDEX messages_by_thread ON messages (thread);

-- A message as a person reads it; rowid is the message's id.
CREATE VIRTUAL TABLE texts USING fts5 (heading, body, tokenize = 'unicode61 remove_diacritics 2');

-- 47001 PDUs, octet for octet as they were received or queued. Messages and deliveries share them.
CREATE TABLE pdus (id INTEGER PRIMARY KEY AUTOINCREMENT, octets BLOB NOT NULL) STRICT;

-- Content without a 47001 header: record text, a tape, a fax's pages, a draft's files.
CREATE TABLE parts (
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    details TEXT NOT NULL,
    octets BLOB NOT NULL,
    PRIMARY KEY (message, position)
) STRICT;

-- The queue and the tracker: one row for each recipient of our messages, and for each answer that we owe.
CREATE TABLE deliveries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    message INTEGER REFERENCES messages (id) ON DELETE CASCADE,
    role TEXT NOT NULL,
    name TEXT NOT NULL COLLATE NOCASE,
    urn INTEGER,
    link TEXT NOT NULL COLLATE NOCASE,
    address TEXT NOT NULL,
    shared INTEGER NOT NULL,
    reliable INTEGER NOT NULL,
    precedence INTEGER NOT NULL,
    classification INTEGER NOT NULL,
    pdu INTEGER REFERENCES pdus (id),
    stamp INTEGER,
    batch INTEGER,
    asks_machine INTEGER NOT NULL,
    asks_oprack INTEGER NOT NULL,
    asks_reply INTEGER NOT NULL,
    retries INTEGER NOT NULL,
    timeout INTEGER NOT NULL,
    patience INTEGER NOT NULL,
    perishes INTEGER,
    state TEXT NOT NULL,
    queued INTEGER NOT NULL,
    transmissions INTEGER NOT NULL,
    retries_left INTEGER NOT NULL,
    deadline INTEGER,
    transmitted INTEGER,
    changed INTEGER NOT NULL,
    reason TEXT NOT NULL,
    detail TEXT NOT NULL,
    open INTEGER NOT NULL
) STRICT;
CREATE INDEX deliveries_by_message ON deliveries (message);
CREATE INDEX deliveries_by_pdu ON deliveries (pdu);
CREATE INDEX deliveries_by_stamp ON deliveries (stamp) WHERE stamp IS NOT NULL;
CREATE INDEX deliveries_queued ON deliveries (link, precedence DESC, role != 'answer', id) WHERE queued;
CREATE INDEX deliveries_due ON deliveries (deadline) WHERE deadline IS NOT NULL;
CREATE INDEX deliveries_open ON deliveries (id) WHERE open;

CREATE TRIGGER text_released AFTER DELETE ON messages BEGIN
    DELETE FROM texts WHERE rowid = old.id; END;
CREATE TRIGGER message_pdu_released AFTER DELETE ON messages BEGIN
    DELETE FROM pdus WHERE id = old.pdu
        AND NOT EXISTS (SELECT 1 FROM messages WHERE pdu = old.pdu)
        AND NOT EXISTS (SELECT 1 FROM deliveries WHERE pdu = old.pdu); END;
CREATE TRIGGER delivery_pdu_released AFTER DELETE ON deliveries BEGIN
    DELETE FROM pdus WHERE id = old.pdu
        AND NOT EXISTS (SELECT 1 FROM messages WHERE pdu = old.pdu)
        AND NOT EXISTS (SELECT 1 FROM deliveries WHERE pdu = old.pdu); END;

-- How many of our messages bear each Originator DTG (47001 5.7.2.2.12).
CREATE TABLE stamps (second INTEGER PRIMARY KEY, used INTEGER NOT NULL) STRICT;

-- Duplicate keys (47001 5.7.5.3). They outlast their messages.
CREATE TABLE sightings (
    identity TEXT PRIMARY KEY,
    time INTEGER NOT NULL,
    message INTEGER NOT NULL,
    digest BLOB NOT NULL,
    refused INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE alarms (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    time INTEGER NOT NULL,
    kind TEXT NOT NULL,
    topic TEXT NOT NULL,
    text TEXT NOT NULL,
    link TEXT NOT NULL,
    message INTEGER,
    count INTEGER NOT NULL,
    dismissed INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX alarms_standing ON alarms (kind, topic) WHERE NOT dismissed;

CREATE TABLE log (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    time INTEGER NOT NULL,
    kind TEXT NOT NULL,
    text TEXT NOT NULL,
    link TEXT NOT NULL,
    message INTEGER,
    unit TEXT NOT NULL,
    state TEXT
) STRICT;
CREATE INDEX log_by_message ON log (message) WHERE message IS NOT NULL;

-- A memo's own Message-ID, and those of the memos that it obsoletes (RFC 841 3.2.4).
CREATE TABLE memo_keys (
    key TEXT NOT NULL,
    obsoletes INTEGER NOT NULL,
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    PRIMARY KEY (key, obsoletes, message)
) STRICT, WITHOUT ROWID;
CREATE INDEX memo_keys_by_message ON memo_keys (message);

-- The last number that we gave in each series of serial numbers (RFC 841 3.2.4.2).
CREATE TABLE serials (series TEXT PRIMARY KEY COLLATE NOCASE, last INTEGER NOT NULL) STRICT;

-- A memo's Start, Warning and End dates that are still to come (RFC 841 3.2.5).
CREATE TABLE reminders (
    message INTEGER NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    due INTEGER NOT NULL,
    occasion TEXT NOT NULL,
    PRIMARY KEY (message, due, occasion)
) STRICT, WITHOUT ROWID;
CREATE INDEX reminders_due ON reminders (due);
