-- Null on incidents from before priorities, which take that of the manual in force.
alter table incident add column priority integer;
alter table incident add column priority_overridden boolean default false not null;
alter table incident add column held_until timestamp(6) with time zone;
alter table incident add column hold_reason varchar(300) default '' not null;
alter table incident add column ends_at timestamp(6) with time zone;
alter table incident add column merged_into bigint references incident;
alter table incident add column sra_overridden boolean default false not null;
alter table incident add column checked_at timestamp(6) with time zone;
alter table incident add column former_commander varchar(60) default '' not null;

alter table incident_call add column caller_name varchar(100) default '' not null;
alter table incident_call add column caller_phone varchar(40) default '' not null;

alter table assignment add column destination varchar(200) default '' not null;
alter table assignment add column disposition varchar(300) default '' not null;
alter table assignment add column checked_at timestamp(6) with time zone;
create index assignment_unit on assignment (unit_id, id);

-- Filled on the line of a unit's status, so that it can be undone or given another time.
alter table log_entry add column status varchar(20);
alter table log_entry add column status_before varchar(20);
alter table log_entry add column happened_at timestamp(6) with time zone;

alter table unit add column outage_reason varchar(200) default '' not null;
alter table unit add column expected_back timestamp(6) with time zone;
