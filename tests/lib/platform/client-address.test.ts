import { findClientAddress } from "@/lib/platform/client-address";

it.each([
  [0, "claimed", "socket"],
  [1, "claimed, client", "client"],
  [2, "claimed, client, proxy", "client"],
  [1, undefined, "socket"],
])("with %i trusted proxies reads %j as %s", (proxies, header, address) => {
  expect(findClientAddress("socket", header, proxies)).toBe(address);
});
