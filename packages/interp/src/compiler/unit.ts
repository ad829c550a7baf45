/** A piece of Tcl code compiled to JavaScript. */
export class Unit {}
