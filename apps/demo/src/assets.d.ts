/// <reference types="vite/client" />

declare module "virtual:vocabulary" {
  const commands: import("./completion/vocabulary.ts").Entries;
  export default commands;
}
