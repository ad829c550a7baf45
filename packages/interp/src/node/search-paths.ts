/** Where systems and package managers put Tcl packages. Tcl's and Tk's own scripts are left out. */
export const PACKAGE_PATHS: readonly string[] = [
  "/usr/local/lib/tcltk",
  "/usr/local/share/tcltk",
  "/usr/share/tcltk",
  "/usr/lib/tcltk",
  "/usr/share/tcl8.6",
  "/usr/local/lib",
  "/usr/lib",
];

/** Where they put `.tm` modules, including those that come with an installed Tcl. */
export const MODULE_PATHS: readonly string[] = [
  "/usr/share/tcltk/tcl8.6/tcl8",
  ...["/usr/share/tcltk", "/usr/share", "/usr/local/lib", "/usr/lib"].flatMap((root) =>
    ["site-tcl", "8.4", "8.5", "8.6"].map((folder) => `${root}/tcl8/${folder}`),
  ),
];
