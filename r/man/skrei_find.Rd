\name{skrei_find}
\alias{skrei_find}
\alias{skrei_example}
\title{Find the Program Skrei and its Examples}
\description{
Skrei is looked for where the option \code{skrei.path} says, or else the environment variable \env{SKREI_PATH}, or
else on the \env{PATH}. The first two may name the launcher, the unpacked archive or a checkout.
}
\usage{
skrei_find()
skrei_example(name)
}
\arguments{
\item{name}{A folder or file among Skrei's examples, such as \code{"simulated-cod"}.}
}
\value{The path of the launcher or the example. If Skrei is not found, an error of class \code{skrei_not_found} says
how to get it.}
\examples{
try(skrei_find())
}
