import { createInterp, type InterpOptions, MemoryFileSystem, memoryHost } from "@tclts/interp";
import { describe } from "vitest";
import { scriptTest, tcl } from "../support/scripts.ts";

const withFiles = (options: InterpOptions) =>
  createInterp({
    ...options,
    host: memoryHost({
      env: { HOME: "/work" },
      files: {
        "/work/notes.txt": "hello",
        "/work/café menu.txt": "",
        "/work/.hidden": "",
        "/work/src/a.tcl": "a",
        "/work/src/b.tcl": "b",
        "/work/src/deep/c.c": "c",
      },
    }),
  });

const check = (name: string, script: string, expected: Parameters<typeof scriptTest>[2]) =>
  scriptTest(name, `cd /work; ${script}`, expected, withFiles);

describe("file names", () => {
  check("splitting guards parts that look like a home", "file split //a//b/./~c", "/ a b . ./~c");
  check("joining restarts at an absolute part", "file join a /b c/ ./~d", "/b/c/~d");
  check(
    "a bare home is expanded to find its parts",
    "list [file tail ~] [file dirname ~]",
    "work /",
  );
  check(
    "a dot in a folder is no extension",
    "list [file extension a.b/c] [file rootname a.b.c]",
    "{} a.b",
  );
  check(
    "normalising follows every link but the last",
    "file link l src/deep; list [file normalize l] [file normalize l/c.c] [file normalize l/..]",
    "/work/l /work/src/deep/c.c /work/src",
  );
  check("an unknown user is an error", "file nativename ~nobody/x", {
    error: `user "nobody" doesn't exist`,
    errorCode: "TCL VALUE PATH NOUSER",
  });
  check("a question about an unknown user's file is answered no", "file exists ~nobody", "0");
});

describe("file status", () => {
  check(
    "stat fills an array",
    "file stat notes.txt s; list $s(size) $s(type) [format %o $s(mode)]",
    "5 file 100644",
  );
  check("times can be set", "file mtime notes.txt 1000; file mtime notes.txt", "1000");
  check("a missing file gives a POSIX error", "file size nope", {
    error: 'could not read "nope": no such file or directory',
    errorCode: "POSIX ENOENT {no such file or directory}",
  });
  check(
    "permissions may be written as ls or chmod has them",
    `lmap mode {rwxr-s--T u-x,go=w +x 0600} {
       file attributes notes.txt -permissions $mode; file attributes notes.txt -permissions
     }`,
    "03750 00622 00733 00600",
  );
  check(
    "permissions are enforced",
    "file attributes notes.txt -permissions a-w; open notes.txt w",
    {
      error: `couldn't open "notes.txt": permission denied`,
    },
  );
});

describe("making, moving and removing files", () => {
  check(
    "a folder is copied with all below it",
    "file copy src copy; glob copy/*/*",
    "copy/deep/c.c",
  );
  check(
    "several files move into a folder",
    "file rename src/a.tcl src/b.tcl /tmp; lsort [glob /tmp/*]",
    "/tmp/a.tcl /tmp/b.tcl",
  );
  check("nothing is overwritten without -force", "file copy notes.txt src/a.tcl", {
    error: 'error copying "notes.txt" to "src/a.tcl": file already exists',
  });
  check("-force overwrites", "file copy -force notes.txt src/a.tcl; file size src/a.tcl", "5");
  check(
    "a file copied onto itself survives",
    "file copy -force notes.txt ./notes.txt; file size notes.txt",
    "5",
  );
  check("a folder cannot move into itself", "file rename src src/deep", {
    error:
      'error renaming "src" to "src/deep/src": trying to rename a volume or move a directory into itself',
  });
  check("a full folder needs -force", "file delete src", {
    error: 'error deleting "src": directory not empty',
    errorCode: "POSIX EEXIST {file already exists}",
  });
  check(
    "deleting a link leaves its target",
    "file link l src; file delete -force l; file exists src/a.tcl",
    "1",
  );
  check("a file in the way of mkdir is named", "file mkdir notes.txt/a/b", {
    error: `can't create directory "notes.txt": file already exists`,
  });
  check(
    "a temporary file follows its template",
    tcl`close [file tempfile name log.txt]; regexp {^/tmp/log_\w{6}\.txt$} $name`,
    "1",
  );
  check(
    "a nameless temporary file leaves nothing behind",
    "close [file tempfile]; glob -nocomplain /tmp/*",
    "",
  );
  scriptTest(
    "a copy that does not fit keeps the file it would replace",
    "list [catch {file copy -force /big /small}] $errorCode [file size /small] [lsort [glob /* /.tcl*]]",
    "1 {POSIX ENOSPC {no space left on device}} 3 {/big /small /tmp}",
    (options) => {
      const files = new MemoryFileSystem(
        { "/big": "x".repeat(6000), "/small": "old" },
        { capacity: 10000 },
      );
      return createInterp({ ...options, host: memoryHost({ files }) });
    },
  );
});

describe("glob", () => {
  check("wildcards skip hidden names", "lsort [glob *]", "{café menu.txt} notes.txt src");
  check(
    "braces nest and keep their order",
    "glob {src/{b.tcl,deep/{x,c}.c}}",
    "src/b.tcl src/deep/c.c",
  );
  check("types select", "list [glob -types d *] [glob -types {hidden f} *]", "src .hidden");
  check("a final slash selects folders", "glob src/*/", "src/deep/");
  check("-tails is relative to -directory", "glob -directory src -tails -join * *", "deep/c.c");
  check("-path is taken literally", "file mkdir {x[1]y}; glob -path {x[1]} *", "{x[1]y}");
  check("a home is expanded", "glob ~/n*", "/work/notes.txt");
  check("no match is an error", "glob x y", {
    error: 'no files matched glob patterns "x y"',
    errorCode: "TCL OPERATION GLOB NOMATCH",
  });
});

describe("the current directory", () => {
  check("cd resolves links", "file link l src; cd l/deep; cd ..; pwd", "/work/src");
  check("cd refuses a file", "cd notes.txt", {
    error: `couldn't change working directory to "notes.txt": not a directory`,
  });
});
