# Requests are written here, since jsonlite's writer would take half of the time
# of a small call. A plain vector is an array, and scalar() makes one value.
to_json <- function(x) {
  if (inherits(x, "json")) {
    return(x)
  }
  if (is.null(x)) {
    return(verbatim("null"))
  }
  if (!is.list(x)) {
    return(verbatim(json_array(json_cells(x))))
  }
  parts <- vapply(x, to_json, character(1), USE.NAMES = FALSE)
  if (is.null(names(x))) {
    return(verbatim(json_array(parts)))
  }
  pairs <- paste(text_cells(names(x)), parts, sep = ":", collapse = ",")
  verbatim(paste0("{", pairs, "}"))
}

scalar <- function(value) {
  if (length(value) > 1) fail("Give one value here, not ", length(value), ".")
  if (length(value) == 1) verbatim(json_cells(value))
}

verbatim <- function(text) `class<-`(text, "json")

json_array <- function(cells) paste0("[", paste(cells, collapse = ","), "]")

json_cells <- function(values) {
  if (is.character(values)) {
    text_cells(values)
  } else if (is.logical(values)) {
    ifelse(is.na(values), "null", ifelse(values, "true", "false"))
  } else {
    number_cells(values)
  }
}

text_cells <- function(text) {
  is_plain <- !any(grepl("[^ !#-Z_a-z]", text, perl = TRUE, useBytes = TRUE))
  cells <- sprintf("\"%s\"", if (is_plain) text else escaped(as_utf8(text)))
  cells[is.na(text)] <- "null"
  cells
}

escaped <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", text, perl = TRUE)
  if (any(grepl("[\\x01-\\x1f]", text, perl = TRUE))) {
    for (code in 1:31) {
      escape <- sprintf("\\u%04x", code)
      text <- gsub(intToUtf8(code), escape, text, fixed = TRUE)
    }
  }
  text
}

# Where no locale is set, text from a file is bytes of unknown encoding.
as_utf8 <- function(text) {
  is_unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(is_unmarked) && !l10n_info()[["Latin-1"]]) {
    Encoding(text)[is_unmarked] <- "UTF-8"
  }
  iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
}

# With every digit.
number_cells <- function(numbers) {
  cells <- rep("0", length(numbers))
  filled <- which(numbers != 0)
  cells[filled] <- sprintf("%.17g", as.numeric(numbers[filled]))
  cells[is.na(numbers)] <- "null"
  cells[is.infinite(numbers)] <- "\"Inf\""
  cells
}

# A vector as numbers, truth values or text. Factors and dates are text.
as_values <- function(values) {
  if (is.list(values) && !inherits(values, "POSIXlt")) {
    values <- vapply(values, toString, character(1))
  }
  is_number <- is.numeric(values) && !inherits(values, "integer64")
  if (is_number || is.logical(values)) {
    return(as.vector(unclass(values)))
  }
  if (inherits(values, c("Date", "POSIXt"))) values <- as_dates(values)
  as.character(values)
}

# A long sheet has few distinct dates, and formatting one is slow.
as_dates <- function(times) {
  if (inherits(times, "POSIXlt")) times <- as.POSIXct(times)
  distinct <- unique(times)
  format(distinct)[match(as.numeric(times), as.numeric(distinct))]
}
