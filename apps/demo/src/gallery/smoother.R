# R's own tcltk package, running in the browser.
# In the console, try: summary(fit)
library(tcltk)

top <- tktoplevel()
tktitle(top) <- "Stopping distances"
canvas <- tkcanvas(top, width = 340, height = 190, background = "white")
span <- tclVar(0.75)
caption <- tclVar()

to_x <- function(speed) 10 + speed * 12.5
to_y <- function(distance) 180 - distance * 1.4

for (row in seq_len(nrow(cars))) {
  x <- to_x(cars$speed[row])
  y <- to_y(cars$dist[row])
  tkcreate(canvas, "oval", x - 3, y - 3, x + 3, y + 3, fill = "steelblue", outline = "")
}
curve <- tkcreate(canvas, "line", 0, 0, 0, 0, fill = "tomato", width = 3)

refit <- function(...) {
  fit <<- loess(dist ~ speed, cars, span = as.numeric(tclvalue(span)))
  speeds <- seq(4, 25, by = 0.25)
  points <- rbind(to_x(speeds), to_y(predict(fit, data.frame(speed = speeds))))
  tkcoords(canvas, curve, c(points))
  tclvalue(caption) <- sprintf("Span %.2f, residual error %.1f ft", fit$pars$span, fit$s)
}

slider <- ttkscale(top, from = 0.3, to = 1.5, variable = span, command = refit)
report <- ttkbutton(top, text = "Print the fit", command = function() print(fit))
tkgrid(canvas, columnspan = 2)
tkgrid(ttklabel(top, textvariable = caption), columnspan = 2, pady = 4)
tkgrid(slider, report, sticky = "ew", padx = 8, pady = 6)
tkgrid.columnconfigure(top, 0, weight = 1)
refit()
