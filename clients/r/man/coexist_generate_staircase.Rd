% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_generate_staircase}
\alias{coexist_generate_staircase}
\title{Perfectly nested webs with some links moved, which allow a positive flow}
\description{Perfectly nested webs with some links moved, which allow a positive flow. This is the command \code{coexist generate staircase}.}
\usage{
coexist_generate_staircase(
  rows = 20, columns = 20, swaps = 0, count = 1, seed = 1, to = NULL,
  out = NULL, quiet = FALSE
)
}
\arguments{
  \item{rows}{The number of row species.}
  \item{columns}{The number of column species.}
  \item{swaps}{The number of times that a link moves to an empty cell.}
  \item{count}{The number of networks.}
  \item{seed}{The seed of all random numbers.}
  \item{to}{The format; by default the one that the ending of \code{out} implies, or matrix. One of "matrix", "long", "graphml", "pajek", "pajek-two-mode".}
  \item{out}{A file, if it ends in .csv, .graphml or .net, and otherwise a folder.}
  \item{quiet}{Show no progress.}
}
\value{A matrix, with plants or resources in the rows. With \code{count}, or where there are several, a named list of them. The attribute "notes" says what was assumed.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_generate_staircase(rows = 10, columns = 6, swaps = 3)
}
}
