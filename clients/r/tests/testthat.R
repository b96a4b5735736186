library(testthat)
library(coexist)

if (inherits(try(coexist_engine(), silent = TRUE), "try-error")) {
  message("There is no engine, so the tests are skipped.")
} else {
  test_check("coexist")
}
