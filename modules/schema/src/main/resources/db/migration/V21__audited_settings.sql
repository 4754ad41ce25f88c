insert into stamp (name, stamp) values ('TARGET', '');

alter table accepted_finding add column message varchar(100000);

create table processing_target_aud (
    id bigint not null,
    rev bigint not null references audit_entry,
    revtype smallint,
    seconds integer,
    primary key (id, rev)
);
create index processing_target_aud_by_entry on processing_target_aud (rev);

create table accepted_finding_aud (
    fingerprint varchar(64) not null,
    rev bigint not null references audit_entry,
    revtype smallint,
    message varchar(100000),
    reason varchar(1000),
    primary key (fingerprint, rev)
);
create index accepted_finding_aud_by_entry on accepted_finding_aud (rev);

create table fire_season_entry_aud (
    turn integer not null,
    rev bigint not null references audit_entry,
    revtype smallint,
    declared boolean,
    directed_by varchar(120),
    note varchar(1000),
    primary key (turn, rev)
);
create index fire_season_entry_aud_by_entry on fire_season_entry_aud (rev);
