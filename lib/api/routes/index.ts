import type { Router } from "../router";
import { articleRoutes } from "./articles";
import { communityRoutes } from "./community";
import { draftRoutes } from "./drafts";
import { editRoutes } from "./edits";
import { healthRoutes } from "./health";
import { historyRoutes } from "./history";
import { moderationRoutes } from "./moderation";
import { previewRoutes } from "./preview";
import { revisionRoutes } from "./revisions";
import { searchRoutes } from "./search";
import { sessionRoutes } from "./session";
import { tokenRoutes } from "./tokens";
import { transferRoutes } from "./transfer";

export const ROUTERS: Router[] = [
  healthRoutes,
  sessionRoutes,
  tokenRoutes,
  articleRoutes,
  editRoutes,
  revisionRoutes,
  previewRoutes,
  searchRoutes,
  transferRoutes,
  draftRoutes,
  historyRoutes,
  moderationRoutes,
  communityRoutes,
];
