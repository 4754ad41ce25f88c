-- Empty for a preview that an earlier version ran.
alter table impact_preview add column change_hash varchar(64);

-- A preview is kept with every revision of the change that it was run on.
create table previewed_revision (
  preview_id   bigint      not null references impact_preview on delete cascade,
  revision_id  bigint      not null references revision on delete cascade,
  rules_hash   varchar(64) not null,
  primary key (revision_id, preview_id)
);
insert into previewed_revision (preview_id, revision_id, rules_hash) select id, revision_id, rules_hash from impact_preview;
alter table impact_preview drop column rules_hash;

-- One row for each difference, not for each call: a year of calls is then a few rows.
create table impact_calls (
  preview_id   bigint  not null references impact_preview on delete cascade,
  place        integer not null,
  incidents    varchar(10000000) not null,
  primary key (preview_id, place)
);
