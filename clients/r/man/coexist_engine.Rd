\name{coexist_engine}
\alias{coexist_engine}
\title{Which engine the package uses}
\description{
It is the command that the environment variable \code{COEXIST} names, or else the package's own, or else \code{coexist} on
the path. If there is none, the error says how to get one.
}
\usage{coexist_engine()}
\value{Its path.}
