create table fire_season_entry (
    turn        integer primary key,
    declared    boolean not null,
    logged_at   timestamp(6) with time zone not null,
    logged_by   varchar(255) not null,
    directed_by varchar(120) not null,
    note        varchar(1000) not null
);
