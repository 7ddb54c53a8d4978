create table project (
    id uuid primary key,
    team_id uuid not null references team (id),
    name varchar(200) not null,
    client varchar(200) not null,
    site varchar(200) not null,
    engineer varchar(200) not null,
    crea varchar(200) not null,
    art varchar(200) not null,
    rules varchar(20) not null,
    steel varchar(200) not null,
    bolt_grade varchar(20) not null,
    bolt_size varchar(20) not null,
    version integer not null,
    member_count integer not null,
    -- The oldest engine that may have computed a summary in this project.
    engine_version integer not null,
    changed_at timestamp with time zone not null,
    deleted_at timestamp with time zone
);
create index project_by_team on project (team_id);

-- What lists sort, filter and sum. The document is in member_version, which keeps these rows short.
create table project_member (
    id uuid primary key,
    project_id uuid not null,
    version integer not null,
    mark varchar(60) not null,
    -- Bytes, so that no collation applies. Null once the member is deleted, which frees its mark.
    mark_order bytea,
    quantity integer not null,
    digest bigint not null,
    -- The version in the last memo that was issued with this member, and that version's digest.
    issued_version integer,
    issued_digest bigint,
    engine_version integer not null,
    -- Null when that engine rejects the document.
    verdict varchar(20),
    section_pt varchar(200) not null,
    section_en varchar(200) not null,
    steel varchar(200) not null,
    design_force double precision,
    governing varchar(40),
    utilisation double precision,
    obstacle varchar(40),
    length_mm double precision,
    mass_kg double precision,
    search_text varchar not null,
    unique (project_id, mark_order),
    -- Declared last, so that H2 reuses the index above. With one of its own, it would sort every list again.
    foreign key (project_id) references project (id)
);

-- Rows are only ever added.
create table member_version (
    member_id uuid not null,
    version integer not null,
    event varchar(20) not null,
    mark varchar(60) not null,
    quantity integer not null,
    document_format integer not null,
    document varchar not null,
    digest bigint not null,
    author varchar(120) not null,
    made_at timestamp with time zone not null,
    batch_id uuid,
    imported boolean not null,
    primary key (member_id, version),
    foreign key (member_id) references project_member (id)
);

create table batch (
    id uuid primary key,
    project_id uuid not null references project (id),
    kind varchar(20) not null,
    state varchar(20) not null,
    author varchar(120) not null,
    made_at timestamp with time zone not null,
    created integer not null,
    updated integer not null,
    deleted integer not null,
    verdict_changes integer not null,
    failing integer not null,
    mass_before double precision not null,
    mass_after double precision not null
);
create index batch_by_project on batch (project_id, made_at);

-- The changes of a batch, while it is only proposed.
create table proposed_change (
    batch_id uuid not null,
    place integer not null,
    member_id uuid not null,
    -- 0 for a new member. A deletion has no document.
    version_seen integer not null,
    mark varchar(60),
    quantity integer,
    document varchar,
    primary key (batch_id, place),
    foreign key (batch_id) references batch (id) on delete cascade
);

create table job (
    id uuid primary key,
    project_id uuid not null references project (id),
    person_id uuid not null references person (id),
    title varchar(120) not null,
    done integer not null,
    total integer not null,
    beat_at timestamp with time zone not null,
    outcome varchar,
    failure_pt varchar,
    failure_en varchar
);

create table revision (
    id uuid primary key,
    project_id uuid not null references project (id),
    number integer not null,
    note varchar(200) not null,
    member_count integer not null,
    whole_project boolean not null,
    -- The project's details on the day, as JSON.
    details varchar not null,
    engine_version integer not null,
    byte_count bigint not null,
    sha256 varchar(64) not null,
    -- Null in a revision that came from a project file, whose names and dates are only the file's word.
    issuer_id uuid references person (id),
    issuer varchar(120) not null,
    issued_at timestamp with time zone not null,
    checker varchar(120),
    checked_at timestamp with time zone,
    unique (project_id, number)
);

-- The memo as one gzip stream, cut into pieces so that it is never held whole. They are written before
-- their revision, in the same transaction, since that row holds their digest: hence no foreign key.
create table revision_piece (
    revision_id uuid not null,
    place integer not null,
    content bytea not null,
    primary key (revision_id, place)
);
