/** Step N takes a data folder from format N to N + 1. A released step never changes: add another. */
export const migrations: readonly string[] = [
  `
  -- Where each block of content is. AUTOINCREMENT keeps the id of a deleted row from ever naming another.
  CREATE TABLE blocks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    segment INTEGER NOT NULL,
    offset INTEGER NOT NULL,
    length INTEGER NOT NULL,
    checksum INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX blocks_by_segment ON blocks (segment);

  -- Batches and overlays.
  CREATE TABLE sheets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    data TEXT NOT NULL
  ) STRICT;

  CREATE TABLE entries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    queue TEXT NOT NULL,
    batch INTEGER NOT NULL,
    overlay INTEGER,
    selection TEXT NOT NULL,
    count INTEGER NOT NULL,
    bytes INTEGER NOT NULL,
    not_before INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX entries_in_order ON entries (queue, not_before, id);
  CREATE INDEX entries_by_batch ON entries (batch);
  CREATE INDEX entries_by_overlay ON entries (overlay) WHERE overlay IS NOT NULL;

  -- A block lives for as long as an entry holds it.
  CREATE TABLE holds (
    entry INTEGER NOT NULL,
    block INTEGER NOT NULL,
    PRIMARY KEY (entry, block)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX holds_by_block ON holds (block);

  CREATE TABLE state (
    component TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (component, key)
  ) STRICT, WITHOUT ROWID;

  -- The processors that run again after a restart.
  CREATE TABLE started (
    processor TEXT PRIMARY KEY
  ) STRICT, WITHOUT ROWID;
  `,
];
