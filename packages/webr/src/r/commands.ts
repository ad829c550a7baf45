/** Running commands, and R code as their callbacks. */
export const commands = String.raw`
tcl <- function(...) .Call(C_invoke, list(...))
.Tcl <- function(...) .Call(C_evaluate, ..1)
.Tcl.objv <- function(objv) .Call(C_invoke, objv)
.Tcl.args.objv <- function(...) .Call(C_words, list(...))

is_code <- function(x) is.function(x) || is.call(x) || is.expression(x)

# The script for a function or a call. It works for as long as the environment "keeper" lasts.
bind_code <- function(code, keeper, env = globalenv()) {
  if (is.function(code)) {
    held <- .Call(C_hold, code)
    fields <- names(formals(code))
    fields <- fields[cumsum(fields == "...") == 0L]
    script <- paste(c("R_call", held$address, sprintf("%%%s", fields)), collapse = " ")
  } else if (is.call(code) && is.environment(env)) {
    held <- list(.Call(C_hold, code), .Call(C_hold, env))
    script <- paste("R_call_lang", held[[1L]]$address, held[[2L]]$address)
  } else {
    stop("argument is not of correct type", call. = FALSE)
  }
  keeper[[script]] <- held
  script
}

script_of <- function(code, keeper) {
  if (is.expression(code)) {
    return(paste(vapply(code, script_of, "", keeper), collapse = ";"))
  }
  if (identical(code, quote(break))) return("break")
  if (is.name(code) || (is.call(code) && identical(code[[1L]], as.name("function")))) {
    code <- eval(code, globalenv())
  }
  bind_code(code, keeper)
}

# No window tells when these are done with.
lasting <- new.env(parent = emptyenv())
.Tcl.callback <- function(...) {
  args <- list(...)
  if (length(args) == 0L) stop("argument is not of correct type")
  bind_code(args[[1L]], lasting, if (length(args) > 1L) args[[2L]] else globalenv())
}

# The worker calls this for an argument that is no vector, tclObj or window.
special_word <- function(args, index, owner) {
  x <- args[[index]]
  if (inherits(x, "tclVar")) name_of(x)
  else if (is_code(x)) script_of(x, (if (is.null(owner)) .TkRoot else owner)$env)
  else refuse(x)
}

# It runs callbacks through this, which does what try does. In webR, try alone takes several times as long as
# a whole callback in native R, and withCallingHandlers about as long. Forcing "leave" returns from this call.
attempt <- function(code, leave = return(NULL)) {
  failure <- NULL
  on.exit(if (!is.null(failure)) try(stop(failure)))
  handler <- function(error) {
    failure <<- error
    leave
  }
  .Internal(.addCondHands("error", list(handler), emptyenv(), NULL, TRUE))
  code
}

# And this for R_eval. It gives the value in a list, or NULL if the lines do not parse.
evaluate_lines <- function(lines) {
  code <- tryCatch(parse(text = lines, keep.source = FALSE), error = function(error) NULL)
  if (!is.null(code)) list(eval(code, globalenv()))
}

.Tcl.args <- function(...) {
  args <- list(...)
  owner <- .TkRoot
  texts <- character(length(args))
  for (index in seq_along(args)) {
    x <- args[[index]]
    if (is.tkwin(x)) owner <- x
    texts[index] <-
      if (is.null(x)) ""
      else if (is.tkwin(x)) x$ID
      else if (inherits(x, "tclVar")) name_of(x)
      else if (is_code(x)) paste("{", script_of(x, owner$env), "}")
      else paste0('"', gsub('([\\\\"$[])', "\\\\\\1", as.character(x)), '"', collapse = " ")
  }
  tags <- if (is.null(names(args))) character(length(args)) else names(args)
  paste(ifelse(nzchar(tags), paste0("-", tags), ""), texts, collapse = " ")
}

tclServiceMode <- function(on = NULL) .Call(C_service, as.logical(on))
tclVersion <- function() tclvalue(tcl("info", "patchlevel"))

addTclPath <- function(path = ".") {
  before <- as.character(tcl("set", "::auto_path"))
  if (!path %in% before) tcl("lappend", "::auto_path", path)
  invisible(before)
}

tclRequire <- function(package, warn = TRUE) {
  force(package)
  version <- tryCatch(tcl("package", "require", package), error = function(error) FALSE)
  if (isFALSE(version) && warn) warning(sprintf("Tcl package '%s' not found", package))
  version
}
`;
