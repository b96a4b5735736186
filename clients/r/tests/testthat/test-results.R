test_that("a name is never completed", {
  found <- coexist_indices(triangle, measures = "nodf_c")
  expect_false(is.null(found$results$nodf_c))
  expect_null(found$nodf)
  expect_null(found$results$nodf)
  expect_null(as.data.frame(found)[1, ]$nodf)
  expect_equal(coexist_structure(triangle)$nodf, 100)
})

test_that("only warnings warn, in R's words, and notes are kept", {
  expect_silent(found <- coexist_describe(triangle))
  expect_match(found$notes$note, "`kind` gives another", all = FALSE)
  ring <- matrix(1 - diag(3), 3, dimnames = list(letters[1:3], letters[1:3]))
  expect_warning(coexist_describe(ring), "kind = \"interaction-matrix\"",
                 class = "coexist_warning")
  expect_error(coexist_simulate(triangle, handling_time = -1),
               "`handling_time` must be")
  expect_error(coexist_stability(triangle, rho = 2), "`rho` must be")
  expect_error(coexist_stability(triangle, rho = NA), "missing")
  expect_error(coexist_describe(visits, group = FALSE), "none to pool")
  expect_error(coexist_describe(visits$absent), "No network")
})

test_that("a result prints, summarises and turns into frames", {
  found <- coexist_structure(triangle, null = "equiprobable", draws = 19)
  expect_output(print(found), "Findings.*NODF +100")
  expect_output(summary(found), "Settings.*Notes")
  tidy <- coexist_tidy(found)
  expect_equal(tidy$z[tidy$measure == "nodf"], found$nodf_z)
  expect_identical(as.data.frame(found), found$results)
  skip_if_not_installed("generics")
  expect_identical(generics::tidy(found), tidy)
})

test_that("a study prints no number without its heading", {
  study <- coexist_study_link_scaling(list(a = triangle, b = triangle[1:2, ]))
  printed <- capture_output(print(study))
  expect_match(printed, "Findings")
  expect_false(grepl("Some numbers", printed))
})

test_that("names stay text in a notebook", {
  skip_if_not_installed("repr")
  html <- repr::repr_html(coexist_describe(list(`<b>x` = triangle)))
  expect_match(html, "&lt;b&gt;x", fixed = TRUE)
})

test_that("figures are drawn, even after the engine has forgotten them", {
  found <- coexist_indices(list(one = triangle, two = triangle[1:2, ]))
  first <- tempfile(fileext = ".svg")
  plot(found, "web", network = "one", file = first)
  coexist:::stop_worker()
  second <- tempfile(fileext = ".svg")
  plot(unserialize(serialize(found, NULL)), "web", "one", file = second)
  expect_identical(readLines(first), readLines(second))
  expect_error(plot(found, "web"), "network")
  expect_error(plot(found, "wed"), "Did you mean web")

  page <- tempfile(fileext = ".pdf")
  pdf(page)
  plot(found)
  dev.off()
  expect_gt(file.size(page), 10000)
})

test_that("a figure is never of other data than its result", {
  file <- tempfile(fileext = ".csv")
  coexist_convert(triangle, out = file)
  found <- coexist_describe(file)
  rownames(triangle)[1] <- "Corrected"
  coexist_convert(triangle, out = file)
  drawn <- tempfile(fileext = ".svg")
  plot(coexist_describe(file), file = drawn)
  expect_match(readLines(drawn, warn = FALSE), "Corrected", all = FALSE)
  coexist:::stop_worker()
  expect_error(plot(found, file = tempfile(fileext = ".png")), "changed")
})

test_that("generated and null webs are matrices", {
  web <- coexist_generate_in_block(rows = 6, columns = 9, blocks = 1)
  expect_identical(dim(web), c(6L, 9L))
  counts <- round(3 * triangle)
  nulls <- coexist_generate_null(counts, null = "patefield", count = 3)
  expect_length(nulls, 3)
  for (null in nulls) expect_equal(rowSums(null), rowSums(counts))
  expect_type(coexist_generate_null(counts, count = 1), "list")
  expect_identical(coexist_describe(coexist_generate_niche())$kind, "food-web")
  hosts <- coexist_generate_null(triangle, kind = "antagonistic")
  expect_identical(coexist_describe(hosts)$kind, "antagonistic")
})

test_that("a loop that would get one web again and again is warned", {
  expect_warning(replicate(4, coexist_generate_staircase()), "`count`")
  expect_silent(replicate(4, coexist_generate_staircase(seed = 1)))
})

test_that("a run folder of held data resumes when the call is repeated", {
  folder <- tempfile()
  webs <- list(a = triangle, b = 2 * triangle)
  run <- function(rate) {
    rates <- setNames(rep(rate, 6), unlist(dimnames(triangle)))
    coexist_simulate(webs, growth_rates = rates, out = folder,
                     no_figures = TRUE)
  }
  expect_equal(run(1)$results, run(1)$results)
  expect_length(list.files(file.path(folder, "tasks"), "jsonl$"), 1)
  expect_error(run(2), "growth_rates")
  expect_error(coexist_describe(webs, out = tempfile(), slurm = 2), "files")
})
