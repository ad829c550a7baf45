# Prints a line for each kind of call: its name, a tab, and its microseconds of processor time in the fastest of three rounds.
library(tcltk)
top <- tktoplevel()
label <- tklabel(top)
canvas <- tkcanvas(top)
item <- tkcreate(canvas, "line", 0, 0, 1, 1)
variable <- tclVar(0)
count <- 0
button <- tkbutton(top, command = function() count <<- count + 1)
invisible(tkbind(top, "<<Ping>>", function(x, y) count <<- count + as.numeric(x)))
invisible(tcl("update"))

calls <- list(
  ".Tcl" = function(i) .Tcl("set x 1"),
  "tcl" = function(i) tcl("set", "x", i),
  "tkconfigure" = function(i) tkconfigure(label, text = i, width = 10),
  "tkcoords" = function(i) as.numeric(tkcoords(canvas, item)),
  "tclvalue" = function(i) tclvalue(variable) <- nchar(tclvalue(variable)),
  "callback" = function(i) tkinvoke(button),
  "binding" = function(i) tkevent.generate(top, "<<Ping>>", x = 1, y = 2)
)

repeat_call <- function(call, times) for (i in seq_len(times)) call(i)

# webR's own clock knows only the elapsed time. Node's counts all its threads.
cpu_seconds <- function() {
  if (!nzchar(Sys.getenv("WEBR"))) return(sum(proc.time()[1:2]))
  webr::eval_js("Object.values(process.cpuUsage()).reduce((sum, time) => sum + time) / 1e6")
}
time_call <- function(call) {
  start <- cpu_seconds()
  repeat_call(call, 10000)
  cpu_seconds() - start
}

# Both Rs compile what is hot.
for (call in calls) repeat_call(call, 10000)
for (name in names(calls)) {
  seconds <- replicate(3, time_call(calls[[name]]))
  cat(name, "\t", min(seconds) * 100, "\n", sep = "")
}
stopifnot(count == 80000)
