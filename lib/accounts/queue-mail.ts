import type { Prisma } from "@/lib/platform/generated/client";
import { addJob } from "@/lib/platform/jobs";
import type { Db } from "@/lib/platform/runtime";

export async function queueMail(
  tx: Db,
  data: Prisma.MailCreateManyInput[],
): Promise<void> {
  const mails = await tx.mail.createManyAndReturn({
    data,
    select: { id: true },
  });

  for (const { id } of mails) {
    await addJob(tx, "send-mail", { mailId: id });
  }
}
