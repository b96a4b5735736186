\name{coexist}
\alias{coexist}
\title{Run any command by its name}
\description{
\code{coexist(x, "structure", draws = 99)} does what \code{coexist_structure(x, draws = 99)} does.
But a square matrix without names is two guilds unless \code{kind} says otherwise; the networks of one data frame are named
\code{network_} and then their site; \code{FALSE} leaves any option out; and the names of paths or of a single number are ignored.
}
\usage{coexist(x, command = "analyze", ...)}
\arguments{
  \item{x}{Networks, as in \link{coexist-package}; or \code{NULL} for a command that takes none.}
  \item{command}{Such as \code{"structure"}, \code{"generate null"} or \code{"study link-scaling"}.}
  \item{...}{The command's options, with underscores for dashes: \code{handling_time = 0}. \code{TRUE} sets a flag.}
}
\value{What the command's own function gives: for an analysis, a \link{coexist_result}.}
\examples{
\dontrun{
web <- matrix(c(5, 2, 1, 3, 1, 0, 1, 0, 0), 3)
coexist(web, "structure", null = "curveball")$results$nodf
}
}
