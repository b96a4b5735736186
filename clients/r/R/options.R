# The engine knows what each option takes, so values go to it as they are.
as_options <- function(options) {
  options <- Filter(Negate(is.null), options)
  if (is_collection(options[["where"]])) {
    options[["where"]] <- lapply(options[["where"]], as_alternatives)
  }
  lapply(seq_along(options), function(k) {
    name <- scalar(chartr("_.", "--", names(options)[k]))
    c(list(name = name), as_option(options[[k]]))
  })
}

as_alternatives <- function(values) {
  paste(format(values, scientific = FALSE, trim = TRUE, justify = "none"),
        collapse = ",")
}

as_option <- function(value) {
  if (is_collection(value)) value <- c(logical(0), unlist(value))
  if (!is.atomic(value) || length(dim(value)) > 1) {
    return(list(data = as_held(value)))
  }
  labels <- names(value)
  if (is_path(value) && isTRUE(startsWith(value, "~"))) {
    value <- path.expand(value)
  }
  list(values = as_values(value), names = labels)
}
