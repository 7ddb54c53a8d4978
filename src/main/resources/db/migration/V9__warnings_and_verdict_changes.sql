-- No table is altered, since H2 would copy it whole. A run that a kill cuts short can simply start again.

-- The part of a summary that most members lack: their warnings, one to a line.
create table if not exists member_warning (
    warned_member uuid    primary key references project_member (id) on delete cascade,
    warnings_pt   varchar not null,
    warnings_en   varchar not null
);

-- A member that got another verdict from a newer engine, with the same inputs.
create table if not exists verdict_change (
    member_id       uuid        not null,
    verdict_before  varchar(20) not null,
    verdict_after   varchar(20) not null,
    project_id      uuid        not null,
    -- The version of the member that was checked, and its digest.
    checked_version integer     not null,
    checked_digest  bigint      not null,
    reasons_pt      varchar     not null,
    reasons_en      varchar     not null,
    -- The numbers of the revisions that print the earlier verdict, parted by spaces.
    revisions       varchar     not null,
    found_at        timestamp with time zone not null,
    read_by         varchar(120),
    read_at         timestamp with time zone,
    primary key (member_id, verdict_before, verdict_after),
    foreign key (member_id) references project_member (id) on delete cascade
);

create index if not exists verdict_change_by_project on verdict_change (project_id, read_at);
