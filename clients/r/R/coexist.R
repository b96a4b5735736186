# Any command by its name, with any of its options.
coexist <- function(x, command = "analyze", ...) {
  options <- list(...)
  labels <- names(options)
  if (length(options) > 0 && (is.null(labels) || !all(nzchar(labels)))) {
    fail("Options must be named, as in rho = 0.1.")
  }

  # Here FALSE leaves any option out, and one number is for all species even if
  # it has kept a name.
  options <- Filter(Negate(isFALSE), options)
  is_number <- vapply(options, is_one_number, logical(1))
  options[is_number] <- lapply(options[is_number], unname)

  if (is.character(x) && !is.matrix(x)) x <- unname(x)
  is_food_web <- identical(options[["kind"]], "food-web")
  if (is.matrix(x) && !is.character(x) && !is_food_web) x <- with_labels(x)
  run_command(command, as_inputs(x, lone_name = "network"), options)
}

is_one_number <- function(value) is.numeric(value) && length(value) == 1

# With these, a square matrix too is read as two guilds.
with_labels <- function(x) {
  if (is.null(rownames(x))) rownames(x) <- paste("row", seq_len(nrow(x)))
  if (is.null(colnames(x))) colnames(x) <- paste("column", seq_len(ncol(x)))
  x
}
