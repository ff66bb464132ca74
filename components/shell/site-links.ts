export const SITE_LINKS = [
  { href: "/wiki", label: "Articles" },
  { href: "/play", label: "Playground" },
];

export const FOOTER_LINKS = [
  { href: "/new", label: "Write an article" },
  { href: "/failing", label: "Failing examples" },
  { href: "/api/v1/openapi.json", label: "API" },
];
