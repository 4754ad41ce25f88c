-- The ids of the units that a line is about, apart by spaces. A column, so that a line is still one row to insert.
-- Null where only the line's words say.
alter table log_entry add column unit_ids varchar(20000);
