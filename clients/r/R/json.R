to_json <- function(x) {
  check_needs()
  jsonlite::toJSON(x, null = "null", na = "null", json_verbatim = TRUE)
}

scalar <- function(value) {
  if (is.character(value)) value <- as_utf8(value)
  if (!is.null(value)) jsonlite::unbox(unname(value))
}

verbatim <- function(text) structure(text, class = "json")

# Where no locale is set, text from a file is bytes of unknown encoding.
as_utf8 <- function(text) {
  text <- as.character(text)
  is_unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(is_unmarked) && !l10n_info()[["Latin-1"]]) {
    Encoding(text)[is_unmarked] <- "UTF-8"
  }
  iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
}

# With every digit, which jsonlite does not promise.
number_cells <- function(numbers) {
  cells <- rep("0", length(numbers))
  filled <- which(numbers != 0)
  cells[filled] <- sprintf("%.17g", as.numeric(numbers[filled]))
  cells[is.na(numbers)] <- "null"
  cells[is.infinite(numbers)] <- "\"Inf\""
  cells
}

json_array <- function(cells) paste0("[", paste(cells, collapse = ","), "]")

# A vector as numbers, truth values or text. Factors and dates are text.
as_values <- function(values) {
  if (is.list(values) && !inherits(values, "POSIXlt")) {
    values <- vapply(values, toString, character(1))
  }
  if (is.logical(values)) {
    return(as.vector(unclass(values)))
  }
  if (is.numeric(values) && !inherits(values, "integer64")) {
    return(verbatim(json_array(number_cells(as.vector(unclass(values))))))
  }
  if (inherits(values, c("Date", "POSIXt"))) values <- as_dates(values)
  as_utf8(values)
}

# A long sheet has few distinct dates, and formatting one is slow.
as_dates <- function(times) {
  if (inherits(times, "POSIXlt")) times <- as.POSIXct(times)
  distinct <- unique(times)
  format(distinct)[match(as.numeric(times), as.numeric(distinct))]
}
