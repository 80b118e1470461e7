drop table if exists orders;
create table orders (id bigint primary key, quantity int not null check (quantity > 0));
