"use client";

import { Plus } from "lucide-react";
import { usePathname } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageSection } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import type { Address } from "@/lib/articles/addresses";
import { findSlugFault, titleFromSlug, toSlug } from "@/lib/platform/slug";
import { DeletedPage } from "./deleted-page";

interface Suggestion {
  id: string;
  title: string;
  url: string;
}

export function MissingPage(): ReactNode {
  const path = decodePath(usePathname());
  const slug = toSlug(/^\/(?:wiki|edit|history)\/(.+)/.exec(path)?.[1] ?? "");
  const suggestions = useSuggestions(titleFromSlug(toSlug(path)));
  const address = useAddress(slug);

  if (address?.status === "deleted") {
    return <DeletedPage slug={slug} id={address.article?.id} />;
  }

  return (
    <Page
      title={slug ? "There is no article here yet" : "Page not found"}
      lead={<code className="text-sm break-all">{path}</code>}
    >
      <div className="flex flex-wrap gap-2">
        {slug && (
          <ButtonLink
            variant="primary"
            href={`/new?${new URLSearchParams({ slug })}`}
          >
            <Plus aria-hidden /> Create this article
          </ButtonLink>
        )}
        <ButtonLink href="/wiki">Browse the articles</ButtonLink>
      </div>

      {suggestions.length > 0 && (
        <PageSection title="Were you looking for one of these?">
          <ul className="grid gap-3">
            {suggestions.map(({ id, title, url }) => (
              <li key={id}>
                <TextLink href={url}>{title}</TextLink>
              </li>
            ))}
          </ul>
        </PageSection>
      )}
    </Page>
  );
}

function useAddress(slug: string): Address | null {
  const [address, setAddress] = useState<Address | null>(null);

  useEffect(() => {
    if (!findSlugFault(slug)) {
      // Without an answer the page offers to create it, and saving tells the rest.
      callApi<Address>(
        "GET",
        `/addresses?${new URLSearchParams({ slug })}`,
      ).then(setAddress, () => {});
    }
  }, [slug]);

  return address;
}

function useSuggestions(words: string): Suggestion[] {
  const [suggestions, setSuggestions] = useState<Suggestion[]>([]);

  useEffect(() => {
    const query = new URLSearchParams({ q: words.slice(0, 100), limit: "5" });

    // Suggestions are a courtesy: the page stands without them.
    callApi<{ hits: Suggestion[] }>("GET", `/search?${query}`).then(
      ({ hits }) => setSuggestions(hits),
      () => {},
    );
  }, [words]);

  return suggestions;
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
