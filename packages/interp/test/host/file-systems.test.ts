import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FileSystem, MemoryFileSystem } from "@tclts/interp";
import { NodeFileSystem } from "@tclts/interp/node";
import { describe, expect, it, onTestFinished } from "vitest";

function realFiles(): FileSystem {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tclts-files-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = new NodeFileSystem();
  files.chdir(folder);
  return files;
}

function failure(action: () => unknown): string | undefined {
  try {
    action();
  } catch (error) {
    return (error as { code: string }).code;
  }
  return undefined;
}

const CREATE = { read: true, write: true, create: true };

describe.each([
  ["in memory", (): FileSystem => new MemoryFileSystem()],
  ["on disk", realFiles],
])("files %s", (_, make) => {
  it("fill a gap with zeros, also after truncation", () => {
    const file = make().open("f", CREATE);
    file.write(Uint8Array.of(1, 2, 3));
    file.truncate(1);
    file.write(Uint8Array.of(9), 3);
    const buffer = new Uint8Array(8);
    expect([...buffer.subarray(0, file.read(buffer, 0))]).toEqual([1, 0, 0, 9]);
    file.close();
  });

  it("stay readable while open after they are removed", () => {
    const files = make();
    const file = files.open("f", CREATE);
    file.write(Uint8Array.of(7));
    files.unlink("f");
    expect(file.read(new Uint8Array(4), 0)).toBe(1);
    file.close();
  });

  it("fail with POSIX codes", () => {
    const files = make();
    files.mkdir("d");
    files.open("d/f", CREATE).close();
    files.symlink("loop", "loop");
    expect({
      missing: failure(() => files.stat("nope")),
      throughFile: failure(() => files.stat("d/f/x")),
      full: failure(() => files.rmdir("d")),
      taken: failure(() => files.open("d/f", { ...CREATE, exclusive: true })),
      directory: failure(() => files.open("d", { write: true })),
      intoItself: failure(() => files.rename("d", "d/e")),
      loop: failure(() => files.stat("loop")),
      long: failure(() => files.mkdir("x".repeat(300))),
    }).toEqual({
      missing: "ENOENT",
      throughFile: "ENOTDIR",
      full: "ENOTEMPTY",
      taken: "EEXIST",
      directory: "EISDIR",
      intoItself: "EINVAL",
      loop: "ELOOP",
      long: "ENAMETOOLONG",
    });
  });
});

describe("MemoryFileSystem", () => {
  it("makes the folders that lead to a file", () => {
    const files = new MemoryFileSystem({ "/a/b/c.txt": "é" });
    expect(files.readText("/a/b/../b/c.txt")).toBe("é");
    expect(files.stat("/a/b/c.txt").size).toBe(2);
  });

  it("refuses to outgrow its capacity, and reuses what is freed", () => {
    const files = new MemoryFileSystem({ "/a": new Uint8Array(6000) }, { capacity: 10000 });
    expect(failure(() => files.writeFile("/b", new Uint8Array(6000)))).toBe("ENOSPC");
    files.unlink("/a");
    files.writeFile("/b", new Uint8Array(6000));
    expect(files.stat("/b").size).toBe(6000);
  });

  it("counts empty files against its capacity", () => {
    const files = new MemoryFileSystem({}, { capacity: 10000 });
    const fill = () => {
      for (let index = 0; index < 1000; index++) files.writeFile(`/${index}`, "");
    };
    expect(failure(fill)).toBe("ENOSPC");
  });
});

it("changing a NodeFileSystem's directory leaves the process's alone", () => {
  const before = process.cwd();
  expect(realFiles().cwd()).not.toBe(before);
  expect(process.cwd()).toBe(before);
});
