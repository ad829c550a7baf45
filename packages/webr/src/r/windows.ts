/** R's tree of windows, whose environments keep callbacks alive. */
export const windows = `
is.tkwin <- function(x) inherits(x, "tkwin")
.Tk.ID <- function(win) win$ID

.Tk.newwin <- function(ID) {
  env <- new.env(parent = emptyenv())
  env$num.subwin <- 0
  win <- list(ID = ID, env = env)
  class(win) <- "tkwin"
  win
}

.Tk.subwin <- function(parent) {
  siblings <- parent$env
  siblings$num.subwin <- siblings$num.subwin + 1
  win <- .Tk.newwin(sprintf("%s.%.0f", parent$ID, siblings$num.subwin))
  assign("parent", parent, envir = win$env)
  assign(win$ID, win, envir = siblings)
  win
}

.TkRoot <- .Tk.newwin("")
assign("TclVarCount", 0, envir = .TkRoot$env)
.TkUp <- TRUE

forget_window <- function(win) {
  siblings <- get("parent", envir = win$env)$env
  if (!is.null(siblings[[win$ID]])) rm(list = win$ID, envir = siblings)
  invisible()
}

tkwidget <- function(parent, type, ...) {
  win <- .Tk.subwin(parent)
  tcl(type, win, ...)
  win
}

tktoplevel <- function(parent = .TkRoot, ...) {
  win <- tkwidget(parent, "toplevel", ...)
  # A toplevel's bindings hear of the windows inside it too.
  tcl("bind", win, "<Destroy>", function(W) if (W == win$ID) forget_window(win))
  win
}

tkdestroy <- function(win) {
  tcl("destroy", win)
  forget_window(win)
}

tktitle <- function(x) tcl("wm", "title", x)
"tktitle<-" <- function(x, value) {
  tcl("wm", "title", x, value)
  x
}
`;
