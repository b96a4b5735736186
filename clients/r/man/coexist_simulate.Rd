% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_simulate}
\alias{coexist_simulate}
\title{What happens over time?}
\description{What happens over time? This is the command \code{coexist simulate}.}
\usage{
coexist_simulate(
  x, model = NULL, growth_rates = 1, start = NULL, until = 100, points = 201,
  threshold = 2.220446049250313e-14, handling_time = 0.1, beta = 5,
  beta0 = 0.1, rho = 0.2, delta = NULL, gamma0 = NULL, out = NULL,
  report = NULL, quiet = FALSE, colour_by = NULL, species_table = NULL,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  kind = NULL, guild_names = NULL, transpose = FALSE, sheet = NULL,
  layout = NULL, header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path. For several networks, a list of those, or a 3-D array whose last dimension is the web.}
  \item{model}{The population model; by default saturating for a web, and lotka-volterra for an interaction matrix. One of "saturating", "lotka-volterra", "full", "soft", "weighted".}
  \item{growth_rates}{Your own intrinsic growth rates: one number, or a file with a species and a number on each line. A named vector or a data frame can stand for the file.}
  \item{start}{The starting abundances; by default 1, or 1/beta under full, soft and weighted competition. A named vector or a data frame can stand for the file.}
  \item{until}{The last time of the trajectory.}
  \item{points}{The number of times in the trajectory.}
  \item{threshold}{A species below this abundance is extinct for good.}
  \item{handling_time}{h, at which the benefit of mutualism saturates; 0 for no saturation.}
  \item{beta}{beta, the competition within a species.}
  \item{beta0}{beta0, the strength of full, soft or weighted competition.}
  \item{rho}{rho, the competition between two species of a guild, relative to that within a species.}
  \item{delta}{delta, the trade-off: a species with k partners gains gamma0/k^delta from each. By default 0.5; observed estimates it from the weights.}
  \item{gamma0}{gamma0, the mutualistic strength; by default half the critical value, or 0.2 under full, soft and weighted competition.}
  \item{out}{Save every table as CSV and every figure as SVG, PDF and PNG. For many networks or a study this is a run folder, which resumes.}
  \item{report}{Write one self-contained page to explore, print and share.}
  \item{quiet}{Show no progress.}
  \item{colour_by}{Colour the species by their module, or by this column of \code{species_table}.}
  \item{species_table}{A table with a header and a row for each species, from which other options take a column. A data frame or a matrix can stand for the file.}
  \item{figure_width}{The printed width of every figure in millimetres, such as 85 for one column. The type stays above 6 pt.}
  \item{palette}{In grey, series differ in their dashes and symbols. By default figures are in colour. One of "colour", "grey".}
  \item{no_italics}{Set no name in italics, as where common names look like scientific ones.}
  \item{no_figures}{Save the tables only.}
  \item{kind}{What the links mean. By default it follows the headings, the names and the file's name, and is otherwise mutualistic. One of "mutualistic", "antagonistic", "food-web", "interaction-matrix".}
  \item{guild_names}{What figures, tables and findings call the two guilds, in the plural: c("plants", "bees").}
  \item{transpose}{Exchange rows and columns.}
  \item{sheet}{The one sheet to read from a workbook, by name or number.}
  \item{layout}{Whether the table is a matrix or has a row per link. One of "matrix", "long".}
  \item{header_rows}{The number of header rows.}
  \item{label_columns}{The number of label columns in a matrix.}
  \item{row_species}{A long table's column of plants, hosts or resources.}
  \item{column_species}{A long table's column of visitors, parasites or consumers.}
  \item{weight}{A long table's column of weights, or none to count its rows.}
  \item{group}{The columns that split a table into networks, such as site,year; or none to pool it.}
  \item{where}{Keep only the rows that meet these, such as year=2024 or site!=north,visits>1.}
  \item{names}{A table of species' names and their new names. Species that get one name are merged. A named vector or a data frame can stand for the file.}
  \item{non_living}{A food web's dead compartments, such as detritus, by name or in a file. They stay at trophic level 1. A vector of names can stand for the file.}
  \item{separator}{The character between cells. One of "comma", "semicolon", "tab", "space".}
  \item{decimal}{The decimal mark. One of "point", "comma".}
  \item{encoding}{The encoding of text that is not Unicode, such as windows-1250.}
  \item{keep_margins}{Keep totals and effort margins as species.}
  \item{seed}{The seed of all random numbers.}
  \item{threads}{The most threads to use; by default all processors. It changes no digit.}
  \item{slurm}{Submit the run to Slurm as a job array of at most this many shards and a summary job. Needs \code{out}.}
  \item{sbatch}{Options for sbatch, as one text: \code{sbatch = "--time=2:00:00 --cpus-per-task=4"}.}
  \item{dry_run}{Print the number of tasks, a measured estimate of the time and any job scripts, and change nothing.}
}
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. Depending on the options, its tables are equilibrium, trajectory. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_simulate("examples/meadow.csv", model = "weighted", beta0 = 0.6,
  until = 20)
}
}
