import { defineConfig } from "prisma/config";

export default defineConfig({
  schema: "prisma/schema",
  migrations: { path: "prisma/migrations" },
  // Generating the client and writing a migration need no database.
  datasource: { url: process.env.DATABASE_URL ?? "postgresql://unused" },
});
