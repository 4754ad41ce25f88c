-- The state of each open screen, encrypted under a key that only that screen holds. The id is the key's digest.
create table stored_view (
    id       varchar(64)  not null primary key,
    username varchar(113) not null,
    saved_at timestamp(6) with time zone not null,
    bytes    bigint       not null,
    content  bytea        not null
);
create index stored_view_user on stored_view (username, saved_at, bytes);

-- A screen's long texts, such as an uploaded file. They seldom change, so they are not rewritten with the rest.
create table stored_view_texts (
    id      varchar(64) not null primary key references stored_view on delete cascade,
    content bytea       not null
);
