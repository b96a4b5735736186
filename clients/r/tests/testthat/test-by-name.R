test_that("any command runs by its name, with flags and several values", {
  found <- coexist(triangle, "structure", measures = c("nodf", "modularity"))
  expect_true(is.data.frame(found$results))
  expect_equal(found$results$nodf, 100)
  expect_identical(found$blocks$species[1:3], plants)
  turned <- coexist(unname(triangle[1:2, ]), "describe", transpose = TRUE)
  expect_equal(turned$results$rows, 3)
  expect_equal(coexist(triangle, "structure --measures nodf")$nodf, 100)
  expect_true(is.matrix(coexist(NULL, "generate cascade")))
  expect_error(coexist("absent.csv"), "no such file")
  expect_error(coexist(triangle, "describe", knid = "x"), "Did you mean")
  expect_error(coexist(triangle, "descibe"), "Did you mean describe")
})

test_that("tables say whose rows they are", {
  sites <- coexist(visits, "feasible-area", grid = 2, handling_time = 0)
  expect_equal(nrow(sites$results), 6)
  expect_equal(nrow(sites$cells), 24)
  expect_identical(names(sites$cells)[1:2], c("network", "competition"))
  expect_setequal(sites$results$network, c("network_north", "network_south"))
})

test_that("a square matrix without names is two guilds", {
  web <- upper.tri(diag(6)) + 0
  expect_identical(coexist(web, "describe")$kind, "mutualistic")
  expect_equal(coexist(web, "describe", kind = "food-web")$species, 6)
})
