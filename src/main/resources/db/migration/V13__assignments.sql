create table assignment (
    id varchar(20) primary key,
    author_id uuid not null references person (id),
    title varchar(160) not null,
    instructions varchar(10000) not null,
    -- The last minute in which answers are taken, and the zone in which the instructor gave it.
    deadline timestamp with time zone not null,
    time_zone varchar(60) not null,
    seats integer not null,
    opens_solutions boolean not null,
    created_at timestamp with time zone not null
);
create index assignment_by_author on assignment (author_id);

-- A copy of an example, so that editing or deleting the example changes no assignment.
create table assigned_exercise (
    id uuid primary key,
    assignment_id varchar(20) not null references assignment (id) on delete cascade,
    place integer not null,
    credit varchar(2000) not null,
    content varchar(2000000) not null
);
create index assigned_exercise_by_assignment on assigned_exercise (assignment_id);

-- A seat in one assignment. It is no account, and its code opens nothing else.
create table student (
    id uuid primary key,
    assignment_id varchar(20) not null references assignment (id) on delete cascade,
    -- Set when the student was logged in on joining.
    person_id uuid references person (id),
    name varchar(120) not null,
    registration varchar(40) not null,
    access_code varchar(12) not null,
    joined_at timestamp with time zone not null,
    unique (assignment_id, access_code)
);

create table student_work (
    student_id uuid not null references student (id) on delete cascade,
    exercise_id uuid not null references assigned_exercise (id) on delete cascade,
    -- The title, statement and member that this student was given.
    content varchar(2000000) not null,
    answers varchar(100000) not null,
    tries integer not null,
    answered_at timestamp with time zone,
    primary key (student_id, exercise_id)
);
create index student_work_by_exercise on student_work (exercise_id);
