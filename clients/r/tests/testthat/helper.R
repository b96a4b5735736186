plants <- c("Erica \u00d7 d", "a \"b\", c", "$(x)")
triangle <- matrix(c(1 / 3, 2, 1, 3, 1, 0, 1, 0, 0), 3,
                   dimnames = list(plants, c("Apis", "Bombus", "Syrphus")))

visits <- data.frame(
  site = c("north", "north", "north", "south", "south"),
  date = as.Date("2024-05-30") + c(0, 0, 3, 1, 4),
  plant = c("p", "q", "p", "p", "q"),
  pollinator = factor(c("a", "a", "a", "b", "a")),
  visits = c(2, 3, 1, 4, 5)
)

# The links of any input, as the engine read them.
read_back <- function(x, ...) {
  web <- coexist_convert(x, ...)
  attr(web, "notes") <- NULL
  web
}

engine_id <- function() {
  coexist_describe(triangle)
  coexist:::session$worker$get_pid()
}

is_running <- function(id) {
  state <- suppressWarnings(
    system2("ps", c("-o", "stat=", "-p", id), stdout = TRUE)
  )
  length(state) > 0 && !startsWith(trimws(state), "Z")
}

ends <- function(id) {
  for (attempt in 1:600) {
    if (!is_running(id)) {
      return(TRUE)
    }
    Sys.sleep(0.1)
  }
  FALSE
}

# Sends a signal once an endless call has shown its progress.
during_long_call <- function(signal, id) {
  log <- file(tempfile(), "w")
  sink(log, type = "message")
  on.exit({
    sink(type = "message")
    close(log)
  })
  script <- "until grep -q 'so far' \"$1\"; do sleep 0.1; done; kill -$2 $3"
  system2("sh", shQuote(c("-c", script, "sh", summary(log)$description,
                          signal, id)), wait = FALSE)
  web <- coexist_generate_in_block(rows = 200, columns = 200)
  coexist_extinctions(web, runs = 1e9, threads = 1)
}
