# Builds the engine into the package that is being installed from source.
# Without it the package still installs, since a coexist command can serve.

project <- file.path("src", "Coexist.Cli")
first_sdk <- 10

has_sdk <- function() {
  if (!nzchar(Sys.which("dotnet"))) {
    return(FALSE)
  }
  versions <- system2("dotnet", "--list-sdks", stdout = TRUE)
  any(as.numeric(sub("\\..*", "", versions)) >= first_sdk)
}

succeeds <- function(program, ...) system2(program, shQuote(c(...))) == 0

# remotes and pak pass on only this folder, but note where it came from.
find_source <- function() {
  about <- as.list(read.dcf("DESCRIPTION")[1, ])
  beside <- file.path(c(".", about[["RemoteUrl"]]), "..", "..")
  found <- beside[dir.exists(file.path(beside, project))]
  if (length(found) > 0) {
    return(found[1])
  }
  url <- about[["RemoteUrl"]]
  if (identical(about[["RemoteType"]], "github")) {
    url <- paste0("https://github.com/", about[["RemoteUsername"]], "/",
                  about[["RemoteRepo"]], ".git")
  }
  if (!is.null(url) && nzchar(Sys.which("git"))) {
    clone(url, about[["RemoteSha"]])
  }
}

clone <- function(url, commit) {
  folder <- tempfile("source")
  if (succeeds("git", "clone", "--quiet", "--", url, folder) &&
        succeeds("git", "-C", folder, "checkout", "--quiet", commit)) {
    folder
  }
}

# Returns why there is no engine, or NULL.
build <- function(engine) {
  if (!has_sdk()) {
    return("the .NET 10 SDK is not on the path")
  }
  source <- find_source()
  if (is.null(source)) {
    return("its source was not found beside this package")
  }
  is_built <- succeeds(
    "dotnet", "publish", normalizePath(file.path(source, project)),
    "--use-current-runtime", "--output", engine, "--disable-build-servers",
    "--artifacts-path", tempfile("artifacts"), "-p:RunAnalyzers=false"
  )
  if (!is_built) {
    unlink(engine, recursive = TRUE)
    "its build failed, as shown above"
  }
}

if (nzchar(Sys.getenv("COEXIST"))) {
  message("COEXIST names an engine, so none is built.")
} else {
  reason <- build(file.path(Sys.getenv("R_PACKAGE_DIR"), "engine"))
  if (!is.null(reason)) {
    message(
      "The Coexist engine was not built, since ", reason, ".\n",
      "Install the package that was built for your system; or, with the .NET ",
      "10 SDK (https://dotnet.microsoft.com/download), install this one from ",
      "a clone or a git URL; or put a coexist command on the path."
    )
  }
}
