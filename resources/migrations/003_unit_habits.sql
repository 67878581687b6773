-- Version 3: what a unit's system needs of ours.

-- As JSON; see store::Unit.
ALTER TABLE units ADD COLUMN habits TEXT NOT NULL DEFAULT '{}';

-- What may be offered again when its unit is heard.
CREATE INDEX deliveries_unreached ON deliveries (name) WHERE state IN ('timed-out', 'failed');
