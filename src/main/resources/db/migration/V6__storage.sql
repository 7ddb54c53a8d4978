-- The bytes that count against a team's quota: a row for each project, proposed batch and upload, by its id.
create table storage_use (
    id uuid primary key,
    team_id uuid not null references team (id),
    bytes bigint not null
);
create index storage_use_by_team on storage_use (team_id);

-- The allowances of 8,000 bytes for a project or a revision, and 1,000 for a version, are those of StorageQuota.
insert into storage_use (id, team_id, bytes)
select p.id, p.team_id, 8000
    + (select coalesce(sum(octet_length(v.document) + 1000), 0)
       from project_member m join member_version v on v.member_id = m.id where m.project_id = p.id)
    + (select count(*) * 8000 from revision r where r.project_id = p.id)
    + (select coalesce(sum(octet_length(c.content)), 0)
       from revision r join revision_piece c on c.revision_id = r.id where r.project_id = p.id)
from project p;

-- A project whose file is still being read. Nobody sees it, and it is removed if the reading stops.
create table arriving_project (
    project_id uuid primary key references project (id) on delete cascade,
    beat_at timestamp with time zone not null
);

-- An uploaded file or one of its previews, as a gzip stream in pieces. Uploads gives each its id.
create table upload_piece (
    content_id uuid not null,
    place integer not null,
    content bytea not null,
    primary key (content_id, place)
);

-- A form that was sent a moment ago. The answer is encrypted, and null while the form is being handled.
create table sent_form (
    id varchar(64) primary key,
    sent_at timestamp with time zone not null,
    answer bytea
);
