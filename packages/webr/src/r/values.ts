/** Tcl's values, variables and arrays. */
export const values = String.raw`
is.tclObj <- function(x) inherits(x, "tclObj")

refuse <- function(x) {
  kind <- switch(typeof(x), closure = , builtin = , special = "function", typeof(x))
  stop(sprintf("cannot handle object of mode '%s'", kind), call. = FALSE)
}

as.tclObj <- function(x, drop = FALSE) {
  if (is.tclObj(x)) return(x)
  object <- .Call(C_object, x, drop)
  if (is.null(object)) refuse(x) else object
}

as.character.tclObj <- function(x, ...) .Call(C_strings, x)
as.integer.tclObj <- function(x, ...) .Call(C_integers, x)
as.double.tclObj <- function(x, ...) .Call(C_doubles, x)
as.logical.tclObj <- function(x, ...) as.logical(.Call(C_integers, x))
as.raw.tclObj <- function(x, ...) .Call(C_bytes, x)

print.tclObj <- function(x, ...) {
  cat("<Tcl> ", .Call(C_text, x), " \n", sep = "")
  invisible(x)
}

# A variable's name is that of the only binding in its environment.
name_of <- function(variable) names(.subset2(variable, "env"))

# Not a closure of new_variable, whose frame would keep its arguments alive.
forget_variable <- function(env) tcl("unset", "-nocomplain", names(env))

new_variable <- function(classes) {
  root <- .TkRoot$env
  root$TclVarCount <- root$TclVarCount + 1
  env <- new.env(size = 1L, parent = emptyenv())
  env[[sprintf("::RTcl%.0f", root$TclVarCount)]] <- NULL
  reg.finalizer(env, forget_variable)
  variable <- list(env = env)
  class(variable) <- classes
  variable
}

tclVar <- function(init = "") {
  variable <- new_variable("tclVar")
  tcl("set", name_of(variable), init)
  variable
}

tclvar <- structure(list(), class = "tclvar")
as.character.tclVar <- function(x, ...) name_of(x)

tclObj <- function(x) UseMethod("tclObj")
tclObj.tclVar <- function(x) {
  object <- .Call(C_variable, name_of(x))
  if (is.null(object)) stop("no such variable")
  object
}

"tclObj<-" <- function(x, value) UseMethod("tclObj<-")
"tclObj<-.tclVar" <- function(x, value) {
  tcl("set", name_of(x), as.tclObj(value))
  x
}

tclvalue <- function(x) UseMethod("tclvalue")
tclvalue.tclObj <- function(x) .Call(C_text, x)
tclvalue.tclVar <- function(x) .Call(C_text, tclObj.tclVar(x))
tclvalue.default <- function(x) .Call(C_text, tcl("set", as.character(x)))

"tclvalue<-" <- function(x, value) UseMethod("tclvalue<-")
"tclvalue<-.tclVar" <- function(x, value) {
  tcl("set", name_of(x), value)
  x
}
"tclvalue<-.default" <- function(x, value) {
  tcl("set", as.character(x), value)
  x
}

tclArray <- function() {
  array <- new_variable(c("tclVar", "tclArray"))
  tcl("array", "set", name_of(array), "")
  array
}

element_of <- function(array, ...) paste0(name_of(array), "(", paste(..., sep = ",")[1L], ")")

store <- function(element, value) {
  if (is.null(value)) tcl("unset", "-nocomplain", element)
  else tcl("set", element, as.tclObj(value))
}

"[[.tclArray" <- function(x, ...) .Call(C_variable, element_of(x, ...))
"$.tclArray" <- function(x, i) .Call(C_variable, element_of(x, i))
"[[<-.tclArray" <- function(x, ..., value) {
  store(element_of(x, ...), value)
  x
}
"$<-.tclArray" <- function(x, i, value) {
  store(element_of(x, i), value)
  x
}
names.tclArray <- function(x) as.character(tcl("array", "names", name_of(x)))
length.tclArray <- function(x) as.integer(tcl("array", "size", name_of(x)))
"names<-.tclArray" <- function(x, value) stop("cannot change names on Tcl array")
"length<-.tclArray" <- function(x, value) stop("cannot set length of Tcl array")
`;
