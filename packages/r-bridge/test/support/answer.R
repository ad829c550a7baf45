# Evaluates each line of standard input, and prints its result as one line of JSON.
library(tcltk)
local({
  quoted <- function(text) {
    paste0('"', paste(sprintf("\\u%04x", utf8ToInt(enc2utf8(text))), collapse = ""), '"')
  }
  element <- function(x) {
    if (is.na(x)) "null"
    else if (is.character(x)) quoted(x)
    else if (is.logical(x)) tolower(x)
    else sub("Inf", "1e999", sprintf("%.17g", as.double(x)))
  }
  json <- function(x) {
    if (is.null(x)) "null"
    else if (is.tclObj(x)) paste0('{"tcl":', quoted(tclvalue(x)), "}")
    else paste0("[", paste(vapply(x, element, ""), collapse = ","), "]")
  }
  failure <- function(error) paste0('{"error":', quoted(conditionMessage(error)), "}")
  for (line in readLines(file("stdin"), encoding = "UTF-8")) {
    cat(tryCatch(json(eval(str2lang(line), globalenv())), error = failure), "\n")
  }
})
