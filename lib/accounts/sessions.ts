import { isAPIError } from "better-auth/api";
import { addressOf } from "@/lib/platform/client-address";
import { Problem } from "@/lib/platform/errors";
import { forgetSpending, spend } from "@/lib/platform/rate-limit";
import { db } from "@/lib/platform/runtime";
import { memberFields, type Member } from "./actor";
import { auth } from "./auth";

export interface SignIn {
  member: Member;
  /** Set-Cookie values for the response. */
  cookies: string[];
}

export async function signIn(
  credentials: { email: string; password: string },
  headers: Headers,
): Promise<SignIn> {
  const email = credentials.email.trim().toLowerCase();
  const address = addressOf(headers);

  // Counted per address too, so that nobody can lock someone else out.
  const subject = `${address} ${email}`;

  await spend("signInAddress", address);
  await spend("signIn", subject);

  const result = await auth()
    .api.signInEmail({
      body: { email, password: credentials.password },
      headers,
      returnHeaders: true,
    })
    .catch(explainRefusal);

  await forgetSpending("signIn", subject);

  const member = await db().user.findUniqueOrThrow({
    where: { id: result.response.user.id },
    select: memberFields,
  });

  return { member, cookies: result.headers.getSetCookie() };
}

/** Ends the request's session, and returns the cookies that clear it. */
export async function signOut(headers: Headers): Promise<string[]> {
  const result = await auth().api.signOut({ headers, returnHeaders: true });

  return result.headers.getSetCookie();
}

function explainRefusal(error: unknown): never {
  if (isAPIError(error) && error.statusCode < 500) {
    throw new Problem(
      401,
      "invalid_credentials",
      "The email address or the password is wrong.",
    );
  }

  throw error;
}
