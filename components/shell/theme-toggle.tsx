"use client";

import { SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { toggleTheme } from "./theme";

export function ThemeToggle(): ReactNode {
  return (
    <Button
      variant="quiet"
      isIcon
      aria-label="Switch between light and dark"
      onClick={toggleTheme}
    >
      <SunMoon aria-hidden />
    </Button>
  );
}
