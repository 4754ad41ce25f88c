create table accepted_finding (
  fingerprint varchar(64) primary key,
  reason      varchar(1000) not null,
  accepted_by varchar(100)  not null,
  accepted_at timestamp(6) with time zone not null
);
