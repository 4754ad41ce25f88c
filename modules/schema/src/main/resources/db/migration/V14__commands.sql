alter table incident add column version bigint default 0 not null;
alter table incident_task add column urgent boolean default false not null;
alter table incident_task alter column topic set data type varchar(60);
alter table assignment add column dropped_out boolean default false not null;
alter table report_on_conditions add column struck boolean default false not null;
alter table resource_request add column asked varchar(300);

alter table incident_call add column struck boolean default false not null;
-- Calls and their lines of the log are paired from the last one back, since a first call with no words has no line.
update incident_call c set struck = true
where exists (
    select 1 from log_entry e join log_entry correction on correction.strikes = e.id
    where e.incident_id = c.incident_id and e.kind = 'CALL'
      and (select count(*) from log_entry l where l.incident_id = e.incident_id and l.kind = 'CALL' and l.id > e.id)
        = (select count(*) from incident_call o where o.incident_id = c.incident_id and o.id > c.id));
