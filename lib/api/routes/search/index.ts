import { createRouter } from "../../router";
import { queryRoutes } from "./queries";
import { savedSearchRoutes } from "./saved-searches";
import { tuningRoutes } from "./tuning";

export const searchRoutes = createRouter();

for (const router of [queryRoutes, savedSearchRoutes, tuningRoutes]) {
  searchRoutes.route("/", router);
}
