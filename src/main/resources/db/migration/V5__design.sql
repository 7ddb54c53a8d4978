-- A section that a team keeps in stock, by its name in the catalogue.
create table stocked_section (
    team_id uuid not null references team (id),
    name varchar(120) not null,
    primary key (team_id, name)
);

-- A member for which a proposed resize found nothing.
create table resize_left_out (
    batch_id uuid not null references batch (id) on delete cascade,
    place integer not null,
    mark varchar(240) not null,
    reason_pt varchar(1000) not null,
    reason_en varchar(1000) not null,
    primary key (batch_id, place)
);
