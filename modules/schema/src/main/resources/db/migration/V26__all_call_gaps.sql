-- The words now name every unit.
alter table all_call alter column stand_down set data type varchar(20000);
alter table all_call add column staging_ended boolean default false not null;
update all_call set staging_ended = true where staging_event_id in (select id from incident where closed_at is not null);

-- What a broadcast ordered, so that it can be struck when that changes. Empty on earlier broadcasts.
alter table all_call_wave add column place varchar(420) default '' not null;
alter table all_call_wave add column channel varchar(60) default '' not null;

-- The kind of unit that the place wants. Empty on earlier slots, where any unit counts.
alter table all_call_slot add column kind varchar(200) default '' not null;
-- On a substitute: the first slot of its place.
alter table all_call_slot add column substitute_for bigint;
alter table all_call_slot add column release_reason varchar(20);
alter table all_call_slot add column released_by varchar(113) default '' not null;
alter table all_call_slot add column in_doubt boolean default false not null;
-- A topic may hold the name of a channel.
alter table incident_task alter column topic set data type varchar(120);
