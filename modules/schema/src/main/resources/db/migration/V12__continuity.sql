-- A node keeps what it has read of a subject until that subject's stamp changes.
alter table gazetteer_part rename to stamp;
insert into stamp (name, stamp) values ('OPENING', ''), ('MANUAL', ''), ('SEASON', ''), ('FLEET', '');

alter table impact_preview add column advanced_at timestamp(6) with time zone;
update impact_preview set advanced_at = started_at;
alter table impact_preview alter column advanced_at set not null;

-- A digest of the identity provider's address and its name for the person. Empty for a local account.
alter table account add column provider_subject varchar(64);
alter table account add constraint account_provider_subject unique (provider_subject);
