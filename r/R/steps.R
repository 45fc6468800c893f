# A function for each step. Each writes a project of that step and of those that its input came from, and runs it.

skrei_cec <- function(input = NULL, ...) run_step("cec", input, list(...))

skrei_assess <- function(input, ...) run_step("assess", input, list(...))

skrei_reference_points <- function(input, ...) run_step("reference-points", input, list(...))

skrei_forecast <- function(input, ...) run_step("forecast", input, list(...))

skrei_optimise <- function(input, ...) run_step("optimise", input, list(...))

skrei_evaluate <- function(input, ...) run_step("evaluate", input, list(...))

skrei_fit <- function(input, ...) run_step("fit", input, list(...))

skrei_harvest <- function(input = NULL, ...) run_step("harvest", input, list(...))

skrei_rebuild <- function(input = NULL, ...) run_step("rebuild", input, list(...))

skrei_run <- function(input, ...) run_command("run", input, list(...))

skrei_check <- function(input, ...) run_command("check", input, list(...))

run_step <- function(step, input, settings) {
  settings <- tidy_settings(settings)
  out <- results_folder(settings[["out"]])
  settings[["out"]] <- NULL
  project <- add_step(step, input, settings)
  work <- new_folder()
  on.exit(unlink(work, recursive = TRUE))
  file <- write_project(project, work)
  outcome <- call_skrei(c("run", file, paste0("--out=", out)), work)
  results <- read_results(outcome, out)
  result <- results[[step]]
  if (!is.null(result)) {
    attr(result, "project") <- project
  }
  earlier <- if (inherits(input, "skrei_result")) attr(input, "signalled")
  signalled <- signal_outcome(outcome, results, result, earlier)
  attr(result, "signalled") <- signalled
  result
}

run_command <- function(command, input, settings) {
  settings <- tidy_settings(settings)
  settings[["out"]] <- results_folder(settings[["out"]])
  work <- new_folder()
  on.exit(unlink(work, recursive = TRUE))
  options <- unlist(lapply(names(settings), function(key) option_words(key, settings[[key]])))
  outcome <- call_skrei(c(command, as_file(absolute(input), "input", work), options), work)
  results <- read_results(outcome, settings[["out"]])
  signal_outcome(outcome, results, results)
  results
}

option_words <- function(key, value) {
  value <- setting_value(key, value)
  texts <- if (is.numeric(value)) number_text(value) else as.character(value)
  paste0("--", key, "=", if (!is.null(names(value))) paste0(names(value), "="), texts)
}

results_folder <- function(out) {
  if (is.null(out)) tempfile("skrei-results") else path.expand(out)
}

new_folder <- function() {
  folder <- tempfile("skrei")
  dir.create(folder)
  normalizePath(folder, winslash = "/")
}
