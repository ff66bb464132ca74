import { createRouter } from "../../router";
import { accountRoutes } from "./account";
import { commentRoutes } from "./comments";
import { notificationRoutes } from "./notifications";
import { oidcRoutes } from "./oidc";
import { passwordRoutes } from "./passwords";
import { unsubscribeRoutes } from "./unsubscribe";
import { watchRoutes } from "./watches";

export const communityRoutes = createRouter();

for (const router of [
  accountRoutes,
  passwordRoutes,
  oidcRoutes,
  commentRoutes,
  watchRoutes,
  notificationRoutes,
  unsubscribeRoutes,
]) {
  communityRoutes.route("/", router);
}
