# The networks of a call: paths, one object, or a list or array of them.
as_inputs <- function(x, lone_name = NULL) {
  if (is.null(x)) {
    return(list())
  }
  if (is.character(x) && is.null(dim(x))) x <- as_paths(x)
  if (length(dim(x)) == 3) x <- layers_of(x)
  if (!is_collection(x)) {
    return(list(as_input(x, lone_name)))
  }
  if (length(x) == 0) fail("x is empty. Give at least one network.")
  lapply(seq_along(x), function(k) as_input(x[[k]], names(x)[k]))
}

is_collection <- function(x) {
  is.list(x) && !inherits(x, c("data.frame", "igraph"))
}

# sapply names each path after itself.
as_paths <- function(paths) {
  are_named_by_r <- all(names(paths) == paths | names(paths) == basename(paths))
  as.list(if (are_named_by_r) unname(paths) else paths)
}

is_path <- function(x) is.character(x) && length(x) == 1 && is.null(dim(x))

as_input <- function(x, name) {
  if (is_path(x)) {
    list(name = scalar(name), path = scalar(path.expand(x)))
  } else {
    list(name = scalar(name), data = as_held(x))
  }
}

# As in bipartite, the third dimension of an array is the web.
layers_of <- function(x) {
  layers <- lapply(seq_len(dim(x)[3]), function(k) {
    array(x[, , k], dim(x)[1:2], dimnames(x)[1:2])
  })
  names(layers) <- dimnames(x)[[3]]
  layers
}

# The engine says what is wrong with any other object, and does the rest.
as_held <- function(x) {
  if (inherits(x, "ftable")) x <- as.data.frame(x)
  if (inherits(x, "Matrix")) x <- as.matrix(x)
  if (inherits(x, "igraph")) {
    held_graph(x)
  } else if (is.data.frame(x)) {
    held_frame(x)
  } else if (is.matrix(x)) {
    held_matrix(x)
  } else {
    list(held = scalar(class(x)[1]))
  }
}

held_table <- function(columns, headings, labels, ...) {
  list(
    held = scalar("table"),
    columns = columns,
    headings = headings,
    labels = if (!is.null(labels)) as_values(labels),
    ...
  )
}

held_matrix <- function(x) {
  if (!is.numeric(x) && !is.logical(x)) {
    columns <- lapply(seq_len(ncol(x)), function(j) as_values(x[, j]))
    return(held_table(columns, colnames(x), rownames(x)))
  }
  held_table(
    matrix_columns(x), colnames(x), rownames(x),
    is_matrix = scalar(TRUE), sides = names(dimnames(x))
  )
}

# An array for each column, in one step: the brackets join the end cells.
matrix_columns <- function(x) {
  if (length(x) == 0) {
    return(list())
  }
  cells <- matrix(number_cells(as.vector(x)), nrow(x))
  cells[1, ] <- paste0("[", cells[1, ])
  cells[nrow(x), ] <- paste0(cells[nrow(x), ], "]")
  verbatim(json_array(cells))
}

held_frame <- function(x) {
  is_numbered_by_r <- .row_names_info(x) <= 0
  labels <- if (!is_numbered_by_r) attr(x, "row.names")
  held_table(lapply(unname(as.list(x)), as_values), names(x), labels)
}

held_graph <- function(x) {
  if (!requireNamespace("igraph", quietly = TRUE)) {
    fail("To read this graph, install the package igraph.")
  }
  ends <- igraph::as_edgelist(x, names = FALSE)
  list(
    held = scalar("graph"),
    is_directed = scalar(igraph::is_directed(x)),
    size = scalar(igraph::vcount(x)),
    nodes = as_attributes(igraph::vertex_attr(x)),
    from = as_values(ends[, 1]),
    to = as_values(ends[, 2]),
    edges = as_attributes(igraph::edge_attr(x))
  )
}

as_attributes <- function(attributes) {
  if (length(attributes) == 0) verbatim("{}") else lapply(attributes, as_values)
}
