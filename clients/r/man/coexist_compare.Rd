% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_compare}
\alias{coexist_compare}
\title{Do my sites differ?}
\description{Do my sites differ? This is the command \code{coexist compare}.}
\usage{
coexist_compare(
  x, by = NULL, block = NULL, sites = NULL, categorical = FALSE, effort = NULL,
  least_visits = 10, least_coverage = 0, permutations = NULL,
  turnover_index = "sorensen", turnover_weights = "binary",
  turnover_partition = "common-denominator", measures = "default",
  subsamples = NULL, tolerance = NULL, method = "auto", rho = 0.2,
  delta = NULL, gamma0 = NULL, independent = "none", order = "random",
  from = "both", threshold = 0.5, runs = 10000, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path. For several networks, a list of those, or a 3-D array whose last dimension is the web.}
  \item{by}{What the webs are compared by: a column of their file or of \code{sites}, or else folder or file. Numbers get a trend.}
  \item{block}{The column that pairs the webs, such as farm, or site where each was sampled again.}
  \item{sites}{A table with a row for each site: its name, and columns for \code{by} and \code{block}. A data frame or a matrix can stand for the file.}
  \item{categorical}{Take the numbers of \code{by} for names of groups, and fit no trend.}
  \item{effort}{What is made equal among the webs; by default visits, where the weights are counts. One of "visits", "coverage", "none".}
  \item{least_visits}{Leave out webs of counts with fewer visits.}
  \item{least_coverage}{Leave out webs of counts with less coverage.}
  \item{permutations}{The most permutations of the groups, by default 9999; for two single webs, the deals of their visits, by default 499.}
  \item{turnover_index}{The dissimilarity; with weights, these are Bray–Curtis and Ružička. One of "sorensen", "jaccard".}
  \item{turnover_weights}{What a link counts for in turnover. One of "binary", "proportions", "counts".}
  \item{turnover_partition}{How rewiring is told from the turnover of species. One of "common-denominator", "poisot".}
  \item{measures}{The measures, of any command, or all. default stands for connectance, nodf, modularity, h2_prime, shannon_diversity, robustness.}
  \item{subsamples}{The number of subsamples behind each mean; by default 100, and down to 20 for very many links.}
  \item{tolerance}{The error of feasibility, in log10 units; by default 0.002.}
  \item{method}{How to find feasibility; auto takes propagation where its error bound meets the tolerance, and otherwise samples. One of "auto", "propagation", "sampling".}
  \item{rho}{rho, the competition between two species of a guild, relative to that within a species.}
  \item{delta}{delta, the trade-off: a species with k partners gains gamma0/k^delta from each. By default 0.5; observed estimates it from the weights.}
  \item{gamma0}{gamma0, the mutualistic strength; by default half the least critical value.}
  \item{independent}{The species that die only if removed: none, or those without resources. One of "none", "basal".}
  \item{order}{The order of removal. One of "random", "most-connected", "least-connected", "rarest".}
  \item{from}{The guild that species are removed from. One of "both", "rows", "columns".}
  \item{threshold}{The share of species whose loss defines robustness.}
  \item{runs}{The number of times the web is taken apart.}
  \item{rule}{When a species follows its partners: with the last of them, below \code{least_share} of its weight, or by chance. One of "topological", "threshold", "stochastic".}
  \item{least_share}{Under the threshold rule, the least share of its original weight on which a species lives; by default 0.5.}
  \item{reliance}{Under the stochastic rule, how far species rely on their partners, from 0 to 1: one number (by default 1), or one for each guild, as rows=0.3,columns=1.}
  \item{rewiring}{The chance that a species moves a lost link to a living species like the lost partner.}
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
}
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. Depending on the options, its tables are differences, link_changes, metaweb, networks, overall_differences, similar_names, species_changes, turnover. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_compare("examples/season.csv", by = "treatment", block = "farm",
  report = "report.html")
}
}
