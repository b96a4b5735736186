\name{coexist-package}
\alias{coexist-package}
\docType{package}
\title{Structure, stability and extinctions in ecological networks}
\description{
There is a function for each command of Coexist. Start with \code{\link{coexist_analyze}}, and check how your data were
read with \code{\link{coexist_describe}}. \code{vignette("from-bipartite")} goes through a usual analysis, and
\link{coexist_result} says what comes back.
}
\section{Networks}{
\describe{
  \item{A matrix or table}{Plants, hosts or resources are in the rows. \code{NA} is no link.}
  \item{A data frame}{A row per link or visit, with any dates, factors and further columns; or a matrix with row names.
    Species may be numeric codes. A column \code{site} or \code{web} parts it into networks; \code{group} chooses others.
    \code{layout}, \code{row_species}, \code{column_species} and \code{weight} settle any doubt.}
  \item{An igraph graph}{The vertex attribute \code{type} gives the guilds, with \code{FALSE} for the rows, and the edge
    attribute \code{weight} the weights. A directed graph without guilds is a food web, with arrows from the resource.}
  \item{Paths}{Of files or folders.}
  \item{A list of any of those, or a 3-D array}{A network for each element or last index, under its name. One that fails
    gives a warning and a row in \code{errors}, and the others are kept.}
}
}
\section{Values for species}{
Where an option takes a file, it also takes what the file would hold: a vector of names for \code{remove} or \code{order},
a named vector for \code{growth_rates} or \code{modules}, and a data frame for \code{species_table} or \code{sites}.
Species are matched by name, never by position.
}
\section{Warnings and errors}{
A warning, of class \code{coexist_warning}, says that the result is probably not what you want, and names the argument that
settles it. What was merely assumed is in the result's \code{notes}. Errors have the class \code{coexist_error}.
}
\section{The engine}{
The first call starts the engine, and later ones share it. An interrupt stops the call and leaves the engine running.
Each fork of \code{parallel::mclapply} starts its own; but one call on a list of networks is faster, and uses all processors.
Long calls show their progress, unless \code{quiet = TRUE} or \code{options(coexist.quiet = TRUE)}.
Random numbers come from the argument \code{seed}, and not from \code{set.seed}.
}
