skip_on_os("windows")

test_that("an interrupt stops the call and not the worker", {
  id <- engine_id()
  outcome <- tryCatch(during_long_call("INT", Sys.getpid()),
                      interrupt = function(signal) "interrupted")
  expect_identical(outcome, "interrupted")
  expect_identical(engine_id(), id)
})

test_that("a dead worker is restarted", {
  id <- engine_id()
  tools::pskill(id, tools::SIGKILL)
  expect_true(ends(id))
  expect_false(engine_id() == id)
  expect_error(during_long_call("KILL", engine_id()), "stopped during")
  expect_equal(coexist_describe(triangle)$links, 6)
})

test_that("forks get their own workers, which end with them", {
  id <- engine_id()
  own <- unlist(parallel::mclapply(1:2, function(k) engine_id(), mc.cores = 2))
  expect_length(unique(c(id, own)), 3)
  expect_true(ends(own[1]) && ends(own[2]))
  expect_identical(engine_id(), id)
})
