% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_examples}
\alias{coexist_examples}
\title{Write the example files, so that every example in this help can be run}
\description{Write the example files, so that every example in this help can be run. This is the command \code{coexist examples}.}
\usage{
coexist_examples(
  folder = NULL
)
}
\arguments{
  \item{folder}{The folder to write them in; by default examples, where the help expects them.}
}
\value{A result without tables, which prints where the files are. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples("examples")
}
}
