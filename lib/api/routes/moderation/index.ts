import { createRouter } from "../../router";
import { auditRoutes } from "./audit";
import { overviewRoutes } from "./overview";
import { reportRoutes } from "./reports";
import { reviewRoutes } from "./reviews";
import { rollbackRoutes } from "./rollback";
import { settingsRoutes } from "./settings";
import { userRoutes } from "./users";

export const moderationRoutes = createRouter();

for (const router of [
  reviewRoutes,
  reportRoutes,
  userRoutes,
  rollbackRoutes,
  settingsRoutes,
  auditRoutes,
  overviewRoutes,
]) {
  moderationRoutes.route("/", router);
}
