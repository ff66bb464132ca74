import { Problem } from "@/lib/platform/errors";
import { ROLES, type Actor, type Member, type Role } from "./actor";

/** Each action, the lowest role that may take it, and its name in a refusal. */
const RULES = {
  "account.manage": { role: "contributor", phrase: "manage an account" },
  "article.create": { role: "contributor", phrase: "create articles" },
  "article.edit": { role: "contributor", phrase: "edit articles" },
  "upload.create": { role: "contributor", phrase: "upload images" },
  "upload.inspect": { role: "editor", phrase: "see unpublished images" },
  "search.save": { role: "contributor", phrase: "save searches" },
  "search.tune": { role: "admin", phrase: "manage search" },
  "wiki.transfer": { role: "admin", phrase: "import and export" },
  "limits.exceed": { role: "admin", phrase: "exceed the rate limits" },
} as const satisfies Record<string, { role: Role; phrase: string }>;

export type Action = keyof typeof RULES;

export function can(actor: Actor, action: Action): boolean {
  return (
    actor !== null &&
    ROLES.indexOf(actor.role) >= ROLES.indexOf(RULES[action].role)
  );
}

/** Returns the member if they may take the action; throws 401 or 403 if not. */
export function authorize(actor: Actor, action: Action): Member {
  const { role, phrase } = RULES[action];

  if (!actor) {
    throw new Problem(401, "unauthenticated", `Sign in to ${phrase}.`);
  }

  if (!can(actor, action)) {
    throw new Problem(403, "forbidden", `It takes an ${role} to ${phrase}.`);
  }

  return actor;
}

/** Sent to the browser, so that the UI offers what the API will allow. */
export function listPermissions(actor: Actor): Action[] {
  const actions = Object.keys(RULES) as Action[];

  return actions.filter((action) => can(actor, action));
}
