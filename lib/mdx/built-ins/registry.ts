import type { Renderer } from "../html/context";
import type { ComponentName } from "../vocabulary";
import { renderBaseline } from "./baseline";
import { renderCallout } from "./callout";
import { renderCompare } from "./compare";
import { renderDetails } from "./details";
import { renderInlineContents } from "./inline-contents";
import { renderSandbox } from "./sandbox";
import { renderSteps } from "./steps";
import { renderLoneTab, renderTabs } from "./tabs";

export const COMPONENTS: Record<ComponentName, Renderer> = {
  Baseline: renderBaseline,
  Callout: renderCallout,
  Compare: renderCompare,
  Details: renderDetails,
  Sandbox: renderSandbox,
  Steps: renderSteps,
  TabItem: renderLoneTab,
  Tabs: renderTabs,
  Admonition: renderCallout,
  Aside: renderCallout,
  TOCInline: renderInlineContents,
};
