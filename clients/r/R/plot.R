plot.coexist_result <- function(x, y = NULL, network = NULL, file = NULL,
                                figure = y, ...) {
  if (length(figure) > 1 || length(network) > 1 || length(file) > 1) {
    fail("Give one figure, network and file at a time.")
  }
  path <- if (is.null(file)) tempfile(fileext = ".pixels") else full_path(file)
  if (is.null(file)) on.exit(unlink(path))
  caption <- ask_about(x,
    figure = as_name(figure), network = as_name(network), file = path
  )
  if (is.null(file)) show_picture(read_pixels(path))
  invisible(caption)
}

as_name <- function(value) if (!is.null(value)) as.character(value)

full_path <- function(file) {
  folder <- dirname(path.expand(file))
  if (!dir.exists(folder)) {
    fail(folder, ": there is no such folder. Make it, or choose another.")
  }
  file.path(normalizePath(folder), basename(file))
}

# The width and height, and then each pixel as R's devices take it.
read_pixels <- function(path) {
  source <- file(path, "rb")
  on.exit(close(source))
  size <- readBin(source, "integer", n = 2, endian = "little")
  pixels <- readBin(source, "integer", n = prod(size), endian = "little")
  structure(pixels, dim = rev(size), class = "nativeRaster", channels = 4L)
}

show_picture <- function(picture) {
  before <- graphics::par(mar = c(0, 0, 0, 0))
  on.exit(graphics::par(before))
  graphics::plot.new()
  graphics::plot.window(c(0, ncol(picture)), c(0, nrow(picture)),
                        asp = 1, xaxs = "i", yaxs = "i")
  graphics::rasterImage(picture, 0, 0, ncol(picture), nrow(picture))
}
