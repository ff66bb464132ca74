import { serveSource } from "@/lib/transfer/indexes/source-file";

/** next.config.mjs sends /wiki/SLUG.md here. */
export async function GET(
  _request: Request,
  { params }: { params: Promise<{ slug: string[] }> },
): Promise<Response> {
  return serveSource((await params).slug.join("/"));
}
