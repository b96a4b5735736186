# A list of data frames. The rest is what its methods need. A command that
# only says something, such as a dry run, has no frames.
as_result <- function(reply, call) {
  structure(
    lapply(reply[["tables"]], as_frame),
    class = c("coexist_result", "list"),
    views = list(
      brief = paste0(reply[["brief"]], reply[["text"]]),
      html = reply[["html"]],
      tidy = as_frame(reply[["tidy"]]),
      figures = as_frame(reply[["figures"]]),
      call = call,
      key = reply[["key"]]
    )
  )
}

as_frame <- function(columns) {
  columns <- lapply(columns, as_column)
  height <- if (length(columns) > 0) length(columns[[1]]) else 0L
  structure(columns,
    names = as.character(names(columns)),
    row.names = .set_row_names(height),
    class = c("coexist_frame", "data.frame")
  )
}

as_column <- function(values) {
  values[lengths(values) == 0] <- NA
  c(logical(0), unlist(values))
}

as_webs <- function(reply, always_list) {
  webs <- lapply(reply[["networks"]], as_web)
  names(webs) <- vapply(reply[["networks"]], `[[`, character(1), "name")
  found <- if (always_list || length(webs) > 1) webs else webs[[1]]
  attr(found, "notes") <- unlist(reply[["notes"]])
  found
}

as_web <- function(network) {
  network <- lapply(network, unlist)
  sides <- list(network[["rows"]], network[["columns"]])
  names(sides) <- network[["guilds"]]
  web <- matrix(0, length(sides[[1]]), length(sides[[2]]), dimnames = sides)
  web[cbind(network[["row"]], network[["column"]])] <- network[["weight"]]
  web
}

view_of <- function(x, name) attr(x, "views", exact = TRUE)[[name]]

# R would take nodf_c for nodf, where there is no nodf.
`$.coexist_frame` <- function(x, name) .subset2(x, name, exact = TRUE)

`$.coexist_result` <- function(x, name) {
  if (name %in% names(x)) x[[name]] else x[["results"]][[name]]
}

print.coexist_result <- function(x, ...) {
  cat(as_text(x))
  invisible(x)
}

summary.coexist_result <- function(object, ...) {
  cat(ask_about(object))
  invisible(object)
}

as.data.frame.coexist_result <- function(x, ...) x[["results"]]

coexist_tidy <- function(x) view_of(checked(x), "tidy")

coexist_figures <- function(x) view_of(checked(x), "figures")

as_tidy <- function(x, ...) coexist_tidy(x)

as_text <- function(obj, ...) view_of(obj, "brief")

as_html <- function(obj, ...) view_of(obj, "html")

checked <- function(x) {
  if (is.null(view_of(x, "key"))) {
    fail("x must be the result of an analysis, such as coexist_analyze().")
  }
  x
}

# The engine keeps its last few results, and computes any other again.
ask_about <- function(x, ...) {
  view <- lapply(list(key = view_of(checked(x), "key"), ...), scalar)
  ask(view_of(x, "call"), view)[["text"]]
}
