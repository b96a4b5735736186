% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_what_if}
\alias{coexist_what_if}
\title{What if this species goes? Which should be protected?}
\description{What if this species goes? Which should be protected? This is the command \code{coexist what-if}.}
\usage{
coexist_what_if(
  x, remove = NULL, remove_link = NULL, add = NULL, protect = NULL,
  guild = NULL, rank = NULL, among = NULL, abundances = NULL,
  handling_time = 0.1, tolerance = NULL, tests = "auto", measures = "default",
  draws = NULL, rho = 0.2, delta = NULL, gamma0 = NULL, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, independent = NULL,
  runs = NULL, order = "random", from = "both", threshold = 0.5,
  order_by = NULL, first = "highest", out = NULL, report = NULL, quiet = FALSE,
  species_table = NULL, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path. For several networks, a list of those, or a 3-D array whose last dimension is the web.}
  \item{remove}{A species to remove. Give a vector for more, or give a file with a name on each line.}
  \item{remove_link}{A link to remove, as its two species with a comma between them. Give a vector for more, or give a file of pairs. A data frame or a matrix can stand for the file.}
  \item{add}{Links to add, such as an invader's: two names and perhaps a weight on each line, or a matrix. A data frame or a matrix can stand for the file.}
  \item{protect}{Find this many species of a guild that keep the most of the other guild alive if the rest of theirs are lost.}
  \item{guild}{The guild that \code{protect} chooses from; by default that of \code{from}, or else rows. One of "rows", "columns".}
  \item{rank}{Order every single loss of a species or link, or gain of a link, by its effect on robustness and feasibility. One of "species", "links", "missing-links".}
  \item{among}{Rank only the changes that involve this species. Give a vector for more, or give a file.}
  \item{abundances}{Under the dynamic rule, the equilibrium, as a species and a number on each line; by default each species' total over its guild's mean. A named vector or a data frame can stand for the file.}
  \item{handling_time}{h, at which the benefit of mutualism saturates; 0 for no saturation.}
  \item{tolerance}{The error of feasibility, in log10 units; by default 0.002.}
  \item{tests}{Whether to try the other rules, and under \code{rank} other strengths; auto tries strengths and the dynamic rule up to 500 species. One of "auto", "all", "none".}
  \item{measures}{The measures before and after a scenario, of any command. default stands for those of links, connectance, nodf, mean_trophic_level, robustness, log10_feasibility, mutualism_gain that apply.}
  \item{draws}{The number of random changes that a scenario is set against; by default 200, and fewer for large webs.}
  \item{rho}{rho, the competition between two species of a guild, relative to that within a species.}
  \item{delta}{delta, the trade-off: a species with k partners gains gamma0/k^delta from each. By default 0.5; observed estimates it from the weights.}
  \item{gamma0}{gamma0, the mutualistic strength; by default half the critical value.}
  \item{rule}{When a species follows its partners: with the last of them, below \code{least_share} of its weight, by chance, or as the population model has it. One of "topological", "threshold", "stochastic", "dynamic".}
  \item{least_share}{Under the threshold rule, the least share of its original weight on which a species lives; by default 0.5.}
  \item{reliance}{Under the stochastic rule, how far species rely on their partners, from 0 to 1: one number (by default 1), or one for each guild, as rows=0.3,columns=1, or a file with a species and a number on each line. A named vector or a data frame can stand for the file.}
  \item{rewiring}{The chance that a species moves a lost link to a living species like the lost partner.}
  \item{independent}{The species that die only if removed: none, those without resources, or those listed in a file. By default none in a mutualistic web, and otherwise basal. A vector of names can stand for the file.}
  \item{runs}{The runs of a random rule and of robustness; by default 10000, and under \code{rank} down to 500 for many changes.}
  \item{order}{The order of removal. One of "random", "most-connected", "least-connected", "rarest".}
  \item{from}{The guild that species are removed from. One of "both", "rows", "columns".}
  \item{threshold}{The share of species whose loss defines robustness.}
  \item{order_by}{Remove species in the order of this column of \code{species_table}, such as body size or IUCN category.}
  \item{first}{What \code{order_by} removes first: the highest or most threatened, the lowest, or these values in turn.}
  \item{out}{Save every table as CSV and every figure as SVG, PDF and PNG. For many networks or a study this is a run folder, which resumes.}
  \item{report}{Write one self-contained page to explore, print and share.}
  \item{quiet}{Show no progress.}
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
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. Depending on the options, its tables are abundances, added, agreement, changes, lost, not_kept, protected, ranking, rules, weakened. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_what_if("examples/meadow.csv", remove = "Plant 01", rule = "threshold")
}
}
