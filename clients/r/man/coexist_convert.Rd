% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_convert}
\alias{coexist_convert}
\title{A table or file as matrices, or saved in another format}
\description{A table or file as matrices, or saved in another format. This is the command \code{coexist convert}.}
\usage{
coexist_convert(
  x, to = NULL, out = NULL, quiet = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE
)
}
\arguments{
  \item{x}{A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link or as such a matrix; an igraph graph; or a path. For several networks, a list of those, or a 3-D array whose last dimension is the web.}
  \item{to}{The format; by default the one that the ending of \code{out} implies, or matrix. One of "matrix", "long", "graphml", "pajek", "pajek-two-mode".}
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
coexist_convert("examples/meadow.csv", to = "graphml")
}
}
