import { ADDRESS_HEADER } from "./request-headers";

export function addressOf(headers: Headers): string {
  return headers.get(ADDRESS_HEADER) ?? "unknown";
}

/**
 * Each trusted proxy appends the address that it heard from. Entries further
 * left are the client's own claim.
 */
export function findClientAddress(
  socketAddress: string,
  forwardedFor: string | undefined,
  trustedProxies: number,
): string {
  const hops = (forwardedFor ?? "").split(",").map((hop) => hop.trim());
  const chain = [...hops.filter(Boolean), socketAddress];

  return chain[Math.max(0, chain.length - 1 - trustedProxies)] ?? socketAddress;
}
