-- CreateTable
CREATE TABLE "search_changes" (
    "id" BIGSERIAL NOT NULL,
    "articleId" TEXT NOT NULL,

    CONSTRAINT "search_changes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "search_documents" (
    "articleId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "layout" INTEGER NOT NULL,
    "libraries" TEXT[],
    "terms" TEXT[],
    "isSent" BOOLEAN NOT NULL DEFAULT false,
    "sentRevision" INTEGER NOT NULL DEFAULT 0,
    "sentRecords" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "search_documents_pkey" PRIMARY KEY ("articleId")
);

-- CreateTable
CREATE TABLE "search_records" (
    "articleId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "anchor" TEXT,
    "trail" TEXT[],
    "text" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "fields" JSONB NOT NULL,
    "vector" tsvector NOT NULL,

    CONSTRAINT "search_records_pkey" PRIMARY KEY ("articleId","position")
);

-- CreateTable
CREATE TABLE "search_terms" (
    "term" TEXT NOT NULL,
    "articles" INTEGER NOT NULL,
    "isWord" BOOLEAN NOT NULL,

    CONSTRAINT "search_terms_pkey" PRIMARY KEY ("term")
);

-- CreateTable
CREATE TABLE "search_misses" (
    "query" TEXT NOT NULL,
    "count" INTEGER NOT NULL DEFAULT 1,
    "lastOn" DATE NOT NULL,

    CONSTRAINT "search_misses_pkey" PRIMARY KEY ("query")
);

-- CreateTable
CREATE TABLE "saved_searches" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "query" JSONB NOT NULL,
    "alert" BOOLEAN NOT NULL DEFAULT false,
    "seenIds" TEXT[],
    "alertedIds" TEXT[],
    "openedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "saved_searches_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "search_changes_articleId_idx" ON "search_changes"("articleId");

-- CreateIndex
CREATE INDEX "search_documents_isSent_idx" ON "search_documents"("isSent");

-- CreateIndex
CREATE INDEX "search_records_vector_idx" ON "search_records" USING GIN ("vector");

-- CreateIndex
CREATE INDEX "saved_searches_userId_id_idx" ON "saved_searches"("userId", "id");

-- CreateIndex
CREATE INDEX "saved_searches_alert_idx" ON "saved_searches"("alert");

-- AddForeignKey
ALTER TABLE "search_records" ADD CONSTRAINT "search_records_articleId_fkey" FOREIGN KEY ("articleId") REFERENCES "search_documents"("articleId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "saved_searches" ADD CONSTRAINT "saved_searches_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "search_terms" ALTER COLUMN "term" TYPE TEXT COLLATE "C";

-- Whatever changes an article, search knows in the same transaction.
CREATE FUNCTION note_search_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "search_changes" ("articleId") VALUES (COALESCE(NEW."id", OLD."id"));
  RETURN NULL;
END $$;

CREATE TRIGGER "articles_search_change"
AFTER INSERT OR DELETE OR UPDATE OF "slug", "revision", "title", "description", "kind", "tags", "checkStatus", "updatedAt", "deletedAt"
ON "articles" FOR EACH ROW EXECUTE FUNCTION note_search_change();
