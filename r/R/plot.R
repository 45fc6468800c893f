# Quick looks at a table in base graphics. The report holds the full charts.

# For each step: the table, the column along the x axis, a column for each panel, and the columns that name a line.
views <- list(
  cec = list(table = "cannibalism", along = "year", panels = c("recruits", "eaten", "catch")),
  assess = list(table = "summary", along = "year", panels = c("ssb", "fbar", "recruits", "catch")),
  "reference-points" = list(
    table = "yield", along = "fbar", panels = c("landings", "ssb", "p_below_blim"), by = "cannibalism"
  ),
  forecast = list(table = "options", along = "catch", panels = c("next_ssb", "fbar"), type = "p"),
  optimise = list(table = "path", along = "year", panels = c("fbar", "ssb", "catch", "rent")),
  evaluate = list(table = "trajectories", along = "year", panels = c("ssb_median", "catch_median", "risk"), by = "rule"),
  fit = list(table = "hindcast", along = "year", panels = c("mature", "hindcast_mature", "immature", "hindcast_immature")),
  harvest = list(table = "path", along = "year", panels = c("f", "alpha", "mature", "catch")),
  rebuild = list(table = "projection", along = "year", panels = c("median", "p_recovered"), by = "slope")
)

plot.skrei_result <- function(x, table = NULL, along = NULL, panels = NULL, by = NULL, ...) {
  view <- views[[attr(x, "step")]]
  if (!is.null(table) && !identical(table, view$table)) {
    view <- list(table = table)
  }
  if (is.null(view) || is.null(x[[view$table]])) {
    refuse("Choose a table to plot with `table`. This result has: ", paste(names(x), collapse = ", "), ".")
  }
  data <- x[[view$table]]
  numeric <- names(Filter(function(column) is.numeric(column) && any(is.finite(column)), data))
  along <- c(along, view$along, intersect("year", numeric), numeric)[1]
  by <- c(by, view$by)[1]
  if (is.null(panels)) {
    panels <- if (is.null(view$panels)) utils::head(setdiff(numeric, c(along, by)), 6) else intersect(view$panels, numeric)
  }
  if (length(panels) == 0 || !all(c(along, panels) %in% numeric) || !all(by %in% names(data))) {
    refuse("The table ", view$table, " has these columns of numbers to plot: ", paste(numeric, collapse = ", "), ".")
  }
  before <- graphics::par(mfrow = grDevices::n2mfrow(length(panels)), mar = c(4, 4, 1, 1))
  on.exit(graphics::par(before))
  lines <- if (is.null(by)) list(data) else split(data, factor(data[[by]], unique(data[[by]])))
  for (panel in panels) {
    draw_panel(lines, along, panel, c(view$type, "l")[1], ...)
    if (length(lines) > 1 && panel == panels[1]) {
      graphics::legend("bottomright", names(lines), col = colours_of(lines), lwd = 2, title = by, bty = "n", cex = 0.8)
    }
  }
  invisible(x)
}

colours_of <- function(lines) grDevices::hcl.colors(max(2, length(lines)), "Dark 3")[seq_along(lines)]

# A single line gets its interval as a band, where the table has one.
draw_panel <- function(lines, along, panel, type, ...) {
  all <- do.call(rbind, lines)
  ends <- paste0(sub("_?median$", "", panel), if (panel != "median") "_", c("low", "high"))
  band <- if (length(lines) == 1 && all(ends %in% names(all))) all[is.finite(all[[ends[1]]] + all[[ends[2]]]), c(along, ends)]
  graphics::plot(
    range(all[[along]], finite = TRUE), range(0, all[[panel]], unlist(band[-1]), finite = TRUE),
    type = "n", xlab = along, ylab = panel, ...
  )
  if (!is.null(band)) {
    graphics::polygon(c(band[[1]], rev(band[[1]])), c(band[[2]], rev(band[[3]])), col = "grey88", border = NA)
  }
  for (i in seq_along(lines)) {
    colour <- if (length(lines) == 1) "black" else colours_of(lines)[i]
    graphics::lines(lines[[i]][[along]], lines[[i]][[panel]], type = type, col = colour, lwd = 2, pch = 19)
  }
}

plot.skrei_run <- function(x, ...) {
  for (step in intersect(names(x), names(views))) {
    if (!is.null(x[[step]][[views[[step]]$table]])) {
      plot(x[[step]], ...)
    }
  }
  invisible(x)
}
