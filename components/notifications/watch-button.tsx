"use client";

import { Eye, EyeOff } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { useAction } from "@/components/ui/use-action";
import { signInPath } from "@/lib/accounts/return-path";

export function WatchButton({ articleId }: { articleId: string }): ReactNode {
  const session = useSession();
  const userId = session?.user?.id;
  const path = `/articles/${articleId}/watch`;
  const [isWatching, setWatching] = useState<boolean | null>(null);

  useEffect(() => {
    if (userId) {
      // If this fails the button offers to watch, which is harmless twice.
      callApi<{ isWatching: boolean }>("GET", path).then(
        (answer) => setWatching((known) => known ?? answer.isWatching),
        () => {},
      );
    }
  }, [userId, path]);

  const { run, isBusy, error } = useAction(async () => {
    if (!userId) {
      return location.assign(signInPath(location.pathname));
    }

    await callApi(isWatching ? "DELETE" : "PUT", path);
    setWatching(!isWatching);
  });

  return (
    <Button
      variant="quiet"
      aria-label={isWatching ? "Unwatch" : "Watch"}
      disabled={!session}
      onClick={() => isBusy || run()}
      className="relative disabled:opacity-100"
    >
      {isWatching ? <EyeOff aria-hidden /> : <Eye aria-hidden />}

      {/* As wide as the longer word, so that nothing moves when it changes. */}
      <span className="w-[4.25em] text-left max-sm:hidden">
        {isWatching ? "Unwatch" : "Watch"}
      </span>

      {error && (
        <span
          role="alert"
          className="absolute top-full right-0 z-10 w-52 rounded-lg border bg-raised p-2 text-left whitespace-normal text-danger"
        >
          {error}
        </span>
      )}
    </Button>
  );
}
