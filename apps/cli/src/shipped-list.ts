// The build replaces this file with the list that build/shipped.mjs makes.
import type { ShippedPackage } from "./shipped.ts";

export const SHIPPED: readonly ShippedPackage[] = [];
