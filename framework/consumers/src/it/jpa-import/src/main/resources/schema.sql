create sequence if not exists airport_seq increment by 50;
create table if not exists airport (id bigint primary key, name text not null, gps_code text unique);
