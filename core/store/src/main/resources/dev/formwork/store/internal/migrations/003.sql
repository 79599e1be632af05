-- One row for each handler that has yet to be told of a submission.
CREATE TABLE outbox (
  submission TEXT    NOT NULL REFERENCES submission (id) ON DELETE CASCADE,
  handler    TEXT    NOT NULL,
  attempt    INTEGER NOT NULL, -- the last one that was leased
  due_at     BIGINT  NOT NULL, -- when its lease or the pause after it ends; milliseconds since 1970
  PRIMARY KEY (submission, handler)
);

CREATE INDEX outbox_by_handler ON outbox (handler, due_at);

-- The id of the last submission that was made of a draft.
ALTER TABLE draft ADD COLUMN submission TEXT;

-- Tells a retry from another request under the same idempotency key.
ALTER TABLE submission ADD COLUMN fingerprint TEXT;
