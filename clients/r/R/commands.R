# Made from the declarations by `COEXIST_RECORD=1 dotnet test`.

coexist_analyze <- function(
  x, tolerance = NULL, method = "auto", abundances = NULL, margins = NULL,
  min_block = NULL, tests = "auto", species_columns = "auto", null = NULL,
  draws = NULL, null_draws = NULL, measures = NULL, modules = NULL,
  null_abundances = NULL, rho = 0.2, delta = NULL, gamma0 = NULL, noise = 0,
  independent = "none", order = "random", order_by = NULL, first = "highest",
  from = "both", threshold = 0.5, runs = 10000, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, out = NULL, report = NULL,
  quiet = FALSE, species_table = NULL, colour_by = NULL, figure_width = NULL,
  palette = NULL, no_italics = FALSE, no_figures = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("analyze", environment(), x)
}

coexist_describe <- function(
  x, out = NULL, report = NULL, quiet = FALSE, colour_by = NULL,
  species_table = NULL, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("describe", environment(), x)
}

coexist_stability <- function(
  x, abundances = NULL, spread = 1, sweep = NULL, tests = "auto", draws = 1000,
  null = NULL, null_draws = NULL, measures = NULL, modules = NULL,
  null_abundances = NULL, rho = 0.2, delta = NULL, gamma0 = NULL, noise = 0,
  out = NULL, report = NULL, quiet = FALSE, figure_width = NULL,
  palette = NULL, no_italics = FALSE, no_figures = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("stability", environment(), x)
}

coexist_feasibility <- function(
  x, tolerance = NULL, method = "auto", growth_rates = NULL, abundances = NULL,
  removals = FALSE, subsets = FALSE, overlap = NULL, sweep = NULL,
  tests = "auto", null = NULL, null_draws = NULL, measures = NULL,
  modules = NULL, null_abundances = NULL, rho = 0.2, delta = NULL,
  gamma0 = NULL, noise = 0, out = NULL, report = NULL, quiet = FALSE,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  kind = NULL, guild_names = NULL, transpose = FALSE, sheet = NULL,
  layout = NULL, header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("feasibility", environment(), x)
}

coexist_structure <- function(
  x, margins = NULL, min_block = NULL, tests = "auto", null = NULL,
  draws = 1000, null_draws = NULL, measures = NULL, modules = NULL,
  null_abundances = NULL, out = NULL, report = NULL, quiet = FALSE,
  colour_by = NULL, species_table = NULL, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("structure", environment(), x)
}

coexist_indices <- function(
  x, species_columns = "auto", null = NULL, draws = 1000, null_draws = NULL,
  measures = NULL, modules = NULL, null_abundances = NULL, out = NULL,
  report = NULL, quiet = FALSE, colour_by = NULL, species_table = NULL,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  kind = NULL, guild_names = NULL, transpose = FALSE, sheet = NULL,
  layout = NULL, header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("indices", environment(), x)
}

coexist_motifs <- function(
  x, largest_motif = 6, no_positions = FALSE, null = NULL, draws = 1000,
  null_draws = NULL, modules = NULL, null_abundances = NULL, out = NULL,
  report = NULL, quiet = FALSE, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("motifs", environment(), x)
}

coexist_simulate <- function(
  x, model = NULL, growth_rates = 1, start = NULL, until = 100, points = 201,
  threshold = 2.220446049250313e-14, handling_time = 0.1, beta = 5,
  beta0 = 0.1, rho = 0.2, delta = NULL, gamma0 = NULL, out = NULL,
  report = NULL, quiet = FALSE, colour_by = NULL, species_table = NULL,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  kind = NULL, guild_names = NULL, transpose = FALSE, sheet = NULL,
  layout = NULL, header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("simulate", environment(), x)
}

coexist_feasible_area <- function(
  x, competition = "full,soft,weighted", handling_time = 0.1, grid = 100,
  method = "auto", predict_only = FALSE, alpha = 1, beta = 5,
  beta0_range = "0,1", gamma0_range = "0,1", out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("feasible-area", environment(), x)
}

coexist_persistence <- function(
  x, handling_time = 0.1, trials = 1000, architectures = NULL,
  mean_strength = NULL, growth_rates = NULL, abundances = NULL,
  effective_competition = FALSE, rho = 0.2, delta = NULL, gamma0 = NULL,
  out = NULL, report = NULL, quiet = FALSE, figure_width = NULL,
  palette = NULL, no_italics = FALSE, no_figures = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("persistence", environment(), x)
}

coexist_extinctions <- function(
  x, draws = NULL, null = NULL, null_draws = NULL, measures = NULL,
  modules = NULL, null_abundances = NULL, independent = "none",
  order = "random", order_by = NULL, first = "highest", from = "both",
  threshold = 0.5, runs = 10000, rule = "topological", least_share = NULL,
  reliance = NULL, rewiring = 0, out = NULL, report = NULL, quiet = FALSE,
  species_table = NULL, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("extinctions", environment(), x)
}

coexist_what_if <- function(
  x, remove = NULL, remove_link = NULL, add = NULL, protect = NULL,
  guild = NULL, rank = NULL, among = NULL, abundances = NULL,
  handling_time = 0.1, tolerance = NULL, tests = "auto", measures = "default",
  draws = NULL, rho = 0.2, delta = NULL, gamma0 = NULL, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, independent = NULL,
  runs = NULL, order = "random", from = "both", threshold = 0.5,
  order_by = NULL, first = "highest", out = NULL, report = NULL, quiet = FALSE,
  species_table = NULL, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("what-if", environment(), x)
}

coexist_flows <- function(
  x, margins = NULL, flow_spread = 0.3, efficiency_spread = 0.5,
  random_term = 0, self_regulation = NULL, draws = NULL, null = NULL,
  null_draws = NULL, measures = NULL, modules = NULL, null_abundances = NULL,
  out = NULL, report = NULL, quiet = FALSE, figure_width = NULL,
  palette = NULL, no_italics = FALSE, no_figures = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("flows", environment(), x)
}

coexist_sampling <- function(
  x, target_coverage = 0.95, sizes = NULL, measures = "default",
  subsamples = NULL, tolerance = NULL, method = "auto", rho = 0.2,
  delta = NULL, gamma0 = NULL, independent = "none", order = "random",
  from = "both", threshold = 0.5, runs = 10000, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("sampling", environment(), x)
}

coexist_examples <- function(
  folder = NULL
) {
  call_command("examples", environment(), folder)
}

coexist_compare <- function(
  x, by = NULL, block = NULL, sites = NULL, categorical = FALSE, effort = NULL,
  least_visits = 10, least_coverage = 0, permutations = NULL,
  turnover_index = "sorensen", turnover_weights = "binary",
  turnover_partition = "common-denominator", measures = "default",
  subsamples = NULL, tolerance = NULL, method = "auto", rho = 0.2,
  delta = NULL, gamma0 = NULL, independent = "none", order = "random",
  from = "both", threshold = 0.5, runs = 10000, rule = "topological",
  least_share = NULL, reliance = NULL, rewiring = 0, out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL
) {
  call_command("compare", environment(), x)
}

coexist_study_hybrid_architectures <- function( # nolint: object_length.
  x = NULL, scale = "quick", replicates = NULL, noise = 0,
  drop_outliers = FALSE, kinds = NULL, min_species = NULL, max_species = NULL,
  draws = NULL, null_draws = NULL, out = NULL, report = NULL, quiet = FALSE,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  kind = NULL, guild_names = NULL, transpose = FALSE, sheet = NULL,
  layout = NULL, header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE, seed = 1, threads = NULL,
  slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("study hybrid-architectures", environment(), x)
}

coexist_study_competition <- function(
  x = NULL, scale = "quick", grid = NULL, handling_time = 0.1, beta = 5,
  kinds = NULL, min_species = NULL, max_species = NULL, out = NULL,
  report = NULL, quiet = FALSE, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("study competition", environment(), x)
}

coexist_study_structural_stability <- function( # nolint: object_length.
  x = NULL, scale = "quick", architectures = NULL, rho = "0.2,0.4,0.6",
  kinds = NULL, min_species = NULL, max_species = NULL, out = NULL,
  report = NULL, quiet = FALSE, figure_width = NULL, palette = NULL,
  no_italics = FALSE, no_figures = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE,
  seed = 1, threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("study structural-stability", environment(), x)
}

coexist_study_link_scaling <- function(
  x = NULL, scale = "quick", runs = NULL, draws = NULL, kinds = NULL,
  min_species = NULL, max_species = NULL, out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("study link-scaling", environment(), x)
}

coexist_study_maxent_nestedness <- function( # nolint: object_length.
  x = NULL, scale = "quick", draws = NULL, size_step = NULL, kinds = NULL,
  min_species = NULL, max_species = NULL, out = NULL, report = NULL,
  quiet = FALSE, figure_width = NULL, palette = NULL, no_italics = FALSE,
  no_figures = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE, seed = 1,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("study maxent-nestedness", environment(), x)
}

coexist_status <- function(
  folder, quiet = FALSE
) {
  call_command("status", environment(), folder)
}

coexist_resume <- function(
  folder, shard = NULL, summary_only = FALSE, report = NULL, quiet = FALSE,
  figure_width = NULL, palette = NULL, no_italics = FALSE, no_figures = FALSE,
  threads = NULL, slurm = NULL, sbatch = NULL, dry_run = FALSE
) {
  call_command("resume", environment(), folder)
}

coexist_generate_in_block <- function(
  rows = 20, columns = 20, blocks = 2, row_blocks = NULL, column_blocks = NULL,
  xi = NULL, connectance = NULL, noise_within = 0, noise_between = 0,
  count = 1, seed = 1, to = NULL, out = NULL, quiet = FALSE
) {
  call_command("generate in-block", environment())
}

coexist_generate_staircase <- function(
  rows = 20, columns = 20, swaps = 0, count = 1, seed = 1, to = NULL,
  out = NULL, quiet = FALSE
) {
  call_command("generate staircase", environment())
}

coexist_generate_niche <- function(
  species = 30, connectance = 0.1, count = 1, seed = 1, to = NULL, out = NULL,
  quiet = FALSE
) {
  call_command("generate niche", environment())
}

coexist_generate_cascade <- function(
  species = 30, connectance = 0.1, count = 1, seed = 1, to = NULL, out = NULL,
  quiet = FALSE
) {
  call_command("generate cascade", environment())
}

coexist_generate_null <- function(
  x, count = 1, seed = 1, to = NULL, null = "curveball", modules = NULL,
  null_abundances = NULL, out = NULL, quiet = FALSE, kind = NULL,
  guild_names = NULL, transpose = FALSE, sheet = NULL, layout = NULL,
  header_rows = NULL, label_columns = NULL, row_species = NULL,
  column_species = NULL, weight = NULL, group = NULL, where = NULL,
  names = NULL, non_living = NULL, separator = NULL, decimal = NULL,
  encoding = NULL, keep_margins = FALSE
) {
  call_command("generate null", environment(), x)
}

coexist_generate_matching_centrality <- function( # nolint: object_length.
  x, centrality_scale = NULL, count = 1, seed = 1, to = NULL, out = NULL,
  quiet = FALSE, kind = NULL, guild_names = NULL, transpose = FALSE,
  sheet = NULL, layout = NULL, header_rows = NULL, label_columns = NULL,
  row_species = NULL, column_species = NULL, weight = NULL, group = NULL,
  where = NULL, names = NULL, non_living = NULL, separator = NULL,
  decimal = NULL, encoding = NULL, keep_margins = FALSE
) {
  call_command("generate matching-centrality", environment(), x)
}

coexist_convert <- function(
  x, to = NULL, out = NULL, quiet = FALSE, kind = NULL, guild_names = NULL,
  transpose = FALSE, sheet = NULL, layout = NULL, header_rows = NULL,
  label_columns = NULL, row_species = NULL, column_species = NULL,
  weight = NULL, group = NULL, where = NULL, names = NULL, non_living = NULL,
  separator = NULL, decimal = NULL, encoding = NULL, keep_margins = FALSE
) {
  call_command("convert", environment(), x)
}

coexist_download <- function(
  name, server = "https://www.web-of-life.es", timeout = 30, to = NULL,
  out = NULL, quiet = FALSE
) {
  call_command("download", environment(), name)
}

coexist_measures <- function(
  search = NULL, quiet = FALSE
) {
  call_command("measures", environment())
}
