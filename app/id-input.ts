import { notFound } from "next/navigation";
import { isProblem } from "@/lib/platform/errors";

export interface IdProps {
  params: Promise<{ id: string }>;
}

export async function readId(props: IdProps): Promise<string> {
  const { id } = await props.params;

  return /^[\w-]+$/.test(id) ? id : notFound();
}

/** Turns a lookup's 404 into the "not found" page. */
export function orNotFound(error: unknown): never {
  if (isProblem(error) && error.status === 404) {
    notFound();
  }

  throw error;
}
