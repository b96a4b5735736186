\name{coexist_result}
\alias{coexist_result}
\alias{coexist_tidy}
\alias{coexist_figures}
\alias{print.coexist_result}
\alias{summary.coexist_result}
\alias{plot.coexist_result}
\alias{as.data.frame.coexist_result}
\title{The result of an analysis}
\description{
A list of data frames: \code{results}, with a row for each network, the command's own tables, \code{findings},
\code{warnings}, \code{notes} and \code{errors}. A value that is undefined is \code{NA}, and a note says why.

\code{x$nodf} is the table of that name, or else that column of \code{results}, or else \code{NULL}. Names must be given in full,
here and in the frames.
}
\usage{
\method{print}{coexist_result}(x, ...)
\method{summary}{coexist_result}(object, ...)
\method{plot}{coexist_result}(x, y = NULL, network = NULL, file = NULL, figure = y, ...)
\method{as.data.frame}{coexist_result}(x, ...)
coexist_tidy(x)
coexist_figures(x)
}
\arguments{
  \item{x, object}{A result.}
  \item{y, figure}{The figure's name; by default the first.}
  \item{network}{Whose figure, if the result has several networks.}
  \item{file}{A .svg, .pdf or .png to save the figure as, in place of drawing it. Use this for print: the plot window
    gets pixels.}
  \item{...}{Not used.}
}
\details{
The engine keeps its last four results. To plot or summarise any other, such as one from \code{readRDS}, it repeats the call,
and refuses if its files or numbers are no longer the same.
}
\value{
\code{print} shows the findings and a few numbers, and \code{summary} every number, the findings' assumptions and the notes.
\code{plot} returns the figure's caption, invisibly. \code{as.data.frame} gives \code{results}.
\code{coexist_tidy}, and \code{tidy} of broom or generics, give a row for each number of each network, with its error and its
test beside it; of a comparison, its \code{differences}. \code{coexist_figures} lists the figures with their captions.
}
\examples{
\dontrun{
web <- coexist_generate_in_block(blocks = 3, noise_between = 0.1)
found <- coexist_structure(web, null = "curveball", draws = 99)
found$modularity_z
coexist_tidy(found)
plot(found, "modules")
}
}
