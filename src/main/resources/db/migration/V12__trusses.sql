-- What lists show of a project's truss. Its document is with its versions.
create table if not exists project_truss (
    id             uuid        primary key,
    project_id     uuid        not null,
    version        integer     not null,
    mark           varchar(60) not null,
    quantity       integer     not null,
    deleted        boolean     not null,
    -- The version in the last memo that was issued with the whole truss.
    issued_version integer,
    engine_version integer     not null,
    -- Whether its members are what that engine makes of its bars.
    in_step        boolean     not null,
    verdict        varchar(20) not null,
    -- The verdict that it had before an upgrade changed it, until it is next saved.
    verdict_before varchar(20),
    remarks_pt     varchar     not null,
    remarks_en     varchar     not null,
    bar_count      integer     not null,
    mass_kg        double precision,
    foreign key (project_id) references project (id) on delete cascade
);
create index if not exists truss_by_project on project_truss (project_id);

-- Rows are only ever added.
create table if not exists truss_version (
    id       uuid         primary key,
    truss_id uuid         not null,
    version  integer      not null,
    event    varchar(20)  not null,
    author   varchar(120) not null,
    made_at  timestamp with time zone not null,
    imported boolean      not null,
    unique (truss_id, version),
    foreign key (truss_id) references project_truss (id) on delete cascade
);

-- The content of a version, as one gzip stream of JSON in pieces.
create table if not exists truss_piece (
    version_id uuid    not null,
    place      integer not null,
    content    bytea   not null,
    primary key (version_id, place),
    foreign key (version_id) references truss_version (id) on delete cascade
);

-- The members that are bars of a truss. A removed bar keeps its row, and is the same member if it comes back.
create table if not exists truss_bar (
    member_id uuid         primary key,
    truss_id  uuid         not null,
    bar_key   varchar(240) not null,
    unique (truss_id, bar_key),
    foreign key (member_id) references project_member (id) on delete cascade,
    foreign key (truss_id) references project_truss (id) on delete cascade
);
