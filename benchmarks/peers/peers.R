# The R side of the benchmark. Each case prints its seconds per unit,
# and then its answers.
arguments <- commandArgs(trailingOnly = TRUE)
set.seed(1)

input <- function(k) {
  unname(as.matrix(read.csv(arguments[k + 1], header = FALSE)))
}

# The median time of a few calls, and the answers of the last.
timed <- function(units, work, calls = 3) {
  seconds <- numeric(calls)
  for (call in seq_len(calls)) {
    gc()
    start <- Sys.time()
    answers <- work()
    seconds[call] <- as.numeric(Sys.time() - start, units = "secs")
  }
  c(median(seconds) / units, answers)
}

# Saturating mutualism with rho = 0.2, delta = 0.5 and h = 0.1.
mutualism <- function(web, gamma0) {
  web <- (web > 0) * 1
  rows <- seq_len(nrow(web))
  to_rows <- gamma0 * web / sqrt(rowSums(web))
  to_columns <- gamma0 * t(web) / sqrt(colSums(web))
  function(time, x, rates) {
    plants <- x[rows]
    animals <- x[-rows]
    benefit <- c(to_rows %*% animals, to_columns %*% plants)
    guild <- rep(c(sum(plants), sum(animals)), dim(web))
    list(x * (rates - 0.8 * x - 0.2 * guild + benefit / (1 + 0.1 * benefit)))
  }
}

cases <- list(
  feasibility = function() {
    b <- input(1)
    n <- nrow(b)
    loadNamespace("mvtnorm")
    timed(1, function() {
      sigma <- chol2inv(chol(crossprod(b)))
      log10(mvtnorm::pmvnorm(rep(0, n), rep(Inf, n), rep(0, n), sigma = sigma))
    })
  },
  read = function() {
    classes <- c("character", "character", "integer")
    timed(1, calls = 5, function() {
      sum(read.csv(arguments[2], colClasses = classes)$visits)
    })
  },
  quasiswap = function() {
    web <- input(1)
    suppressPackageStartupMessages(loadNamespace("vegan"))
    timed(200, function() {
      model <- vegan::nullmodel(web, "quasiswap_count")
      draws <- simulate(model, nsim = 200)
      mean(apply(draws, 3, function(draw) vegan::diversity(c(draw))))
    })
  },
  curveball = function() {
    web <- input(1)
    trades <- as.integer(arguments[3])
    suppressPackageStartupMessages(loadNamespace("vegan"))
    timed(1000, calls = 1, function() {
      test <- vegan::oecosimu(web, vegan::nestednodf, "curveball",
        nsimul = 1000, thin = trades, burnin = 3 * trades
      )
      test$oecosimu$means[3]
    })
  },
  subsample = function() {
    web <- input(1)
    links <- which(web > 0)
    counts <- web[links]
    size <- as.integer(arguments[3])
    suppressPackageStartupMessages(loadNamespace("vegan"))
    timed(300, function() {
      mean(replicate(300, {
        part <- web
        part[links] <- vegan::rrarefy(counts, size)
        part <- part[rowSums(part) > 0, colSums(part) > 0]
        vegan::nestednodf(part)$statistic[["NODF"]]
      }))
    })
  },
  trajectory = function() {
    web <- input(1)
    model <- mutualism(web, as.numeric(arguments[3]))
    ones <- rep(1, sum(dim(web)))
    times <- seq(0, 20, length.out = 201)
    timed(1, function() {
      deSolve::ode(ones, times, model, ones, rtol = 1e-9, atol = 1e-12)[201, -1]
    })
  },
  trials = function() {
    web <- input(1)
    rates <- input(3)
    timed(nrow(rates), function() {
      apply(rates, 1, function(own) {
        model <- mutualism(web, as.numeric(arguments[3]))
        end <- deSolve::ode(rep(1, length(own)), c(0, 1e7), model, own,
          atol = 1e-16, hmax = 0, maxsteps = 1e5
        )
        sum(end[2, -1] > 100 * .Machine$double.eps)
      })
    })
  },
  patefield = function() {
    web <- input(1)
    total <- sum(web)
    timed(1000, calls = 5, function() {
      tables <- r2dtable(1000, rowSums(web), colSums(web))
      mean(vapply(tables, function(table) {
        shares <- table[table > 0] / total
        -sum(shares * log(shares))
      }, numeric(1)))
    })
  }
)

cat(format(cases[[arguments[1]]](), digits = 17), "\n")
