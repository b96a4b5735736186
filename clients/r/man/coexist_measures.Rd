% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_measures}
\alias{coexist_measures}
\title{Every measure and index, with its scale, meaning and source}
\description{Every measure and index, with its scale, meaning and source. This is the command \code{coexist measures}.}
\usage{
coexist_measures(
  search = NULL, quiet = FALSE
)
}
\arguments{
  \item{search}{List only those that mention this.}
  \item{quiet}{Show no progress.}
}
\value{A data frame.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_measures(search = "nested")
}
}
