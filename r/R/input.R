# R's data as the tables that Skrei reads. Skrei itself recognises the columns, and judges the values.

# The path of a setting's data, which are first written to the folder `work` if they are not files yet.
as_file <- function(value, key, work) {
  if (is.character(value) && is.null(dim(value))) {
    return(value)
  }
  if (key == "surveys") {
    return(survey_files(value, work))
  }
  column <- switch(key, "terminal-f" = "f", maturity = "maturity", NULL)
  table <- if (is_plain_list(value)) {
    long_table(value)
  } else if (!is.null(column) && is.numeric(value) && !isS4(value)) {
    cells(value, column)
  } else {
    as_table(value)
  }
  write_table(table, key, work)
}

is_plain_list <- function(value) is.list(value) && !isS4(value) && is.null(oldClass(value))

# FLR's objects have an S4 method, which base R's as.data.frame() does not find.
as_table <- function(value) {
  generic <- if (isS4(value)) methods::getGeneric("as.data.frame")
  table <- tryCatch(if (is.null(generic)) as.data.frame(value) else generic(value), error = function(failure) {
    refuse("An object of class ", class(value)[1], " cannot be made a data frame: ", conditionMessage(failure))
  })
  if (!"year" %in% tolower(names(table)) && .row_names_info(table) > 0 && are_years(rownames(table)) && is.matrix(value)) {
    table <- cbind(year = rownames(table), table)
  }
  table
}

write_table <- function(table, name, work) {
  taken <- sub("[.]csv$", "", list.files(work))
  file <- file.path(work, paste0(utils::tail(make.unique(c(taken, name), sep = "-"), 1), ".csv"))
  utils::write.csv(table, file, row.names = FALSE, fileEncoding = "UTF-8")
  file
}

# One table with a row for each year and age, from a named list of matrices, vectors by age and single numbers.
long_table <- function(quantities) {
  if (is.null(names(quantities)) || !all(nzchar(names(quantities))) || anyDuplicated(names(quantities))) {
    refuse("Give each table of the list a name of its own, such as catch_numbers or stock_weight.")
  }
  parts <- Map(cells, quantities, names(quantities))
  by_year <- vapply(parts, function(part) "year" %in% names(part), TRUE)
  if (!any(by_year)) {
    refuse("The list holds no matrix by year and age.")
  }
  table <- Reduce(function(one, other) merge(one, other, all = TRUE, by = c("year", "age")), parts[by_year])
  for (name in names(parts)[!by_year]) {
    part <- parts[[name]]
    table[[name]] <- if ("age" %in% names(part)) part[[name]][match(table$age, part$age)] else part[[name]]
  }
  table[order(table$year, table$age), ]
}

# The cells of a matrix either way round, of a vector named by age, or of a single number.
cells <- function(value, name) {
  if (is.data.frame(value) && tolower(names(value)[1]) == "year") {
    value <- as.matrix(structure(value[-1], row.names = as.character(value[[1]])))
  }
  if (is.data.frame(value)) {
    value <- as.matrix(value)
  }
  if (length(dim(value)) > 2 && all(dim(value)[-(1:2)] == 1)) {
    value <- array(as.vector(value), dim(value)[1:2], dimnames(value)[1:2])
  }
  table <- if (length(dim(value)) == 2) {
    matrix_cells(value, name)
  } else if (length(value) == 1) {
    data.frame(value = unname(value))
  } else if (length(dim(value)) < 2 && !is.null(names(value))) {
    data.frame(age = ages_of(names(value), name), value = as.vector(value))
  } else {
    refuse("`", name, "` must be a matrix by year and age, a vector named by age, or one number.")
  }
  names(table)[ncol(table)] <- name
  table
}

matrix_cells <- function(value, name) {
  if (are_years(rownames(value)) == are_years(colnames(value))) {
    refuse("`", name, "` needs the years as its row names and the ages as its column names, or the other way round.")
  }
  if (are_years(colnames(value))) {
    value <- t(value)
  }
  data.frame(
    year = labels_of(rownames(value))[row(value)],
    age = ages_of(colnames(value), name)[col(value)],
    value = as.vector(value)
  )
}

# read.csv() turns the headers 3 and 10+ into X3 and X10.
labels_of <- function(labels) {
  suppressWarnings(as.integer(sub("^X?(-?[0-9]+)[+.]?$", "\\1", labels)))
}

are_years <- function(labels) length(labels) > 0 && isTRUE(all(labels_of(labels) > 1000))

ages_of <- function(labels, name) {
  ages <- labels_of(labels)
  if (length(ages) == 0 || anyNA(ages)) {
    refuse("The ages of `", name, "` must be named by whole numbers, such as 3 or 10+.")
  }
  ages
}

# A data frame or an object of FLR is one file. A list holds a fleet in each entry, named by its name there.
survey_files <- function(surveys, work) {
  if (is.data.frame(surveys) || !is.list(surveys)) {
    surveys <- list(surveys)
  }
  fleets <- if (is.null(names(surveys))) character(length(surveys)) else names(surveys)
  fleets[!nzchar(fleets)] <- paste("survey", seq_along(fleets))[!nzchar(fleets)]
  vapply(seq_along(surveys), function(i) {
    survey <- surveys[[i]]
    if (is.character(survey)) {
      return(absolute(survey))
    }
    table <- if (is.matrix(survey) && !isS4(survey)) survey_table(survey, fleets[i]) else as_table(survey)
    write_table(table, gsub("[^[:alnum:] ]", "_", fleets[i]), work)
  }, "")
}

# The attribute "time" holds the start and end of the survey, as in the matrices of the package stockassessment.
survey_table <- function(survey, fleet) {
  table <- cbind(fleet = fleet, cells(survey, "index"))
  if (any(grepl("[+]$", unlist(dimnames(survey))))) {
    table$age[table$age == max(table$age)] <- paste0(max(table$age), "+")
  }
  time <- attr(survey, "time")
  if (!is.null(time)) {
    table <- cbind(table, start = min(time), end = max(time))
  }
  table
}
