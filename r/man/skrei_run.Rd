\name{skrei_run}
\alias{skrei_run}
\alias{skrei_check}
\title{Run or Check a Project or Bare Data}
\description{
\code{skrei_run} runs the steps of a project, or all those that the data allow. \code{skrei_check} shows how they are
read, and signals an error of class \code{skrei_bad_input} that lists all their problems.
}
\usage{
skrei_run(input, ...)
skrei_check(input, ...)
}
\arguments{
\item{input}{The path of a project or of data, or data as \code{\link{skrei_assess}} takes them.}
\item{...}{The options of the command, with underscores for hyphens.}
}
\value{A list of class \code{skrei_run}, with a \code{skrei_result} for each step or input.}
\examples{
if (!inherits(try(skrei_find(), silent = TRUE), "try-error")) {
  skrei_check(skrei_example("barents-cod/series.csv"))
}
}
