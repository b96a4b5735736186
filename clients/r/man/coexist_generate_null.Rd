% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_generate_null}
\alias{coexist_generate_null}
\title{Draws of a null model of a web, with its species' names}
\description{Draws of a null model of a web, with its species' names. This is the command \code{coexist generate null}.}
\usage{
coexist_generate_null(
  x, count = 1, seed = 1, to = NULL, null = "curveball", modules = NULL,
  null_abundances = NULL, out = NULL, quiet = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path.}
  \item{count}{The number of networks.}
  \item{seed}{The seed of all random numbers.}
  \item{to}{The format; by default the one that the ending of \code{out} implies, or matrix. One of "matrix", "long", "graphml", "pajek", "pajek-two-mode".}
  \item{null}{The null model. One of "curveball", "equiprobable", "fixed-rows", "fixed-columns", "bascompte", "patefield", "vazquez", "shuffle", "quasiswap", "modules", "modules-curveball", "abundance".}
  \item{modules}{A table of each species' module, for nestedness by module and \code{null = "modules"}; by default they are found. A named vector or a data frame can stand for the file.}
  \item{null_abundances}{For \code{null = "abundance"}: a table of the abundances of one guild or of both, measured apart from the links. A named vector or a data frame can stand for the file.}
  \item{out}{A file, if it ends in .csv, .graphml or .net, and otherwise a folder.}
  \item{quiet}{Show no progress.}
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
}
\value{A matrix, with plants or resources in the rows. With \code{count}, or where there are several, a named list of them. The attribute "notes" says what was assumed.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_examples()
coexist_generate_null("examples/meadow.csv", null = "patefield")
}
}
