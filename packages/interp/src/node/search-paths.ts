/** Debian's names for the folders of each processor, by Node's. */
const MULTIARCH: Readonly<Record<string, string>> = {
  arm: "arm-linux-gnueabihf",
  arm64: "aarch64-linux-gnu",
  ia32: "i386-linux-gnu",
  loong64: "loongarch64-linux-gnu",
  ppc64: "powerpc64le-linux-gnu",
  x64: "x86_64-linux-gnu",
};

/**
 * Where systems and package managers put Tcl packages, in the order of Debian's tclsh. Of an
 * installed Tcl's own scripts only `opt` is used: the others are built in.
 */
export const PACKAGE_PATHS: readonly string[] = [
  "/usr/share/tcltk",
  "/usr/lib",
  "/usr/local/lib/tcltk",
  "/usr/local/share/tcltk",
  `/usr/lib/tcltk/${MULTIARCH[process.arch] ?? `${process.arch}-linux-gnu`}`,
  "/usr/lib/tcltk",
  "/usr/lib/tcltk/tcl8.6",
  "/usr/share/tcltk/tcl8.6/opt0.4",
  "/usr/share/tcl8.6",
  "/usr/local/lib",
];

/** Where they put `.tm` modules, including those that come with an installed Tcl. */
export const MODULE_PATHS: readonly string[] = [
  "/usr/share/tcltk/tcl8.6/tcl8",
  ...["/usr/share/tcltk", "/usr/share", "/usr/local/lib", "/usr/lib"].flatMap((root) =>
    ["site-tcl", "8.4", "8.5", "8.6"].map((folder) => `${root}/tcl8/${folder}`),
  ),
];
