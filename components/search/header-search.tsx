import type { ReactNode } from "react";
import { SearchBox } from "./box/search-box";

export function HeaderSearch(): ReactNode {
  return <SearchBox place="header" />;
}
