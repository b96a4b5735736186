% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_download}
\alias{coexist_download}
\title{Networks from the Web of Life database}
\description{Networks from the Web of Life database. This is the command \code{coexist download}.}
\usage{
coexist_download(
  name, server = "https://www.web-of-life.es", timeout = 30, to = NULL,
  out = NULL, quiet = FALSE
)
}
\arguments{
  \item{name}{The networks' names in the database.}
  \item{server}{The Web of Life server.}
  \item{timeout}{The seconds to wait for each of three attempts.}
  \item{to}{The format; by default the one that the ending of \code{out} implies, or matrix. One of "matrix", "long", "graphml", "pajek", "pajek-two-mode".}
  \item{out}{A file, if it ends in .csv, .graphml or .net, and otherwise a folder.}
  \item{quiet}{Show no progress.}
}
\value{A matrix, with plants or resources in the rows. With \code{count}, or where there are several, a named list of them. The attribute "notes" says what was assumed.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_download("M_PL_016")
}
}
