/** The ready-made windows. They look like those of r-bridge. */
export const dialogs = String.raw`
tk_messageBox <- function(type = c("ok", "okcancel", "yesno", "yesnocancel", "retrycancel", "abortretryignore"),
                          message, caption = "", default = "", ...) {
  options <- list(type = match.arg(type), message = message, title = caption, ...)
  if (nzchar(default)) options$default <- default
  tclvalue(.Tcl.objv(c(list("tk_messageBox"), options)))
}

tk_choose.dir <- function(default = "", caption = "Select directory") {
  chosen <- tclvalue(tkchooseDirectory(initialdir = default, title = caption))
  if (nzchar(chosen)) chosen else NA_character_
}

# As in R on Unix, the index has no effect.
tk_choose.files <- function(default = "", caption = "Select files", multi = TRUE, filters = NULL, index = 1) {
  options <- list(title = caption, multiple = multi)
  if (nzchar(default)) options <- c(options, initialdir = dirname(default), initialfile = basename(default))
  if (!is.null(filters)) {
    if (!is.character(filters) || !is.matrix(filters) || ncol(filters) != 2L) {
      stop("'filters' must be a 2-column character matrix")
    }
    rows <- vapply(seq_len(nrow(filters)), function(row) tclvalue(as.tclObj(filters[row, ])), "")
    options$filetypes <- as.tclObj(rows)
  }
  chosen <- .Tcl.objv(c(list("tk_getOpenFile"), options))
  if (multi || !nzchar(tclvalue(chosen))) as.character(chosen) else tclvalue(chosen)
}

is_open <- function(win) as.logical(tkwinfo("exists", win))

pack_scrolled <- function(parent, widget) {
  bar <- ttkscrollbar(parent, command = c(widget$ID, "yview"))
  tkconfigure(widget, yscrollcommand = c(bar$ID, "set"))
  tkpack(bar, side = "right", fill = "y")
  tkpack(widget, fill = "both", expand = TRUE)
}

tk_select.list <- function(choices, preselect = NULL, multiple = FALSE, title = NULL) {
  if (is.null(title)) title <- if (multiple) "Select one or more" else "Select one"
  items <- tclVar(as.tclObj(as.character(choices)))
  top <- tktoplevel()
  on.exit(tkdestroy(top))
  picked <- integer()
  cancel <- function() tkdestroy(top)
  accept <- function() {
    picked <<- as.integer(tkcurselection(box)) + 1L
    tkdestroy(top)
  }

  tktitle(top) <- title
  tkpack(ttklabel(top, text = title), padx = 8, pady = 4)
  buttons <- ttkframe(top)
  tkpack(buttons, side = "bottom", pady = 6)
  tkgrid(ttkbutton(buttons, text = "OK", default = "active", command = accept),
         ttkbutton(buttons, text = "Cancel", command = cancel), padx = 4)
  box <- tklistbox(top, listvariable = items, selectmode = if (multiple) "multiple" else "browse",
                   exportselection = FALSE, width = 0, height = min(length(choices), 20))
  pack_scrolled(top, box)

  wanted <- which(choices %in% preselect) - 1L
  for (index in if (multiple) wanted else utils::head(wanted, 1L)) tkselection.set(box, index)
  tkactivate(box, c(wanted, 0L)[1L])
  tksee(box, "active")

  tkbind(top, "<Return>", accept)
  tkbind(top, "<Escape>", cancel)
  if (!multiple) tkbind(box, "<Double-Button-1>", accept)
  # Events are served as R runs, so the user may have been quicker.
  if (is_open(top)) {
    tkgrab.set(top)
    tkfocus("-force", box)
    tkwait.window(top)
  }
  if (length(picked) > 0L) choices[picked] else if (multiple) character() else ""
}

tkpager <- function(file, header, title, delete.file) {
  header <- rep_len(header, length(file))
  for (index in seq_along(file)) {
    lines <- readLines(file[[index]], warn = FALSE)
    top <- tktoplevel()
    tktitle(top) <- trimws(paste(title, header[[index]]))
    text <- tktext(top, font = "TkFixedFont")
    # Help pages underline by overstriking.
    tkinsert(text, "end", paste(gsub("_\b", "", lines, fixed = TRUE), collapse = "\n"))
    tkconfigure(text, state = "disabled")
    pack_scrolled(top, text)
    tkfocus(text)
    if (delete.file) unlink(file[[index]])
  }
}

tkProgressBar <- function(title = "R progress bar", label = "", min = 0, max = 1, initial = 0, width = 300) {
  top <- tktoplevel()
  caption <- ttklabel(top)
  bar <- ttkprogressbar(top, length = width, maximum = max - min)
  tkpack(caption, bar, padx = 16, pady = 8)
  current <- initial
  # The work goes on when its user has closed the window.
  show <- function(change) {
    if (!is_open(top)) return(invisible())
    force(change)
    tcl("update", "idletasks")
  }
  # Packages use these fields by name.
  pb <- list(
    getVal = function() current,
    up = function(value) {
      if (isTRUE(value >= min && value <= max)) {
        current <<- value
        show(tkconfigure(bar, value = value - min))
      }
    },
    title = function(title) show(tcl("wm", "title", top, title)),
    label = function(label) show(tkconfigure(caption, text = label)),
    kill = function() tkdestroy(top)
  )
  pb$title(title)
  pb$label(label)
  pb$up(initial)
  structure(pb, class = "tkProgressBar")
}

getTkProgressBar <- function(pb) {
  if (!inherits(pb, "tkProgressBar")) stop("'pb' is not from class ", dQuote("tkProgressBar"))
  pb$getVal()
}

setTkProgressBar <- function(pb, value, title = NULL, label = NULL) {
  previous <- getTkProgressBar(pb)
  pb$up(value)
  if (!is.null(title)) pb$title(title)
  if (!is.null(label)) pb$label(label)
  invisible(previous)
}

close.tkProgressBar <- function(con, ...) con$kill()

tkStartGUI <- function() stop("R's console belongs to the page, and Tk cannot take it over")
`;
