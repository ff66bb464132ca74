import { findSetupToken } from "@/lib/accounts/first-admin";
import { importStarterArticles } from "@/lib/transfer/starter";

/** Readies a migrated wiki for its first request. */
export async function prepareWiki(options: {
  starter: boolean;
}): Promise<{ setupPath: string | null }> {
  await importStarterArticles({ wanted: options.starter });

  const token = await findSetupToken();

  return { setupPath: token && `/setup?token=${token}` };
}
