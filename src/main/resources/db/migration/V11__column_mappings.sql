-- What a team last said that the columns of a layout hold. The layout is a digest of the file's headings.
create table if not exists column_mapping (
    team_id uuid                     not null references team (id),
    layout  varchar(64)              not null,
    answers varchar                  not null,
    made_at timestamp with time zone not null,
    primary key (team_id, layout)
);
