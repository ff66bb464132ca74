import type { Config } from "@/lib/platform/runtime";
import type { Letter } from "./compose";

const TIMEOUT_MS = 10_000;

export async function sendLetter(
  { smtpUrl, from }: NonNullable<Config["mail"]>,
  to: string,
  { subject, text, unsubscribeUrl }: Letter,
): Promise<void> {
  // A wiki without mail never pays for loading it.
  const { createTransport } = await import("nodemailer");

  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });

  const headers = {
    "Auto-Submitted": "auto-generated",
    ...(unsubscribeUrl && {
      // Unfolded, because some providers refuse one that starts on a new line.
      "List-Unsubscribe": { prepared: true, value: `<${unsubscribeUrl}>` },
      "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
    }),
  };

  try {
    await transport.sendMail({
      from,
      to: { name: "", address: to },
      subject,
      text,
      headers,
    });
  } finally {
    transport.close();
  }
}
