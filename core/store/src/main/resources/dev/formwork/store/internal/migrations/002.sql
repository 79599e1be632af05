CREATE TABLE draft (
  id       TEXT   NOT NULL PRIMARY KEY,
  form     TEXT   NOT NULL,
  owner    TEXT,
  writer   TEXT   NOT NULL,
  version  BIGINT NOT NULL,
  saved_at BIGINT NOT NULL, -- milliseconds since 1970, UTC
  document TEXT             -- a JSON object, or NULL once the draft is deleted
);

CREATE INDEX draft_by_owner ON draft (owner, form);
CREATE INDEX draft_by_age ON draft (saved_at);
