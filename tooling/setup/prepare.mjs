// Leaves a self-contained command behind, so that installing from a git address works.
import { ensureBuilt, ensureInstalled, INSTALLING } from "./setup.mjs";

if (!process.env[INSTALLING]) {
  // npm installs only the root's dependencies; pnpm has installed the whole workspace by now.
  if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) ensureInstalled();
  ensureBuilt();
}
