-- Null where the level follows from the designator's word, as it does for every unit held so far.
alter table unit add column care varchar(20);
alter table unit_aud add column care varchar(20);
