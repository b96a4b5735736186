% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_persistence}
\alias{coexist_persistence}
\title{How far can growth rates drift, and does this architecture help?}
\description{How far can growth rates drift, and does this architecture help? This is the command \code{coexist persistence}.}
\usage{
coexist_persistence(
  x, handling_time = 0.1, trials = 1000, architectures = NULL,
  mean_strength = NULL, growth_rates = NULL, abundances = NULL,
  effective_competition = FALSE, rho = 0.2, delta = NULL, gamma0 = NULL,
  out = NULL, report = NULL, quiet = FALSE, figure_width = NULL,
  palette = NULL, no_italics = FALSE, no_figures = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path. For several networks, a list of those, or a 3-D array whose last dimension is the web.}
  \item{handling_time}{h, at which the benefit of mutualism saturates; 0 for no saturation.}
  \item{trials}{The number of perturbed growth-rate vectors.}
  \item{architectures}{The number of resampled webs to scan, each at 589 settings; 250 is the paper's, and 0 skips the scan. By default the scan is sized to take seconds.}
  \item{mean_strength}{gamma-bar, the mean benefit at which the effect of architecture is drawn and given as a table; by default it is drawn at the median of those scanned.}
  \item{growth_rates}{Your own intrinsic growth rates: one number, or a file with a species and a number on each line. A named vector or a data frame can stand for the file.}
  \item{abundances}{Also give the growth rates that make these abundances an equilibrium, and a mutualistic web's matrix there. A named vector or a data frame can stand for the file.}
  \item{effective_competition}{Also give the effective competition matrices, as a table.}
  \item{rho}{rho, the competition between two species of a guild, relative to that within a species.}
  \item{delta}{delta, the trade-off; by default 0.5. The net effect is judged at this delta if given, and otherwise at the observed one.}
  \item{gamma0}{gamma0, the mutualistic strength; by default half the critical value.}
  \item{out}{Save every table as CSV and every figure as SVG, PDF and PNG. For many networks or a study this is a run folder, which resumes.}
  \item{report}{Write one self-contained page to explore, print and share.}
  \item{quiet}{Show no progress.}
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
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. Depending on the options, its tables are architecture_slices, architecture_trials, coefficients, effective_competition, equilibrium_rates, perturbations, saturated_matrix, structural_vectors, web_comparison. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_persistence("examples/meadow.csv", architectures = 10)
}
}
