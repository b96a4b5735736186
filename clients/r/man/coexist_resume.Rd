% Made from the declarations by `COEXIST_RECORD=1 dotnet test`.
\name{coexist_resume}
\alias{coexist_resume}
\title{Continue the run in a folder, without repeating its command}
\description{Continue the run in a folder, without repeating its command. This is the command \code{coexist resume}.}
\usage{
coexist_resume(
  folder, shard = NULL, summary_only = FALSE, report = NULL, quiet = FALSE,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
)
}
\arguments{
  \item{folder}{The run folder that \code{out} named.}
  \item{shard}{Run only every N-th task, starting at I, which counts from 0, and write no summary.}
  \item{summary_only}{Run no task; only write the tables and figures.}
  \item{report}{Write one self-contained page to explore, print and share.}
  \item{quiet}{Show no progress.}
  \item{figure_width}{The printed width of every figure in millimetres, such as 85 for one column. The type stays above 6 pt.}
  \item{palette}{In grey, series differ in their dashes and symbols. By default figures are in colour. One of "colour", "grey".}
  \item{no_italics}{Set no name in italics, as where common names look like scientific ones.}
  \item{no_figures}{Save the tables only.}
  \item{threads}{The most threads to use; by default all processors. It changes no digit.}
  \item{slurm}{Submit the run to Slurm as a job array of at most this many shards and a summary job. Needs \code{out}.}
  \item{sbatch}{Options for sbatch, as one text: \code{sbatch = "--time=2:00:00 --cpus-per-task=4"}.}
  \item{dry_run}{Print the number of tasks, a measured estimate of the time and any job scripts, and change nothing.}
}
\value{A result: the data frames \code{results} and \code{findings}, with notes and figures. See \link{coexist_result}.}
\seealso{\link{coexist-package} says how data are read.}
\examples{
\dontrun{
coexist_resume("results")
}
}
