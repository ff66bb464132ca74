-- CreateTable
CREATE TABLE "imported_files" (
    "articleId" TEXT NOT NULL,
    "origin" "RevisionOrigin" NOT NULL,
    "root" TEXT,
    "file" TEXT NOT NULL,
    "wantedSlug" TEXT NOT NULL,
    "source" TEXT NOT NULL,

    CONSTRAINT "imported_files_pkey" PRIMARY KEY ("articleId","origin")
);

-- CreateTable
CREATE TABLE "uploads" (
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "uploads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "uploaders" (
    "uploadId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "uploaders_pkey" PRIMARY KEY ("uploadId","userId")
);

-- CreateTable
CREATE TABLE "upload_uses" (
    "uploadId" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,

    CONSTRAINT "upload_uses_pkey" PRIMARY KEY ("uploadId","revisionId")
);

-- CreateIndex
CREATE INDEX "imported_files_wantedSlug_idx" ON "imported_files"("wantedSlug");

-- CreateIndex
CREATE INDEX "uploaders_userId_idx" ON "uploaders"("userId");

-- CreateIndex
CREATE INDEX "upload_uses_revisionId_idx" ON "upload_uses"("revisionId");

-- AddForeignKey
ALTER TABLE "imported_files" ADD CONSTRAINT "imported_files_articleId_fkey" FOREIGN KEY ("articleId") REFERENCES "articles"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "uploaders" ADD CONSTRAINT "uploaders_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "uploads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "uploaders" ADD CONSTRAINT "uploaders_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload_uses" ADD CONSTRAINT "upload_uses_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "uploads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload_uses" ADD CONSTRAINT "upload_uses_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "revisions"("id") ON DELETE CASCADE ON UPDATE CASCADE;
