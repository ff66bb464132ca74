// The direction of imports, as ESLint configuration. See docs/architecture.md.

/** A subject of lib may import only those before it, so there are no cycles. */
const SUBJECTS = [
  "platform",
  "mdx",
  "audit",
  "settings",
  "accounts",
  "uploads",
  "articles",
  "examples",
  "drafts",
  "search",
  "discussion",
  "moderation",
  "notifications",
  "transfer",
  "api",
];

const folders = (...names) => ({
  regex: `^(@/|(\\.\\./)+)(${names.join("|")})(/|$)`,
  message: "Imports point one way: app, components, lib; and cli, server, lib.",
});

const prisma = {
  regex: "^@prisma/|/platform/generated/",
  message: "Only lib uses Prisma.",
};

const database = {
  regex: "/platform/runtime$",
  importNames: ["db"],
  message: "Only lib uses Prisma.",
};

const meilisearch = {
  regex: "^meilisearch(/|$)",
  message: "Only lib/search knows Meilisearch.",
};

const framework = {
  regex: "^(next|react|react-dom)(/|$)",
  message: "lib does not depend on the web framework.",
};

const impure = {
  regex: "/platform/(runtime|generated|jobs)|^node:(fs|net|http|child_process)",
  message: "lib/mdx is pure.",
};

const blankNotFound = {
  regex: "^next/navigation$",
  importNames: ["notFound"],
  message: "Its page is blank without script: see app/missing-page.tsx.",
};

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const storage = [prisma, database, meilisearch];

function restrictSubject(subject, index) {
  const above = SUBJECTS.slice(index + 1).map((name) => `lib/${name}`);

  return restrict(
    `lib/${subject}/**`,
    folders("app", "components", "server", "cli", ...above),
    framework,
    ...(subject === "search" ? [] : [meilisearch]),
    ...(subject === "mdx" ? [impure] : []),
  );
}

export const importRules = [
  restrict("app/**", folders("server", "cli"), blankNotFound, ...storage),
  restrict(
    "components/**",
    folders("app", "server", "cli"),
    blankNotFound,
    ...storage,
  ),
  restrict(
    "components/ui/**",
    {
      regex: "^@/(?!components/ui/|lib/platform/|lib/mdx/token-classes)",
      message: "components/ui knows no domain.",
    },
    ...storage,
  ),
  restrict("cli/**", folders("app", "components"), ...storage),
  restrict("server/**", folders("app", "components", "cli"), ...storage),
  restrict("sandbox/**", folders("app", "components", "lib", "server", "cli")),
  ...SUBJECTS.map(restrictSubject),
];
