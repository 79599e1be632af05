-- One row a form. Taking the next number locks the row until commit, so a form's submissions
-- become visible in the order of their numbers and a cursor never skips one.
CREATE TABLE submission_counter (
  form        TEXT   NOT NULL PRIMARY KEY,
  last_number BIGINT NOT NULL
);

CREATE TABLE submission (
  id              TEXT   NOT NULL PRIMARY KEY,
  form            TEXT   NOT NULL,
  number          BIGINT NOT NULL,
  idempotency_key TEXT,
  submitted_at    BIGINT NOT NULL, -- milliseconds since 1970, UTC
  submitted_by    TEXT,
  form_version    TEXT   NOT NULL,
  rule_versions   TEXT   NOT NULL, -- a JSON object
  data            TEXT   NOT NULL, -- a JSON object
  UNIQUE (form, number),
  UNIQUE (form, idempotency_key)
);
