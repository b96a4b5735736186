# The R package beside vegan, on 200 small generated webs. Prints Markdown.
library(coexist)
invisible(suppressPackageStartupMessages(loadNamespace("vegan")))
options(coexist.quiet = TRUE)
set.seed(1)

draws <- 99
passes <- 3

small_web <- function(k) {
  rows <- sample(8:16, 1)
  columns <- sample(17:30, 1)
  chances <- outer(runif(rows, 0.2, 0.9), runif(columns, 0.2, 0.9))
  web <- matrix(rbinom(rows * columns, 1, chances), rows)
  web[rowSums(web) > 0, colSums(web) > 0]
}
webs <- lapply(1:200, small_web)

# The median seconds of some passes, and the answers of the last.
timed <- function(work, times = passes) {
  seconds <- numeric(times)
  for (pass in seq_len(times)) {
    seconds[pass] <- system.time(answers <- work())[["elapsed"]]
  }
  list(seconds = median(seconds), answers = answers)
}

vegan_nodf <- function(web) vegan::nestednodf(web)$statistic[["NODF"]]

# With as many trades between draws as Coexist makes.
vegan_null_mean <- function(web) {
  trades <- max(20 * min(dim(web)), sum(web))
  test <- vegan::oecosimu(web, vegan::nestednodf, "curveball",
    nsimul = draws, thin = trades, burnin = 3 * trades
  )
  test$oecosimu$means[[3]]
}

null_means <- function(threads) {
  found <- coexist_structure(webs,
    measures = "nodf", null = "curveball", draws = draws, threads = threads,
    kind = "mutualistic"
  )
  found$nodf_null_mean
}

print_row <- function(work, ours, peer, name, units = 1) {
  cat(sprintf(
    "| %s | %.2f ms | %s: %.2f ms | %.3g | %.1g |\n", work,
    1000 * ours$seconds / units, name, 1000 * peer$seconds / units,
    peer$seconds / ours$seconds, mean(abs(ours$answers - peer$answers))
  ))
}

start <- timed(function() coexist_structure(webs[[1]], measures = "nodf"), 1)
cat(sprintf("The first call, which starts the engine: %.2g s\n\n",
            start$seconds))
cat("| Work | Coexist | Peer | Ratio | Mean difference |\n")
cat("|---|---|---|---|---|\n")

in_loop <- timed(function() {
  vapply(webs, function(web) {
    coexist_structure(web, measures = "nodf", kind = "mutualistic")$nodf
  }, numeric(1))
})
alone <- timed(function() vapply(webs, vegan_nodf, numeric(1)))
print_row("NODF, a call", in_loop, alone, "nestednodf", length(webs))

peer <- timed(function() vapply(webs, vegan_null_mean, numeric(1)), times = 1)
for (threads in 1:2) {
  work <- sprintf("With %d Curveball draws, threads = %d", draws, threads)
  print_row(work, timed(function() null_means(threads)), peer, "oecosimu")
}
