-- Version 3: what a unit's system needs of ours.

-- As JSON; see store::Unit.
ALTER TABLE units ADD COLUMN habits TEXT NOT NULL DEFAULT '{}';
