% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_generate_niche}
\alias{coexist_generate_niche}
\title{Food webs of the niche model}
\description{Food webs of the niche model. This is the command \code{coexist generate niche}.}
\usage{
coexist_generate_niche(
  species = 30, connectance = 0.1, count = 1, seed = 1, to = NULL, out = NULL,
  quiet = FALSE
)
}
\arguments{
  \item{species}{The number of species.}
  \item{connectance}{L/S^2, which each web meets within 3\%, or to the nearest link.}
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
coexist_generate_niche(species = 30, connectance = 0.15)
}
}
