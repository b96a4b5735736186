# The one engine of this process, and the lines of JSON that go to and from it.
session <- new.env()
session$requests <- 0L

bytes_per_write <- 65536
poll_milliseconds <- 200
lines_of_last_words <- 10

# Sends a call that is already JSON, and returns the last reply.
ask <- function(call, view = NULL, quiet = FALSE) {
  session$requests <- session$requests + 1L
  id <- session$requests
  line <- sprintf(
    '{"id":%d,"language":"r","width":%d,"progress":"%s","call":%s,"view":%s}',
    id, getOption("width"), progress_style(quiet), call, to_json(view)
  )

  # A worker that was dead before it began the request is replaced at once.
  outcome <- exchange(current_worker(), id, line)
  if (is.null(outcome$reply) && !outcome$started) {
    stop_worker()
    outcome <- exchange(current_worker(), id, line)
  }
  if (is.null(outcome$reply)) fail_as_dead(outcome$started)
  if (!is.null(outcome$reply[["error"]])) fail(outcome$reply[["error"]])
  outcome$reply
}

current_worker <- function() {
  if (!identical(session$owner, Sys.getpid())) {
    # A fork leaves its parent's worker alone.
    session$inherited <- c(session$inherited, session$worker)
    session$worker <- NULL
    session$owner <- Sys.getpid()
  }
  if (!identical(session$chosen, Sys.getenv("COEXIST"))) stop_worker()
  if (is.null(session$worker)) start_worker()
  session$worker
}

# The worker ends by itself when its input closes or this process ends.
start_worker <- function() {
  check_needs()
  engine <- coexist_engine()
  session$chosen <- Sys.getenv("COEXIST")
  session$log <- tempfile("coexist", tempdir(check = TRUE), ".log")
  session$worker <- tryCatch(
    processx::process$new(
      engine, c("worker", Sys.getpid()),
      stdin = "|", stdout = "|", stderr = session$log,
      cleanup = FALSE, windows_hide_window = TRUE, encoding = "UTF-8"
    ),
    error = function(error) {
      fail("The engine ", engine, " cannot be started. Check that this ",
           "package was built for your system.\n", conditionMessage(error))
    }
  )
}

stop_worker <- function() {
  if (!is.null(session$worker) && identical(session$owner, Sys.getpid())) {
    session$worker$kill()
  }
  session$worker <- NULL
}

.onUnload <- function(libpath) stop_worker() # nolint: object_name_linter.

fail_as_dead <- function(started) {
  stop_worker()
  said <- if (file.exists(session$log)) readLines(session$log, warn = FALSE)
  advice <- if (started) {
    "stopped during the call, perhaps out of memory. The next call restarts it."
  } else {
    "did not start. It must be for this system, and as new as this package."
  }
  fail(paste(c(paste("The engine", coexist_engine(), advice),
               utils::head(said, lines_of_last_words)), collapse = "\n"))
}

# The reply is NULL if the worker died. An interrupt cancels the request.
exchange <- function(worker, id, line) {
  outcome <- list(started = FALSE, reply = NULL, shown = 0)
  on.exit({
    show_progress("", outcome$shown)
    if (is.null(outcome$reply)) send(worker, sprintf("\n{\"cancel\":%d}", id))
  })
  send(worker, line)
  while (is.null(outcome$reply) && worker$is_incomplete_output()) {
    outcome <- Reduce(after_reply, receive(worker, id), outcome)
  }
  outcome
}

after_reply <- function(outcome, reply) {
  if (isTRUE(reply[["started"]])) {
    outcome$started <- TRUE
  } else if ("forecast" %in% names(reply)) {
    outcome$shown <- show_progress("", outcome$shown)
    cat(reply[["forecast"]], "\n", sep = "", file = stderr())
  } else if (!"progress" %in% names(reply)) {
    outcome$reply <- reply
  } else if (!is.null(reply[["progress"]])) {
    outcome$shown <- show_progress(reply[["progress"]], outcome$shown)
  }
  outcome
}

# That a write failed shows when the worker's output ends.
send <- function(worker, line) {
  bytes <- c(charToRaw(line), charToRaw("\n"))
  sent <- 0
  try(silent = TRUE, while (sent < length(bytes)) {
    part <- bytes[(sent + 1):min(length(bytes), sent + bytes_per_write)]
    left <- length(worker$write_input(part))
    sent <- sent + length(part) - left
    if (left == length(part)) Sys.sleep(0.001)
  })
}

# Replies to an interrupted request are passed over.
receive <- function(worker, id) {
  processx::poll(list(worker$get_output_connection()), poll_milliseconds)
  lines <- worker$read_output_lines()
  is_own <- startsWith(lines, sprintf("{\"id\":%d,", id)) & endsWith(lines, "}")
  lapply(lines[is_own], jsonlite::parse_json)
}
