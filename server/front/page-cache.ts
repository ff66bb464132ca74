import { LRUCache } from "lru-cache";
import type { PackedPage } from "./pack-page";

const MAX_BYTES = 64 * 2 ** 20;

export interface PageCache {
  /** The page if it is in memory. */
  find(key: string): PackedPage | undefined;
  /** Renders a page once, however many ask for it meanwhile. */
  fill(key: string, render: () => Promise<PackedPage>): Promise<PackedPage>;
  /** With no key, drops everything. */
  drop(key?: string): void;
}

export function createPageCache(maxBytes = MAX_BYTES): PageCache {
  const pages = new LRUCache<string, PackedPage>({
    maxSize: maxBytes,
    sizeCalculation: (page) => page.br.length + page.gzip.length + 1024,
  });
  const rendering = new Map<string, Promise<PackedPage>>();

  function fill(
    key: string,
    render: () => Promise<PackedPage>,
  ): Promise<PackedPage> {
    const running = rendering.get(key);

    if (running) {
      return running;
    }

    // A rendering that a change overtook answers those who asked before the
    // change, but is neither kept nor shared with those who ask after it.
    const isCurrent = (): boolean => rendering.get(key) === started;

    const started = render()
      .then((page) => {
        if (isCurrent() && page.status === 200) {
          pages.set(key, page);
        }

        return page;
      })
      .finally(() => isCurrent() && rendering.delete(key));

    rendering.set(key, started);

    return started;
  }

  function drop(key?: string): void {
    for (const store of [pages, rendering]) {
      if (key === undefined) {
        store.clear();
      } else {
        store.delete(key);
      }
    }
  }

  return { find: (key) => pages.get(key), fill, drop };
}
