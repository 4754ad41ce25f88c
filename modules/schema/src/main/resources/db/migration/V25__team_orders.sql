-- What a team's request says of where to report, so that its orders can follow the incident's.
alter table resource_request add column form_at_scene boolean default false not null;
alter table resource_request add column report_to varchar(2000) default '' not null;
alter table resource_request add column command_channel varchar(2000) default '' not null;
alter table resource_request add column tactical_channel varchar(2000) default '' not null;
alter table resource_request add column contact varchar(2000) default '' not null;
alter table resource_request add column need varchar(2000) default '' not null;

-- The units that a planned team has been given, or that went as single resources.
alter table resource_request add column unit_ids varchar(20000) default '' not null;

-- Earlier releases kept these only as the words of the orders.
update resource_request
set need = substring(orders from 1 for position('; report to ' in orders) - 1),
    report_to = regexp_replace(substring(orders from position('; report to ' in orders) + 12),
                               '; (command on|tactical on|contact) .*', ''),
    form_at_scene = (report_at is null and orders not like 'immediate need;%')
where position('; report to ' in orders) > 0;

update resource_request
set command_channel = regexp_replace(substring(orders from position('; command on ' in orders) + 13),
                                     '; (tactical on|contact) .*', '')
where position('; command on ' in orders) > 0;

update resource_request
set tactical_channel = regexp_replace(substring(orders from position('; tactical on ' in orders) + 14), '; contact .*', '')
where position('; tactical on ' in orders) > 0;

update resource_request
set contact = substring(orders from position('; contact ' in orders) + 10)
where position('; contact ' in orders) > 0;

update resource_request
set report_to = ''
where report_to <> ''
  and exists (select 1 from incident i
              where i.id = resource_request.incident_id
                and resource_request.report_to in (i.staging_area, i.location_text));
