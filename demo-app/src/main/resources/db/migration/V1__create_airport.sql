-- Flyway checks this file's checksum against every existing database: never edit it, add a V2.
-- tag::table
CREATE TABLE airport (
    ident         VARCHAR_IGNORECASE(1000) NOT NULL,
    type          VARCHAR(1000)            NOT NULL,
    name          VARCHAR(1000)            NOT NULL,
    latitude_deg  DOUBLE PRECISION         NOT NULL,
    longitude_deg DOUBLE PRECISION         NOT NULL,
    elevation_ft  DOUBLE PRECISION,
    iso_country   VARCHAR(1000),
    municipality  VARCHAR(1000),
    gps_code      VARCHAR(1000),
    iata_code     VARCHAR(1000),
    CONSTRAINT airport_key       PRIMARY KEY (ident),
    CONSTRAINT airport_latitude  CHECK (latitude_deg BETWEEN -90 AND 90),
    CONSTRAINT airport_longitude CHECK (longitude_deg BETWEEN -180 AND 180)
);
-- end::table
