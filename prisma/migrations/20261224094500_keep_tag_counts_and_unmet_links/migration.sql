-- CreateTable
CREATE TABLE "tag_counts" (
    "id" BIGSERIAL NOT NULL,
    "tag" TEXT NOT NULL,
    "articles" INTEGER NOT NULL,

    CONSTRAINT "tag_counts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "unmet_links" (
    "id" BIGSERIAL NOT NULL,
    "targetSlug" TEXT NOT NULL,
    "articleId" TEXT,

    CONSTRAINT "unmet_links_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "tag_counts_tag_idx" ON "tag_counts"("tag");

-- CreateIndex
CREATE INDEX "unmet_links_targetSlug_articleId_idx" ON "unmet_links"("targetSlug", "articleId");

-- The triggers below pass over rows that another transaction holds, so saves of
-- different articles never wait for each other here, and cannot deadlock.

-- Adds the change to each tag's count, and folds its free rows into one.
CREATE FUNCTION count_tags() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  added text[];
  removed text[];
BEGIN
  IF TG_OP <> 'DELETE' THEN
    added := ARRAY(SELECT unnest("tags") FROM new_rows WHERE "deletedAt" IS NULL AND "revision" > 0);
  END IF;

  IF TG_OP <> 'INSERT' THEN
    removed := ARRAY(SELECT unnest("tags") FROM old_rows WHERE "deletedAt" IS NULL AND "revision" > 0);
  END IF;

  IF coalesce(added, '{}') = coalesce(removed, '{}') THEN
    RETURN NULL;
  END IF;

  WITH folded AS (
    DELETE FROM "tag_counts" WHERE "id" = ANY(ARRAY(
      SELECT "id" FROM "tag_counts" WHERE "tag" = ANY(added || removed) FOR UPDATE SKIP LOCKED
    ))
    RETURNING "tag", "articles"
  )
  INSERT INTO "tag_counts" ("tag", "articles")
  SELECT "tag", sum("articles") FROM (
    SELECT "tag", "articles" FROM folded
    UNION ALL SELECT unnest(added), 1
    UNION ALL SELECT unnest(removed), -1
  ) parts
  GROUP BY "tag" HAVING sum("articles") <> 0;

  RETURN NULL;
END $$;

CREATE TRIGGER "articles_count_inserted_tags" AFTER INSERT ON "articles"
REFERENCING NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tags();

CREATE TRIGGER "articles_count_updated_tags" AFTER UPDATE ON "articles"
REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tags();

CREATE TRIGGER "articles_count_deleted_tags" AFTER DELETE ON "articles"
REFERENCING OLD TABLE AS old_rows
FOR EACH STATEMENT EXECUTE FUNCTION count_tags();

CREATE FUNCTION note_link_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'INSERT' THEN
    DELETE FROM "unmet_links" WHERE "id" = ANY(ARRAY(
      SELECT "id" FROM "unmet_links"
      WHERE "targetSlug" = OLD."targetSlug" AND "articleId" = OLD."articleId"
      FOR UPDATE SKIP LOCKED
    ));
  END IF;

  IF TG_OP <> 'DELETE' THEN
    INSERT INTO "unmet_links" ("targetSlug", "articleId")
    SELECT NEW."targetSlug", NEW."articleId"
    WHERE NOT EXISTS (
      SELECT FROM "articles" WHERE "slug" = NEW."targetSlug" AND "deletedAt" IS NULL AND "revision" > 0
    );
  END IF;

  RETURN NULL;
END $$;

CREATE TRIGGER "links_note_change" AFTER INSERT OR UPDATE OR DELETE ON "links"
FOR EACH ROW EXECUTE FUNCTION note_link_change();

CREATE FUNCTION note_slug_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  old_slug text := CASE WHEN OLD."deletedAt" IS NULL AND OLD."revision" > 0 THEN OLD."slug" END;
  new_slug text := CASE WHEN NEW."deletedAt" IS NULL AND NEW."revision" > 0 THEN NEW."slug" END;
BEGIN
  IF old_slug IS NOT DISTINCT FROM new_slug THEN
    RETURN NULL;
  END IF;

  -- Even if nothing links there: a link that is being saved cannot be seen yet.
  IF old_slug IS NOT NULL THEN
    INSERT INTO "unmet_links" ("targetSlug") VALUES (old_slug);
  END IF;

  DELETE FROM "unmet_links" WHERE "id" = ANY(ARRAY(
    SELECT "id" FROM "unmet_links" WHERE "targetSlug" = new_slug FOR UPDATE SKIP LOCKED
  ));

  RETURN NULL;
END $$;

CREATE TRIGGER "articles_note_slug_change"
AFTER INSERT OR DELETE OR UPDATE OF "slug", "revision", "deletedAt" ON "articles"
FOR EACH ROW EXECUTE FUNCTION note_slug_change();

-- The triggers have locked both tables against writes, so nothing is missed.
INSERT INTO "tag_counts" ("tag", "articles")
SELECT "tag", count(*) FROM "articles", unnest("tags") AS "tag"
WHERE "deletedAt" IS NULL AND "revision" > 0
GROUP BY "tag";

INSERT INTO "unmet_links" ("targetSlug", "articleId")
SELECT "targetSlug", "articleId" FROM "links"
WHERE NOT EXISTS (
  SELECT FROM "articles" WHERE "slug" = "targetSlug" AND "deletedAt" IS NULL AND "revision" > 0
);
