/** The file that `info script` names. Whoever sources a file sets it meanwhile. */
export class CurrentScript {
  path = "";
}
