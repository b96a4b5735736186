\name{coexist}
\alias{coexist}
\title{Analyse an ecological network}
\description{
Runs the \code{coexist} command, which must be on the path or named by the environment variable \code{COEXIST}.
Its notes become warnings, and its errors become errors.
}
\usage{coexist(x, command = "analyze", ...)}
\arguments{
  \item{x}{A matrix with plants, hosts or resources in the rows; a data frame, as such a matrix or with a row per link;
    paths of files or folders; or \code{NULL} for a study that needs no networks.}
  \item{command}{An analysis such as \code{"structure"}, or a study such as \code{"study link-scaling"}.}
  \item{...}{The command's options, with underscores for dashes: \code{handling_time = 0}. \code{TRUE} sets a flag.}
}
\value{A list of data frames: \code{results}, with a row per record, and then each table.}
\examples{
\dontrun{
web <- matrix(c(5, 2, 1, 3, 1, 0, 1, 0, 0), 3)
coexist(web, "structure", null = "curveball")$results$nodf
}
}
