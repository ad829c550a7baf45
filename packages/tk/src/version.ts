/** The release of Tk whose behaviour this one follows. */
export const VERSION = "8.6";
export const PATCH_LEVEL = "8.6.13";
