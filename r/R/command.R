# Finding and calling the command line, and turning its warnings and exits into conditions.

skrei_find <- function() {
  named <- getOption("skrei.path", Sys.getenv("SKREI_PATH"))
  launcher <- if (.Platform$OS.type == "windows") "skrei.cmd" else "skrei"
  places <- if (nzchar(named)) {
    c(named, file.path(named, launcher), file.path(named, "bin", launcher))
  } else {
    Sys.which(launcher)
  }
  found <- places[utils::file_test("-f", places)]
  if (length(found) == 0) {
    fail("skrei_not_found", paste0(
      "The program Skrei was not found ", if (nzchar(named)) paste("at", named) else "on the PATH", ". ",
      "It needs Java 17 or later. Unpack its archive, skrei-VERSION.tar.gz or .zip, or clone its repository. ",
      "Then name that folder with options(skrei.path = \"FOLDER\"), or with the environment variable SKREI_PATH."
    ))
  }
  normalizePath(found[[1]])
}

skrei_example <- function(name) {
  places <- file.path(dirname(skrei_find()), c("examples", "../examples"))
  examples <- normalizePath(places[dir.exists(places)][1], mustWork = FALSE)
  if (!file.exists(file.path(examples, name))) {
    refuse("Skrei has no example '", name, "'. It has: ", paste(list.files(examples), collapse = ", "), ".")
  }
  file.path(examples, name)
}

call_skrei <- function(arguments, work) {
  log <- file.path(work, "messages.txt")
  printed <- file.path(work, "printed.json")
  exit <- suppressWarnings(system2(skrei_find(), shQuote(c(arguments, "--json")), stdout = printed, stderr = log))
  list(exit = exit, printed = printed, messages = readLines(log, encoding = "UTF-8", warn = FALSE), work = work)
}

# Signals the warnings that an earlier step has not given already, and then any error. Returns all the warnings.
signal_outcome <- function(outcome, results, result, earlier = NULL) {
  warnings <- if (is.null(results)) {
    in_r_terms(sub("^Warning: ", "", grep("^Warning: ", outcome$messages, value = TRUE)), outcome$work)
  } else {
    unique(unlist(lapply(results, attr, "warnings")))
  }
  for (text in setdiff(warnings, earlier)) {
    warning(warningCondition(text, class = "skrei_warning"))
  }
  if (outcome$exit != 0 || is.null(result)) {
    kind <- switch(as.character(outcome$exit), "1" = "skrei_no_answer", "2" = "skrei_bad_input", "skrei_failure")
    fail(kind, reason(outcome, results), result = result, exit = outcome$exit)
  }
  warnings
}

reason <- function(outcome, results) {
  refusals <- unlist(lapply(results, attr, "refusals"))
  if (length(refusals) > 0) {
    return(paste(refusals, collapse = "\n"))
  }
  lines <- grep("^(Warning|Note): ", outcome$messages, value = TRUE, invert = TRUE)
  first <- grep("^(Error|No answer): ", lines)[1]
  lines <- if (is.na(first)) c(paste0("Skrei ended with exit ", outcome$exit, "."), lines) else lines[first:length(lines)]
  paste(in_r_terms(sub("^(Error|No answer): ", "", lines), outcome$work), collapse = "\n")
}

# Names options and keys as arguments, and leaves out the files that only this package has seen.
in_r_terms <- function(texts, work) {
  texts <- gsub(paste0(work, "/"), "", gsub(paste0(work, "\\"), "", texts, fixed = TRUE), fixed = TRUE)
  texts <- gsub(paste0(project_file, "( line [0-9]+)?: "), "", texts)
  options <- gregexpr("(?<![\\w-])--[a-z][a-z0-9-]*", texts, perl = TRUE)
  regmatches(texts, options) <- lapply(regmatches(texts, options), function(flags) {
    sprintf("`%s`", sub("^no_(.*)", "\\1 = FALSE", gsub("-", "_", substring(flags, 3))))
  })
  keys <- gregexpr("`[a-z0-9]+(-[a-z0-9]+)+`", texts)
  regmatches(texts, keys) <- lapply(regmatches(texts, keys), chartr, old = "-", new = "_")
  texts
}

fail <- function(kind, message, ...) {
  stop(errorCondition(message, ..., class = c(kind, "skrei_error")))
}

refuse <- function(...) fail("skrei_bad_input", paste0(...))
