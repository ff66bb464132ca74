-- AlterTable
ALTER TABLE "reports" ADD COLUMN     "reportedSource" TEXT;
