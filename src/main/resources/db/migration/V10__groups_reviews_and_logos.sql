-- No table is altered, since H2 would copy it whole. A run that a kill cuts short can simply start again.

-- The group of a member at one of its versions. A version with no group has no row.
create table if not exists member_group (
    grouped_member  uuid        not null,
    grouped_version integer     not null,
    group_name      varchar(60) not null,
    primary key (grouped_member, grouped_version),
    foreign key (grouped_member, grouped_version) references member_version (member_id, version) on delete cascade
);

-- The same, for the changes of a batch that is only proposed.
create table if not exists proposed_group (
    grouped_batch uuid        not null,
    grouped_place integer     not null,
    group_name    varchar(60) not null,
    primary key (grouped_batch, grouped_place),
    foreign key (grouped_batch) references batch (id) on delete cascade
);

-- The people who have changed a project's members, and whose work someone else must approve.
create table if not exists project_author (
    project_id uuid not null,
    person_id  uuid not null references person (id),
    primary key (project_id, person_id),
    foreign key (project_id) references project (id) on delete cascade
);

-- Earlier versions hold only their author's name.
insert into project_author (project_id, person_id)
select distinct named.project_id, person.id
from (select distinct m.project_id, v.author
      from member_version v join project_member m on m.id = v.member_id) named
join project on project.id = named.project_id
join membership on membership.team_id = project.team_id
join person on person.id = membership.person_id and person.name = named.author
where not exists (select 1 from project_author a where a.project_id = named.project_id and a.person_id = person.id);

-- Requests for a check, comments, approvals and returns. Rows are only ever added.
create table if not exists review_entry (
    project_id uuid          not null,
    place      integer       not null,
    kind       varchar(20)   not null,
    member_id  uuid,
    -- Null in an entry that came from a project file, which approves nothing.
    author_id  uuid references person (id),
    author     varchar(120)  not null,
    made_at    timestamp with time zone not null,
    remark     varchar(2000) not null,
    -- Names the state of the members, the title block and the engine that the entry was made on.
    state      varchar(16)   not null,
    primary key (project_id, place),
    foreign key (project_id) references project (id) on delete cascade,
    foreign key (member_id) references project_member (id) on delete cascade
);

create table if not exists team_logo (
    team_id    uuid        primary key references team (id),
    media_type varchar(20) not null,
    content    bytea       not null
);
