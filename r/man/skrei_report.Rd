\name{skrei_report}
\alias{skrei_report}
\alias{print.skrei_result}
\alias{print.skrei_run}
\alias{plot.skrei_result}
\alias{plot.skrei_run}
\title{Look at Results}
\description{
\code{skrei_report} opens the report in the browser. \code{print} shows the findings and warnings. \code{plot} draws
the main table of a step, or another one.
}
\usage{
skrei_report(x, open = interactive())
\method{print}{skrei_result}(x, ...)
\method{print}{skrei_run}(x, ...)
\method{plot}{skrei_result}(x, table = NULL, along = NULL, panels = NULL, by = NULL, ...)
\method{plot}{skrei_run}(x, ...)
}
\arguments{
\item{x}{The result of a step or a run.}
\item{open}{Whether to open the report.}
\item{table}{The name of the table to draw.}
\item{along}{The column along the x axis.}
\item{panels}{The columns to draw, each in a panel of its own.}
\item{by}{A column whose values each get a line.}
\item{...}{Passed on to \code{plot}.}
}
\value{\code{skrei_report} returns the path of the report, and the methods return \code{x}, invisibly. The report lasts
as long as the R session, unless the step was given a folder as \code{out}.}
