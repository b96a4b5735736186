# On a console, one line that is replaced. In a log, a line now and then.
progress_style <- function(quiet) {
  if (quiet || isTRUE(getOption("coexist.quiet"))) {
    return("none")
  }
  if (is_console()) "live" else "log"
}

is_console <- function() interactive() || isatty(stderr())

# Returns how many characters the next line must cover. "" clears the line.
show_progress <- function(text, shown) {
  if (!is_console()) {
    if (nzchar(text)) cat(text, "\n", sep = "", file = stderr())
    return(0)
  }
  text <- strtrim(text, getOption("width") - 1)
  if (shown > 0) cat("\r", strrep(" ", shown), "\r", sep = "", file = stderr())
  cat(text, file = stderr())
  utils::flush.console()
  nchar(text)
}
