coexist_engine <- function() {
  chosen <- Sys.getenv("COEXIST")
  found <- if (nzchar(chosen)) {
    Sys.which(path.expand(chosen))
  } else {
    c(own_engine(), Sys.which("coexist"))[1]
  }
  if (nzchar(found)) {
    return(unname(found))
  }
  if (nzchar(chosen)) {
    fail("The environment variable COEXIST is \"", chosen, "\", and that ",
         "command was not found. Correct it, or unset it.")
  }
  fail("The Coexist engine was not found: this copy of the package was ",
       "installed without one. Install the package that was built for your ",
       "system; or install the .NET 10 SDK ",
       "(https://dotnet.microsoft.com/download) and then this package again; ",
       "or set the environment variable COEXIST to a coexist command.")
}

own_engine <- function() {
  name <- if (.Platform$OS.type == "windows") "coexist.exe" else "coexist"
  path <- system.file("engine", name, package = "coexist")
  if (!nzchar(path)) {
    return(NULL)
  }

  # Some ways of copying a library lose the permission.
  if (file.access(path, mode = 1) != 0) Sys.chmod(path, "755")
  path
}
