# R's arguments as a project file. A project here is a list: `top` holds what all steps share, `steps` their settings.

project_file <- "r-arguments.toml"

shared_keys <- c("title", "biomass-unit", "money-unit", "seed", "threads", "rules")

# The settings that name a file. A test compares the kinds of settings here with the command line's help.
file_keys <- c(
  "input", "series", "options-file", "surveys", "terminal-f", "maturity", "stomachs", "rations", "outside-prey",
  "other-food", "overlap", "schedule", "config", "weights", "parameters", "eaten", "merge", "price-data"
)

# The settings of the form NAME=VALUE. Any other may carry names by chance, as the result of quantile() does.
named_keys <- c("fix", "params", "observed", "column", "where")

is_file <- function(step, key) key %in% file_keys || (step == "cec" && key == "catch")

is_range <- function(key) key %in% c("fbar", "timing") || grepl("(^|-)(years|ages)$", key)

input_key <- function(step) {
  switch(step, cec = "options-file", fit = , harvest = , rebuild = "series", "input")
}

tidy_settings <- function(settings) {
  if (length(settings) > 0 && (is.null(names(settings)) || !all(nzchar(names(settings))))) {
    refuse("Give each setting a name, as in fbar = 5:10.")
  }
  names(settings) <- gsub("[_.]", "-", names(settings))
  if (anyDuplicated(names(settings))) {
    refuse("The setting `", names(settings)[duplicated(names(settings))][1], "` is given twice.")
  }
  Filter(Negate(is.null), settings)
}

# The result of an earlier step brings its project. The same step again keeps the settings that are not given anew.
add_step <- function(step, input, settings) {
  if (inherits(input, "skrei_result") || inherits(input, "skrei_run")) {
    project <- attr(input, "project")
    if (is.null(project)) {
      refuse("A result of skrei_run() cannot start another step. Give one of its tables, or add the step to the project.")
    }
  } else {
    project <- list(top = list(), steps = list())
    settings[[input_key(step)]] <- input
  }
  own <- if (is.null(project$steps[[step]])) list() else project$steps[[step]]
  for (key in names(settings)) {
    value <- if (is_file(step, key) || key == "rules") absolute(settings[[key]]) else settings[[key]]
    if (key %in% shared_keys) project$top[[key]] <- value else own[[key]] <- value
  }
  project$steps[[step]] <- own
  project
}

absolute <- function(value) {
  if (!is.character(value)) {
    return(value)
  }
  value <- path.expand(value)
  ifelse(grepl("^([/\\\\]|[A-Za-z]:)", value), value, file.path(getwd(), value))
}

write_project <- function(project, work) {
  rules <- project$top[["rules"]]
  top <- project$top[names(project$top) != "rules"]
  lines <- c("format = 1", toml_pairs(top))
  for (step in names(project$steps)) {
    settings <- project$steps[[step]]
    for (key in Filter(function(key) is_file(step, key), names(settings))) {
      settings[[key]] <- as_file(settings[[key]], key, work)
    }
    if (is.character(rules) && step %in% c("forecast", "optimise", "evaluate")) {
      settings[["rules"]] <- rules
    }
    lines <- c(lines, paste0("[", step, "]"), toml_pairs(settings))
  }
  if (is.list(rules)) {
    for (rule in if (is.null(rules[["type"]])) rules else list(rules)) {
      lines <- c(lines, "[[rule]]", toml_pairs(tidy_settings(as.list(rule))))
    }
  }
  file <- file.path(work, project_file)
  writeLines(enc2utf8(lines), file, useBytes = TRUE)
  file
}

toml_pairs <- function(settings) {
  vapply(names(settings), function(key) {
    paste(toml_text(key), "=", toml_value(setting_value(key, settings[[key]])))
  }, "", USE.NAMES = FALSE)
}

# 5:10 and c(5, 10) are both the range "5-10". A list of them gives a setting that may be repeated.
setting_value <- function(key, value) {
  if (is.factor(value)) {
    value <- as.character(value)
  }
  if (length(value) == 0 || anyNA(unlist(value))) {
    refuse("`", gsub("-", "_", key), "` is empty or NA. Give it a value, or leave it out.")
  }
  if (!is_range(key)) {
    return(if (key %in% named_keys) value else unname(value))
  }
  if (is.list(value)) {
    return(unlist(lapply(value, setting_value, key = key), use.names = FALSE))
  }
  if (!is.numeric(value) || length(value) == 1) {
    return(unname(value))
  }
  if (length(value) > 2 && any(diff(value) != 1)) {
    refuse("`", gsub("-", "_", key), "` must be an unbroken range, such as 5:10.")
  }
  paste(number_text(value[c(1, length(value))]), collapse = "-")
}

toml_value <- function(value) {
  if (is.matrix(value) || is.data.frame(value)) {
    value <- lapply(seq_len(nrow(value)), function(row) unname(unlist(value[row, ])))
  }
  items <- if (is.list(value)) {
    vapply(value, toml_value, "")
  } else if (is.numeric(value)) {
    number_text(value)
  } else if (is.logical(value)) {
    tolower(value)
  } else {
    toml_text(value)
  }
  if (!is.null(names(value))) {
    paste0("{ ", paste(toml_text(names(value)), "=", items, collapse = ", "), " }")
  } else if (length(items) == 1 && !is.list(value)) {
    items
  } else {
    paste0("[", paste(items, collapse = ", "), "]")
  }
}

number_text <- function(numbers) {
  whole <- is.finite(numbers) & numbers == round(numbers) & abs(numbers) < 1e15
  tolower(sprintf(ifelse(whole, "%.0f", "%.15g"), as.double(numbers)))
}

toml_text <- function(texts) {
  vapply(as.character(texts), function(text) as.character(jsonlite::toJSON(text, auto_unbox = TRUE)), "")
}
