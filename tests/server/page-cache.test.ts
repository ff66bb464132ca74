import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { jest } from "@jest/globals";
import { packPage } from "@/server/front/pack-page";
import { createPageCache } from "@/server/front/page-cache";

const page = (etag, status = 200) => ({
  status,
  etag,
  br: Buffer.alloc(1000),
  gzip: Buffer.alloc(1000),
});

it("renders once for simultaneous misses", async () => {
  const cache = createPageCache();
  const render = jest.fn(async () => page("one"));

  await Promise.all([cache.fill("/a", render), cache.fill("/a", render)]);

  expect(render).toHaveBeenCalledTimes(1);
  expect(cache.find("/a").etag).toBe("one");
});

it.each(["/a", undefined])(
  "neither keeps nor shares a rendering that a change to %s overtook",
  async (key) => {
    const cache = createPageCache();
    let finish;
    const stale = cache.fill(
      "/a",
      () => new Promise((resolve) => (finish = resolve)),
    );

    cache.drop(key);

    expect((await cache.fill("/a", async () => page("new"))).etag).toBe("new");

    finish(page("old"));
    await stale;

    expect(cache.find("/a").etag).toBe("new");
  },
);

it("keeps neither errors nor failures", async () => {
  const cache = createPageCache();

  await expect(
    cache.fill("/a", () => Promise.reject(new Error("no"))),
  ).rejects.toThrow("no");
  await cache.fill("/a", async () => page("error", 500));

  expect(cache.find("/a")).toBeUndefined();
});

it("makes room by dropping the page that was read longest ago", async () => {
  const cache = createPageCache(7000);

  for (const key of ["/a", "/b", "/c"]) {
    await cache.fill(key, async () => page(key));
    cache.find("/a");
  }

  expect(["/a", "/b", "/c"].filter(cache.find)).toEqual(["/a", "/c"]);
});

it("allows only the scripts that bear the nonce, and gives the nonce to nobody", async () => {
  const html = '<script nonce="secret">own()</script><script>stray()</script>';
  const packed = await packPage({ status: 200, html, nonce: "secret" });
  const hash = createHash("sha256").update("own()").digest("base64");

  expect(packed.scripts).toBe(`'sha256-${hash}'`);
  expect(gunzipSync(packed.gzip).toString()).not.toContain("secret");
});
