% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_flows}
\alias{coexist_flows}
\title{How does energy most probably flow, and is that stable?}
\description{How does energy most probably flow, and is that stable? This is the command \code{coexist flows}.}
\usage{
coexist_flows(
  x, margins = NULL, flow_spread = 0.3, efficiency_spread = 0.5,
  random_term = 0, self_regulation = NULL, draws = NULL, null = NULL,
  null_draws = NULL, measures = NULL, modules = NULL, null_abundances = NULL,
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
  \item{margins}{Each species' share of the flow; by default observed if the web is weighted, and otherwise equal. A named vector or a data frame can stand for the file.}
  \item{flow_spread}{The standard deviation of log10 of the factor on each flow.}
  \item{efficiency_spread}{The standard deviation of the logarithm of each link's efficiency.}
  \item{random_term}{Add normal noise to every entry of the community matrix, with this standard deviation as a share of the mean flow on a link.}
  \item{self_regulation}{Give the share of draws that are stable with this self-regulation of each species, where all flows sum to 1.}
  \item{draws}{The number of random community matrices; by default 1000, and fewer for large webs.}
  \item{null}{The null model to compare the measures with. One of "curveball", "equiprobable", "fixed-rows", "fixed-columns", "bascompte", "patefield", "vazquez", "shuffle", "quasiswap", "modules", "modules-curveball", "abundance", "none".}
  \item{null_draws}{The number of null webs; by default 1000.}
  \item{measures}{The measures to add, and to compare with \code{null}, of any command, or all; coexist_measures() lists them. By default entropy, flow_dipole_moment, instability.}
  \item{modules}{A table of each species' module, for nestedness by module and \code{null = "modules"}; by default they are found. A named vector or a data frame can stand for the file.}
  \item{null_abundances}{For \code{null = "abundance"}: a table of the abundances of one guild or of both, measured apart from the links. A named vector or a data frame can stand for the file.}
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
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. Depending on the options, its tables are flows, link_excess. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_flows("examples/meadow.csv", kind = "antagonistic")
}
}
