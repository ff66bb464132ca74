import { ScrollText } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { readQuery, type QueryProps } from "@/app/route-input";
import { AuditList } from "@/components/moderation/admin/audit-list";
import { NotAllowed } from "@/components/moderation/admin/not-allowed";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, SelectField } from "@/components/ui/field";
import { MoreLink } from "@/components/ui/more-link";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { can } from "@/lib/accounts/policy";
import {
  auditFilterSchema,
  listAudit,
  listAuditActions,
} from "@/lib/audit/list-audit";
import { describeIssues } from "@/lib/platform/text-schemas";

export const metadata: Metadata = { title: "Audit log" };

export default async function AuditPage(props: QueryProps): Promise<ReactNode> {
  const member = await requireMember("/admin/audit");

  if (!can(member, "wiki.administer")) {
    return <NotAllowed member={member} />;
  }

  const { cursor, ...query } = await readQuery(props);
  const filled = Object.entries(query).filter(([, value]) => value);
  const parsed = auditFilterSchema.safeParse(Object.fromEntries(filled));
  const filter = parsed.data ?? {};

  const [{ items, nextCursor }, actions] = await Promise.all([
    listAudit(filter, { limit: 50, cursor }),
    listAuditActions(),
  ]);

  const subjects = actions.map((action) => action.replace(/\..*/, ""));

  return (
    <Page title="Audit log" lead="What editors and admins did, newest first.">
      <form className="mb-6 grid grid-cols-2 items-end gap-3 md:grid-cols-3">
        <SelectField label="Action" name="action" defaultValue={filter.action}>
          <option value="">Any</option>
          {[...new Set([...subjects, ...actions])].sort().map((action) => (
            <option key={action}>{action}</option>
          ))}
        </SelectField>
        <Field label="By (handle)" name="actor" defaultValue={filter.actor} />
        <Field
          label="On (slug or handle)"
          name="target"
          defaultValue={filter.target}
          className="max-md:col-span-2"
        />
        <Field
          label="From"
          name="from"
          type="date"
          defaultValue={filter.from}
        />
        <Field label="To" name="to" type="date" defaultValue={filter.to} />

        <div className="flex gap-2">
          <Button type="submit">Filter</Button>
          {filled.length > 0 && (
            <ButtonLink variant="quiet" href="/admin/audit">
              Clear
            </ButtonLink>
          )}
        </div>
      </form>

      {parsed.error && (
        <Notice tone="error" className="mb-6">
          {describeIssues(parsed.error).message}
        </Notice>
      )}

      {items.length > 0 ? (
        <AuditList entries={items} />
      ) : (
        <EmptyState icon={ScrollText} title="No entries" />
      )}

      <MoreLink cursor={nextCursor} query={filter}>
        Older entries
      </MoreLink>
    </Page>
  );
}
