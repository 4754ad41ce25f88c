alter table processing_target add column measure varchar(20) default 'PROCESSING' not null;
alter table processing_target_aud add column measure varchar(20) default 'PROCESSING';
