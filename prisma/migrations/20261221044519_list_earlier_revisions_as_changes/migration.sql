-- What was published before this migration.
UPDATE "revisions" r SET "sizeChange" = r."size" - COALESCE(
  (SELECT p."size" FROM "revisions" p WHERE p."articleId" = r."articleId" AND p."number" = r."number" - 1), 0);

INSERT INTO "changes" ("id", "articleId", "type", "actorId", "revisionId", "createdAt")
SELECT "id", "articleId", (CASE "number" WHEN 1 THEN 'create' ELSE 'edit' END)::"ChangeType", "authorId", "id", "createdAt"
FROM "revisions" ON CONFLICT DO NOTHING;
