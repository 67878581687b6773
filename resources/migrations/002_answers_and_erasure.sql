-- Version 2: a recipient's answers, units that follow their source, DTGs of long ago, and erasure.

-- The acknowledgments from which a recipient's state follows, as JSON; see delivery::Heard.
ALTER TABLE deliveries ADD COLUMN answers TEXT NOT NULL DEFAULT '{}';

UPDATE deliveries
    SET answers = json_object('heard', json_array(json_object('state', state, 'reason', reason, 'text', detail)))
    WHERE role = 'action' AND state IN ('oprack', 'wilco', 'havco', 'cantco', 'cantpro');

-- Its address becomes the one that it last wrote from.
ALTER TABLE units ADD COLUMN follows_source INTEGER NOT NULL DEFAULT 0;

-- What remains of forgotten stamps: the most that any second of the hour had used.
CREATE TABLE stamp_hours (hour INTEGER PRIMARY KEY, used INTEGER NOT NULL) STRICT;

-- Deletions whose traces are still to be cleared from the files; see core/store/erasure.h.
CREATE TABLE erasures (id INTEGER PRIMARY KEY AUTOINCREMENT, rebuilt INTEGER NOT NULL) STRICT;

-- Version 1 left the words of deleted messages in the search index.
INSERT INTO erasures (rebuilt) SELECT 0
    WHERE (SELECT seq FROM sqlite_sequence WHERE name = 'messages') > (SELECT count(*) FROM messages);
