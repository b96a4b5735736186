test_that("names and digits survive the journey", {
  expect_identical(read_back(triangle), triangle)
  expect_identical(read_back(as.data.frame(triangle)), triangle)
  expect_identical(read_back(as.table(triangle)), triangle)
  expect_identical(read_back(triangle > 0), (triangle > 0) + 0)
  for (thin in list(triangle[, 1, drop = FALSE], triangle[1, , drop = FALSE])) {
    expect_identical(read_back(thin), thin)
  }
})

test_that("any text is written as jsonlite reads it", {
  texts <- c(intToUtf8(1:400, multiple = TRUE), "\\u0041", "\U1F41D\n", NA)
  expect_identical(jsonlite::fromJSON(coexist:::to_json(texts)), texts)
  latin <- iconv("\u00e9", "UTF-8", "latin1")
  expect_identical(jsonlite::fromJSON(coexist:::to_json(latin)), "\u00e9")
})

test_that("a field sheet gives a web for each site", {
  webs <- coexist_convert(visits)
  expect_named(webs, c("north", "south"))
  expect_equal(webs$north[, "a"], c(p = 3, q = 3))
  early <- read_back(visits, where = "date<2024-06-01", group = "none")
  expect_equal(sum(early), 9)
  expect_equal(sum(read_back(visits, where = c(site = "south"))), 9)
  some <- list(site = "north", visits = 1:2)
  expect_equal(sum(read_back(visits, where = some)), 3)
})

test_that("numeric codes are species, and not counts", {
  codes <- data.frame(plant = c(101, 101, 100000), pollinator = c(7, 8, 7),
                      visits = c(2, 3, 4))
  expected <- matrix(c(2, 4, 3, 0), 2,
                     dimnames = list(c("101", "100000"), c("7", "8")))
  expect_identical(read_back(codes), expected)
  expect_identical(read_back(as.matrix(codes)), expected)
  expect_identical(read_back(codes[3:1, ])[2:1, ], expected)
  expect_equal(sum(read_back(codes[c(1, 1, 3), ])), 8)
  factors <- data.frame(a = factor(c("101", "101", "100000")),
                        b = factor(c(7, 8, 7)), n = codes$visits)
  expect_identical(read_back(factors), expected)
})

test_that("a frame of numbers that may be either warns, and layout settles", {
  unclear <- data.frame(first = c(4, 9, 4), second = c(5, 5, 6), third = 7:9)
  expect_warning(coexist_describe(unclear), "layout = \"long\"")
  expect_equal(coexist_describe(unclear, layout = "matrix")$links, 9)
  chosen <- coexist_describe(unclear, row_species = "first",
                             column_species = "second", weight = "third")
  expect_equal(c(chosen$links, chosen$total_weight), c(3, 24))
})

test_that("lists and arrays give a record for each web, under its name", {
  webs <- list(`a/b` = triangle, `2024` = 2 * triangle)
  found <- coexist_describe(webs)
  expect_identical(found$network, names(webs))
  expect_equal(found$total_weight, c(25, 50) / 3)
  expect_equal(coexist_describe(simplify2array(webs))$results, found$results)
  by_site <- xtabs(visits ~ plant + pollinator + site, visits)
  expect_equal(coexist_describe(by_site)$total_weight, c(6, 9))
  expect_error(coexist_describe(list(a = triangle, a = triangle)), "named")
})

test_that("the sides of a table tell which guild is where", {
  turned <- xtabs(visits ~ pollinator + plant, visits)
  expect_warning(coexist_describe(turned), "transpose = TRUE")
  site_first <- xtabs(visits ~ site + plant + pollinator, visits)
  expect_match(capture_warnings(coexist_describe(site_first)),
               "Each \"site\" was read as a species", all = FALSE)
})

test_that("a missing name is no species, and a chance sum is no total", {
  counted <- table(c("p", "q", NA), c("a", NA, "a"), useNA = "ifany")
  expect_equal(coexist_describe(counted)$total_weight, 1)
  web <- matrix(c(1, 0, 2, 1, 3, 0, 1, 1, 2, 0, 2, 1, 0, 0, 1), 5)
  expect_warning(found <- coexist_describe(cbind(web, rowSums(web))), "sum of")
  expect_equal(found$total_weight, 30)
  with_margins <- addmargins(as.table(web))
  found <- coexist_describe(with_margins, kind = "mutualistic")
  expect_equal(found$total_weight, 15)
})

test_that("one bad web does not discard the others", {
  webs <- list(good = triangle, empty = 0 * triangle, odd = mean)
  expect_warning(
    expect_warning(found <- coexist_describe(webs), "empty"),
    "odd"
  )
  expect_identical(found$network, "good")
  expect_equal(nrow(found$errors), 2)
  expect_error(coexist_describe(0 * triangle), class = "coexist_error")
})

test_that("graphs keep their guilds, weights and direction", {
  skip_if_not_installed("igraph")
  links <- data.frame(from = c("a", "b", "a"), to = c("p", "p", "q"),
                      weight = 2:4)
  graph <- igraph::graph_from_data_frame(links, directed = FALSE)
  expect_warning(coexist_describe(graph), "Nothing marks the guilds")
  igraph::V(graph)$type <- igraph::V(graph)$name %in% links$from
  expect_equal(read_back(graph)["q", "a"], 4)

  expect_warning(coexist_describe(igraph::graph_from_data_frame(links)),
                 "no species both eats and is eaten")
  chain <- igraph::make_graph(c("alga", "snail", "snail", "fish"))
  expect_identical(coexist_describe(chain)$kind, "food-web")
  expect_equal(read_back(chain)["snail", "fish"], 1)
})

test_that("values for species are matched by name", {
  rates <- setNames(1:6 / 7, unlist(dimnames(triangle)))
  file <- tempfile(fileext = ".csv")
  writeLines(sprintf("%s\t%.17g", names(rates), rates), file, useBytes = TRUE)
  simulated <- function(rates) {
    found <- coexist_simulate(triangle, growth_rates = rates)
    found[setdiff(names(found), c("results", "notes", "findings"))]
  }
  expect_equal(simulated(rev(rates)), simulated(file))
  expect_false(isTRUE(all.equal(simulated(rates), simulated(1))))
  expect_error(simulated(unname(rates)), "without names")
  expect_error(simulated(rates[-4]), "`growth_rates`.*Apis")
})

test_that("names of species and tables stand for files", {
  lost <- coexist_what_if(triangle, remove = plants[1:2])$lost
  expect_setequal(setdiff(lost$species, plants), c("Bombus", "Syrphus"))
  ordered <- coexist_extinctions(triangle, order = rev(plants))
  expect_equal(ordered$robustness, 3 / 6)
  expect_equal(coexist_extinctions(triangle, order = plants)$robustness, 2 / 6)
  traits <- data.frame(size = 1:3, row.names = plants)
  by_size <- coexist_extinctions(triangle, from = "rows", order_by = "size",
                                 species_table = traits)
  expect_equal(by_size$robustness, ordered$robustness)
})

test_that("the home folder is expanded", {
  before <- Sys.getenv("HOME")
  on.exit(Sys.setenv(HOME = before))
  Sys.setenv(HOME = tempdir())
  skip_if(path.expand("~") != tempdir())
  coexist_convert(triangle, out = "~/home.csv")
  expect_true(file.exists(file.path(tempdir(), "home.csv")))
  expect_equal(coexist_describe("~/home.csv")$links, 6)
  expect_identical(coexist_describe(c(own = "~/home.csv"))$network, "own")
})
