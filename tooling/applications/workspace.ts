// A scratch folder that is an application's home and its working directory.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export class Workspace {
  readonly home = mkdtempSync(join(tmpdir(), "tclts-application-"));
  readonly folder = join(this.home, "project");
  /** Only what a program needs, so that the user's own settings have no say. */
  readonly env: NodeJS.ProcessEnv = { PATH: process.env.PATH, HOME: this.home, LANG: "C.UTF-8" };

  constructor() {
    mkdirSync(this.folder);
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }

  read(name: string): string | undefined {
    const path = join(this.folder, name);
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
  }

  git(...words: string[]): string {
    return execFileSync("git", words, { cwd: this.folder, env: this.env, encoding: "utf8" }).trim();
  }

  /** Makes the folder a repository, in which commit N adds the line "line N" to notes.txt. */
  createRepository(commits: number): void {
    this.git("init", "--quiet", "--initial-branch=main");
    this.git("config", "user.name", "Test");
    this.git("config", "user.email", "test@example.org");
    let [stream, notes] = ["", ""];
    const data = (text: string): string => `data ${text.length}\n${text}\n`;
    for (let number = 1; number <= commits; number++) {
      notes += `line ${number}\n`;
      stream += `commit refs/heads/main\ncommitter Test <test@example.org> ${1.7e9 + number * 3600} +0000\n`;
      stream += `${data(`Add note ${number}\n`)}M 644 inline notes.txt\n${data(notes)}`;
    }
    execFileSync("git", ["fast-import", "--quiet"], {
      cwd: this.folder,
      env: this.env,
      input: stream,
    });
    this.git("reset", "--quiet", "--hard");
  }

  remove(): void {
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
