% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_status}
\alias{coexist_status}
\title{What is done, running or failed in a run folder?}
\description{What is done, running or failed in a run folder? This is the command \code{coexist status}.}
\usage{
coexist_status(
  folder, quiet = FALSE
)
}
\arguments{
  \item{folder}{The run folder that \code{out} named.}
  \item{quiet}{Show no progress.}
}
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_status("results")
}
}
