# What every command's function does. Only the arguments that were given are
# passed on, so that the engine's own defaults hold.
call_command <- function(command, arguments, x = NULL) {
  is_given <- function(name) !eval(call("missing", as.name(name)), arguments)
  given <- Filter(is_given, setdiff(ls(arguments), c("x", "folder", "name")))
  options <- lapply(given, get, envir = arguments)
  names(options) <- given
  run_command(command, as_inputs(x), options)
}

run_command <- function(command, inputs, options) {
  call <- to_json(list(
    command = scalar(command),
    directory = scalar(getwd()),
    inputs = inputs,
    options = as_options(options)
  ))
  reply <- ask(call, quiet = isTRUE(options[["quiet"]]))
  for (doubt in reply[["warnings"]]) {
    warning(warningCondition(doubt, class = "coexist_warning"))
  }
  if (!is.null(reply[["networks"]])) {
    if (nzchar(reply[["text"]])) message(reply[["text"]], appendLF = FALSE)
    return(as_webs(reply, always_list = !is.null(options[["count"]])))
  }
  if (!is.null(reply[["table"]])) {
    return(as_frame(reply[["table"]]))
  }
  as_result(reply, call)
}

fail <- function(...) {
  stop(errorCondition(paste0(...), class = "coexist_error"))
}
