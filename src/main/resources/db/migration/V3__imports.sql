-- A file between its upload and its import. Previews and contents are packed with gzip.
create table upload (
    id uuid primary key,
    project_id uuid not null references project (id) on delete cascade,
    person_id uuid not null references person (id),
    name varchar(200) not null,
    answers varchar not null,
    preview_pt bytea,
    preview_en bytea,
    outcome varchar(200) not null,
    made_at timestamp with time zone not null
);

create index upload_by_person on upload (person_id, made_at);

-- Apart, so that a new preview does not write the file again.
create table upload_content (
    upload_id uuid primary key references upload (id) on delete cascade,
    content bytea not null
);
