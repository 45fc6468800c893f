\name{skrei_assess}
\alias{skrei}
\alias{skrei-package}
\alias{skrei_assess}
\alias{skrei_cec}
\alias{skrei_reference_points}
\alias{skrei_forecast}
\alias{skrei_optimise}
\alias{skrei_evaluate}
\alias{skrei_fit}
\alias{skrei_harvest}
\alias{skrei_rebuild}
\title{The Steps of Skrei}
\description{
Each function runs one step of Skrei and returns its tables.
\tabular{ll}{
\code{skrei_assess} \tab Estimates the stock from catch at age, or takes a published assessment.\cr
\code{skrei_cec} \tab Estimates a stock that eats its young, from stomach data.\cr
\code{skrei_reference_points} \tab Finds Blim, Fmsy and the other reference points.\cr
\code{skrei_forecast} \tab Gives next year's catch options.\cr
\code{skrei_optimise} \tab Finds the fishing and the gear that give the highest rent.\cr
\code{skrei_evaluate} \tab Tests harvest rules in closed loop.\cr
\code{skrei_fit} \tab Fits the two-stage model of mature and immature biomass.\cr
\code{skrei_harvest} \tab Finds the optimal harvest in that model.\cr
\code{skrei_rebuild} \tab Finds when a collapsed stock recovers.
}
}
\usage{
skrei_assess(input, ...)
skrei_cec(input = NULL, ...)
skrei_reference_points(input, ...)
skrei_forecast(input, ...)
skrei_optimise(input, ...)
skrei_evaluate(input, ...)
skrei_fit(input, ...)
skrei_harvest(input = NULL, ...)
skrei_rebuild(input = NULL, ...)
}
\arguments{
\item{input}{One of:
  \itemize{
  \item the path of a file or folder;
  \item a data frame with a row for each year and age, or for each year of a series;
  \item a named list of matrices by year and age, either way round, with the names \code{catch_numbers},
    \code{catch_weight}, \code{stock_weight}, \code{natural_mortality} and \code{maturity}, and perhaps \code{n},
    \code{f}, \code{f_spawn} and \code{m_spawn}. An entry may also be one number, or a vector named by age;
  \item an object whose \code{as.data.frame} gives FLR's long form, such as an \code{FLStock};
  \item the result of an earlier step. That step is then run again with its own settings, and hands over what it
    would in a project.
  }}
\item{...}{The options of the command, as \command{skrei COMMAND --help} lists them, with underscores for hyphens.
  A range is \code{fbar = 5:10}, a list \code{f = c(0.2, 0.3)}, a switch \code{shrink_f = FALSE}, and a value by name
  \code{fix = c(b = 20)}. An option that takes a file also takes a data frame.

  \code{surveys} also takes a matrix, or a named list of them, each with its start and end as the attribute
  \code{"time"}. \code{rules} takes a list of harvest rules, each a list with the keys of a \code{[[rule]]}, or the
  path of a project. \code{out} names a folder in which to keep the results.}
}
\value{
A list of data frames of class \code{skrei_result}, named as the tables that the command writes. Its attributes
\code{findings}, \code{warnings}, \code{notes} and \code{settings} hold the rest of what Skrei said.
}
\section{Conditions}{
Each warning of Skrei is an R warning of class \code{skrei_warning}. Errors have the class \code{skrei_error}, and one of:
\tabular{ll}{
\code{skrei_no_answer} \tab The data give no trustworthy answer (exit 1). Its \code{result} holds what was found, if anything.\cr
\code{skrei_bad_input} \tab The data or settings are not valid, or Java could not start (exit 2).\cr
\code{skrei_not_found} \tab Skrei is not installed: see \code{\link{skrei_find}}.\cr
\code{skrei_failure} \tab A fault in Skrei, or it was stopped.
}
}
\seealso{\code{\link{skrei_report}}, \code{\link{skrei_run}}}
\examples{
if (!inherits(try(skrei_find(), silent = TRUE), "try-error")) {
  cod <- skrei_assess(skrei_example("simulated-cod"), fbar = 5:9)
  print(tail(cod$summary))
  plot(cod)
}
}
