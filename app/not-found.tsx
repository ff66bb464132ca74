import type { ReactNode } from "react";
import { MissingPage } from "@/components/article/missing-page";

export default function NotFound(): ReactNode {
  return <MissingPage />;
}
