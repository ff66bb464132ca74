-- AlterTable
ALTER TABLE "search_documents" ADD COLUMN     "topics" JSONB NOT NULL DEFAULT '{}';
