% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_generate_in_block}
\alias{coexist_generate_in_block}
\title{Nested, modular or in-block nested webs}
\description{Nested, modular or in-block nested webs. This is the command \code{coexist generate in-block}.}
\usage{
coexist_generate_in_block(
  rows = 20, columns = 20, blocks = 2, row_blocks = NULL, column_blocks = NULL,
  xi = NULL, connectance = NULL, noise_within = 0, noise_between = 0,
  count = 1, seed = 1, to = NULL, out = NULL, quiet = FALSE
)
}
\arguments{
  \item{rows}{The number of row species.}
  \item{columns}{The number of column species.}
  \item{blocks}{The number of blocks, of equal sizes.}
  \item{row_blocks}{The rows in each block, in place of \code{rows} and \code{blocks}.}
  \item{column_blocks}{The columns in each block, in place of \code{columns} and \code{blocks}.}
  \item{xi}{xi: the larger, the thinner the nested part of a block; by default 2.}
  \item{connectance}{The connectance to hit exactly, in place of \code{xi}.}
  \item{noise_within}{p: the share of a block's links scattered within it; 1 gives plain modules.}
  \item{noise_between}{mu: the share of links scattered over the whole web.}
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
coexist_generate_in_block(blocks = 3, xi = 1.5, noise_between = 0.1)
}
}
