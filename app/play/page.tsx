import type { Metadata } from "next";
import type { ReactElement } from "react";

import { Playground } from "@/components/example/playground/playground";

export const metadata: Metadata = {
  title: "Playground",
  description: "Write tests, run them in your browser, and share them by link.",
};

export default function PlayPage(): ReactElement {
  return <Playground />;
}
