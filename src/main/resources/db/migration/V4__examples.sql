create table example (
    id varchar(20) primary key,
    author_id uuid not null references person (id),
    draft varchar(2000000) not null,
    updated_at timestamp with time zone not null,
    -- The rest is null while the example is unpublished.
    published varchar(2000000),
    visibility varchar(20),
    published_at timestamp with time zone,
    -- What the gallery searches and filters, taken from the published content.
    title varchar(160),
    words varchar(4000),
    topics varchar(400),
    section_kind varchar(20),
    rules varchar(20)
);
create index example_by_author on example (author_id);
create index example_by_visibility on example (visibility, published_at);

create table example_collection (
    id varchar(20) primary key,
    author_id uuid not null references person (id),
    title varchar(160) not null,
    introduction varchar(10000) not null,
    -- Ids in order, parted by spaces. No foreign key, since the shipped examples are files.
    items varchar(4000) not null,
    shares_link_only boolean not null,
    updated_at timestamp with time zone not null
);
create index example_collection_by_author on example_collection (author_id);
