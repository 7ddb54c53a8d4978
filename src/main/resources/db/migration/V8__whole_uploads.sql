-- V7, a migration in Java, has moved what these held into upload_piece.
drop table upload_content;
alter table upload drop column preview_pt;
alter table upload drop column preview_en;
