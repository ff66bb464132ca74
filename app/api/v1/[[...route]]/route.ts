import { api } from "@/lib/api/app";

async function handle(request: Request): Promise<Response> {
  return api.fetch(request);
}

export {
  handle as DELETE,
  handle as GET,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};
