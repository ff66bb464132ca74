import { config } from "@/lib/platform/runtime";

const ALWAYS = {
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "permissions-policy": "camera=(), microphone=(), geolocation=(), payment=()",
};

export function securityHeaders(): Record<string, string> {
  return config().publicUrl?.startsWith("https:")
    ? { ...ALWAYS, "strict-transport-security": "max-age=31536000" }
    : ALWAYS;
}

/** `scripts` holds the sources that allow a page's inline scripts. */
export function contentSecurityPolicy(origin: string, scripts: string): string {
  // CSP cannot name an IPv6 address; there the frame's own policy has to do.
  const frame = origin.includes("[")
    ? "'self'"
    : `${origin}/sandbox/frame.html`;

  return [
    "default-src 'self'",
    `script-src 'self' ${scripts}`,
    // CodeMirror and the dialogs position themselves with inline styles.
    "style-src 'self' 'unsafe-inline'",
    // Articles may show images from elsewhere.
    "img-src 'self' https: data: blob:",
    // Narrowed to one file, so that a frame cannot navigate itself away.
    `frame-src ${frame}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
