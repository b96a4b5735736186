# R does not fetch what a package file depends on. So a built package installs
# without these, and its first call offers to fetch them.
needed_packages <- c("jsonlite", "processx")

check_needs <- function() {
  absent <- absent_packages()
  if (length(absent) == 0) {
    return(invisible())
  }
  need <- paste0("coexist needs ", paste(absent, collapse = " and "), ".")
  if (interactive() && isTRUE(utils::askYesNo(paste(need, "Install now?")))) {
    utils::install.packages(absent)
  }
  if (length(absent_packages()) > 0) {
    fail(need, " Run install.packages(", deparse(absent), ").")
  }
}

absent_packages <- function() {
  Filter(function(name) !requireNamespace(name, quietly = TRUE),
         needed_packages)
}
