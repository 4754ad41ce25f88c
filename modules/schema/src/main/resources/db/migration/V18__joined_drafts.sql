-- Drafts with the same value are one change.
alter table revision add column joined_under bigint;

-- The newest published revision that a draft has taken account of: so far, the one in force when it was started.
alter table revision add column based_on integer default 0 not null;
update revision set based_on = coalesce((
    select max(published.number)
    from revision published, revision_step started
    where published.document_id = revision.document_id and published.stage = 'APPROVED'
      and started.revision_id = revision.id and started.place = 0
      and published.approved_at <= started.taken_at
      and (published.effective_at is null or published.effective_at <= started.taken_at)), 0)
where stage <> 'APPROVED';

create table revision_clash (
    revision_id bigint not null references revision,
    place integer not null,
    clause_key varchar(80) not null,
    source varchar(100) not null,
    base varchar(10000000) not null,
    theirs varchar(10000000) not null,
    primary key (revision_id, place)
);

create table starter_baseline (
    revision_id bigint primary key references revision on delete cascade,
    clauses varchar(10000000) not null
);
