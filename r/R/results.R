# results.json as R objects: a step is a list of data frames, and a run is a list of steps.

read_results <- function(outcome, folder) {
  if (file.size(outcome$printed) == 0 || outcome$exit > 2) {
    return(NULL)
  }
  json <- jsonlite::read_json(outcome$printed, simplifyVector = TRUE)
  report <- normalizePath(file.path(folder, "report.html"), mustWork = FALSE)
  steps <- Map(function(section, step) {
    texts <- lapply(section[c("findings", "warnings", "refusals", "notes")], function(list) {
      in_r_terms(as.character(unlist(list)), outcome$work)
    })
    tables <- Map(as_data_frame, section$tables, file.path(folder, step, paste0(names(section$tables), ".csv")))
    do.call(structure, c(
      list(tables, class = "skrei_result", step = step, title = in_r_terms(section$title, outcome$work)),
      list(settings = section$settings, report = report), texts
    ))
  }, json$sections, names(json$sections))
  structure(steps, class = "skrei_run", report = report)
}

# A table without rows has its columns only in its CSV file.
as_data_frame <- function(rows, csv) {
  if (!is.data.frame(rows)) {
    rows <- if (file.exists(csv)) utils::read.csv(csv, check.names = FALSE) else data.frame()
  }
  rows[] <- Map(as_column, rows, names(rows))
  rows
}

# JSON has no infinity, so Skrei writes "inf". Whole numbers become doubles, whose products do not overflow.
as_column <- function(cells, name) {
  if (is.character(cells) && any(cells %in% c("inf", "-inf"))) {
    numbers <- suppressWarnings(as.numeric(cells))
    return(if (identical(is.na(numbers), is.na(cells))) numbers else cells)
  }
  whole <- is.integer(cells) && !tolower(name) %in% c("year", "age")
  if (whole || (is.logical(cells) && all(is.na(cells)))) as.double(cells) else cells
}

print.skrei_result <- function(x, ...) {
  cat(attr(x, "title"), "\n\n", sep = "")
  paragraphs <- c(
    sprintf("No answer: %s", attr(x, "refusals")),
    attr(x, "findings"),
    sprintf("Warning: %s", attr(x, "warnings")),
    paste("Tables:", paste(grep("/", names(x), value = TRUE, invert = TRUE), collapse = ", "))
  )
  writeLines(strwrap(paragraphs, exdent = 2))
  invisible(x)
}

print.skrei_run <- function(x, ...) {
  for (step in names(x)) {
    cat(if (step != names(x)[1]) "\n", "$`", step, "`: ", sep = "")
    print(x[[step]])
  }
  invisible(x)
}

skrei_report <- function(x, open = interactive()) {
  report <- attr(x, "report")
  if (is.null(report) || !file.exists(report)) {
    refuse("There is no report for this result. Run the step again, and keep its files with `out`.")
  }
  if (open) {
    utils::browseURL(report)
  }
  invisible(report)
}
