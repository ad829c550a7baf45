// Builds and tests replace this module with one that holds worker/main.ts, bundled: see
// tooling/build/webr-worker.mjs. As text, it needs no address and no help from the user's bundler.
export const workerScript: string = 'throw new Error("@tclts/webr has not been built")';
