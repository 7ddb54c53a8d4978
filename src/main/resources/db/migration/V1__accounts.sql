create table team (
    id uuid primary key,
    name varchar(120) not null,
    created_at timestamp with time zone not null
);

create table person (
    id uuid primary key,
    name varchar(120) not null,
    email varchar(254) not null unique,
    password_hash varchar(200) not null,
    -- Logins and tokens carry the epoch in which they were made, so raising it ends them all.
    epoch integer not null,
    own_team_id uuid not null references team (id),
    administrator boolean not null,
    instructor boolean not null,
    disabled boolean not null,
    created_at timestamp with time zone not null
);

create table membership (
    id uuid primary key,
    team_id uuid not null references team (id),
    person_id uuid not null references person (id),
    role varchar(20) not null,
    unique (team_id, person_id)
);
create index membership_by_person on membership (person_id);

create table one_time_link (
    id uuid primary key,
    secret_hash varchar(64) not null unique,
    purpose varchar(20) not null,
    label varchar(120) not null,
    team_id uuid references team (id),
    role varchar(20),
    person_id uuid references person (id),
    created_by uuid references person (id),
    expires_at timestamp with time zone not null
);

create table api_token (
    id uuid primary key,
    secret_hash varchar(64) not null unique,
    person_id uuid not null references person (id),
    epoch integer not null,
    name varchar(120) not null,
    created_at timestamp with time zone not null,
    last_used_at timestamp with time zone
);
create index api_token_by_person on api_token (person_id);

create table login_attempt (
    id uuid primary key,
    email_hash varchar(64) not null,
    address_hash varchar(64) not null,
    succeeded boolean not null,
    made_at timestamp with time zone not null
);
create index login_attempt_by_email on login_attempt (email_hash);
create index login_attempt_by_address on login_attempt (address_hash, made_at);

-- The two tables that Spring Session JDBC expects.
create table spring_session (
    primary_id char(36) primary key,
    session_id char(36) not null unique,
    creation_time bigint not null,
    last_access_time bigint not null,
    max_inactive_interval integer not null,
    expiry_time bigint not null,
    principal_name varchar(100)
);
create index spring_session_by_expiry on spring_session (expiry_time);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session (primary_id) on delete cascade,
    attribute_name varchar(200) not null,
    attribute_bytes bytea not null,
    primary key (session_primary_id, attribute_name)
);
