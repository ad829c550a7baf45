import { closeSync, constants, openSync } from "node:fs";
import { optional } from "../host/posix-error.ts";
import { hasProcessFiles } from "./descriptors.ts";
import { NodeFileSystem } from "./file-system.ts";
import { nativeName } from "./native-text.ts";

/**
 * Files whose current directory is held open, so that it stays current when it is renamed or
 * removed. That takes a descriptor for good, which only a whole program can spare.
 */
export class ShellFiles extends NodeFileSystem {
  private held: number | undefined;
  private anchor: string | undefined = hasProcessFiles() ? `/proc/${process.pid}/cwd` : undefined;

  override cwd(): string {
    return this.anchor ? this.realpath(this.anchor) : super.cwd();
  }

  override chdir(path: string): void {
    super.chdir(path);
    if (this.held !== undefined) closeSync(this.held);
    const open = () => openSync(nativeName(super.cwd()), constants.O_RDONLY);
    this.held = hasProcessFiles() ? optional(open) : undefined;
    this.anchor = this.held === undefined ? undefined : `/proc/${process.pid}/fd/${this.held}`;
  }

  override base(): string {
    return this.anchor ?? super.cwd();
  }
}
