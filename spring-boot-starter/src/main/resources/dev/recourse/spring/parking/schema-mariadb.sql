CREATE TABLE IF NOT EXISTS recourse_parked_call (
    id             bigint NOT NULL AUTO_INCREMENT PRIMARY KEY,
    format_version int NOT NULL,
    name           varchar(100) NOT NULL,
    state          varchar(10) NOT NULL,
    arguments      longtext NOT NULL,
    encrypted      varchar(1000) NOT NULL,
    errors         longtext NOT NULL,
    first_errors   longtext NOT NULL,
    revision       int NOT NULL,
    revisions      longtext NOT NULL,
    replays        int NOT NULL,
    parked_at      datetime(6) NOT NULL,
    updated_at     datetime(6) NOT NULL
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE INDEX IF NOT EXISTS recourse_parked_call_by_name ON recourse_parked_call (name, state, id);
CREATE INDEX IF NOT EXISTS recourse_parked_call_by_state ON recourse_parked_call (state, id);
