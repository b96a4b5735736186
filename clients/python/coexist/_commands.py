"""Made from the declarations by `COEXIST_RECORD=1 dotnet test`."""
from collections.abc import Iterable
from typing import Any, cast

import pandas as pd

from ._calls import call
from ._result import FilePath, Result

__all__ = [
    "analyze", "describe", "stability", "feasibility", "structure", "indices",
    "motifs", "simulate", "feasible_area", "persistence", "extinctions",
    "what_if", "flows", "sampling", "examples", "compare",
    "study_hybrid_architectures", "study_competition",
    "study_structural_stability", "study_link_scaling",
    "study_maxent_nestedness", "status", "resume", "generate_in_block",
    "generate_staircase", "generate_niche", "generate_cascade",
    "generate_null", "generate_matching_centrality", "convert", "download",
    "measures",
]

Several = str | float | Iterable[str | float] | None


def analyze(
    data: object, *, tolerance: float | None = None, method: str | None = None,
    abundances: object = None, margins: object = None,
    min_block: int | None = None, tests: str | None = None,
    species_columns: Several = None, null: str | None = None,
    draws: int | None = None, null_draws: int | None = None,
    measures: Several = None, modules: object = None,
    null_abundances: object = None, rho: float | None = None,
    delta: str | float | None = None, gamma0: float | None = None,
    noise: float | None = None, independent: object = None,
    order: object = None, order_by: Several = None, first: Several = None,
    from_: str | None = None, threshold: float | None = None,
    runs: int | None = None, rule: str | None = None,
    least_share: float | None = None, reliance: object = None,
    rewiring: float | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    species_table: object = None, colour_by: str | None = None,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """The main job: all that applies to this network, at sensible effort.

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        tolerance: The error to reach, in log₁₀ units; by default 0.002, and
            0.02 for the removal effects of analyze and for the subsets of more
            than 12 species.
        method: How to find feasibility; auto takes propagation where its error
            bound meets the tolerance, and otherwise samples. One of "auto",
            "propagation", "sampling". Default: "auto".
        abundances: The abundances from which each species' risk is found, as a
            species and a number on each line; by default each species' total
            over its guild's mean. A dict, a Series or a data frame can stand
            for the file.
        margins: Each species' share of the flow; by default observed if the
            web is weighted, and otherwise equal. A dict, a Series or a data
            frame can stand for the file.
        min_block: The species of each guild that a nested block must have; 2
            or more rules out stars.
        tests: Whether to test the findings against random webs and other
            strengths. In analyze, auto tests patterns up to 5,000 links and
            coexistence up to 500 species; elsewhere it draws no random webs
            unasked. One of "auto", "all", "none". Default: "auto".
        species_columns: all gives every column of the species table; auto the
            usual ones, with the costly ones up to 250 species; basic no costly
            one. Names add those columns. Default: "auto".
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        draws: The number of null webs and of random community matrices; by
            default 1000, with fewer matrices for large webs.
        null_draws: The number of null webs; by default 1000.
        measures: The measures to compute, of any command, or all;
            coexist.measures() lists them. By default all of structure and
            indices.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value.
        noise: The standard deviation of normal noise on each strength,
            relative to that strength. Default: 0.
        independent: The species that die only if removed: none, those without
            resources, or those listed in a file. A list of names can stand for
            the file. Default: "none".
        order: The order of removal: random, most-connected, least-connected,
            rarest, or the species listed in a file. A list of names can stand
            for the file. Default: "random".
        order_by: Remove species in the order of this column of
            `species_table`, such as body size or IUCN category.
        first: What `order_by` removes first: the highest or most threatened,
            the lowest, or these values in turn. Default: "highest".
        from_: The guild that species are removed from. One of "both", "rows",
            "columns". Default: "both".
        threshold: The share of species whose loss defines robustness. Default:
            0.5.
        runs: The number of times the web is taken apart. Default: 10000.
        rule: When a species follows its partners: with the last of them, below
            `least_share` of its weight, or by chance. One of "topological",
            "threshold", "stochastic". Default: "topological".
        least_share: Under the threshold rule, the least share of its original
            weight on which a species lives; by default 0.5.
        reliance: Under the stochastic rule, how far species rely on their
            partners, from 0 to 1: one number (by default 1), or one for each
            guild, as rows=0.3,columns=1, or a file with a species and a number
            on each line. A dict, a Series or a data frame can stand for the
            file.
        rewiring: The chance that a species moves a lost link to a living
            species like the lost partner. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        colour_by: Colour the species by their module, or by this column of
            `species_table`.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are apparent_competition,
        blocks, cascades, feasibility_tests, finding_survival, flows,
        mutualism_gains, pattern_tests, species_indices, species_risk,
        species_table, stability_tests, survival, link_excess.

    Example:
        coexist.examples()
        coexist.analyze("examples/meadow.csv", report="report.html")
    """
    return cast(Result, call("analyze", locals(), data))


def describe(
    data: object, *, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    colour_by: str | None = None, species_table: object = None,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """How was my file read?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        colour_by: Colour the species by their module, or by this column of
            `species_table`.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are file_columns,
        file_rows.

    Example:
        coexist.examples()
        coexist.describe("examples/meadow.csv")
    """
    return cast(Result, call("describe", locals(), data))


def stability(
    data: object, *, abundances: object = None, spread: float | None = None,
    sweep: int | None = None, tests: str | None = None,
    draws: int | None = None, null: str | None = None,
    null_draws: int | None = None, measures: Several = None,
    modules: object = None, null_abundances: object = None,
    rho: float | None = None, delta: str | float | None = None,
    gamma0: float | None = None, noise: float | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Does the community return after a push?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        abundances: Also find the margin at these equilibrium abundances, or at
            log-normal ones. A dict, a Series or a data frame can stand for the
            file.
        spread: The standard deviation of the logarithms of sampled abundances.
            Default: 1.
        sweep: Repeat at this many values of γ₀, up to 1.2 times the critical
            value.
        tests: Whether to test the findings against random webs and other
            strengths. In analyze, auto tests patterns up to 5,000 links and
            coexistence up to 500 species; elsewhere it draws no random webs
            unasked. One of "auto", "all", "none". Default: "auto".
        draws: The number of sampled equilibria. Default: 1000.
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        null_draws: The number of null webs; by default 1000.
        measures: The measures to add, and to compare with `null`, of any
            command, or all; coexist.measures() lists them. By default
            critical_gamma0, stability_margin.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value.
        noise: The standard deviation of normal noise on each strength,
            relative to that strength. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are gamma0_sweep,
        stability_tests, link_excess.

    Example:
        coexist.examples()
        coexist.stability("examples/meadow.csv", rho=0.1, delta="observed")
    """
    return cast(Result, call("stability", locals(), data))


def feasibility(
    data: object, *, tolerance: float | None = None, method: str | None = None,
    growth_rates: object = None, abundances: object = None,
    removals: bool = False, subsets: bool = False, overlap: object = None,
    sweep: int | None = None, tests: str | None = None,
    null: str | None = None, null_draws: int | None = None,
    measures: Several = None, modules: object = None,
    null_abundances: object = None, rho: float | None = None,
    delta: str | float | None = None, gamma0: float | None = None,
    noise: float | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Under how many conditions do all species coexist?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        tolerance: The error to reach, in log₁₀ units; by default 0.002, and
            0.02 for the removal effects of analyze and for the subsets of more
            than 12 species.
        method: How to find feasibility; auto takes propagation where its error
            bound meets the tolerance, and otherwise samples. One of "auto",
            "propagation", "sampling". Default: "auto".
        growth_rates: Your own intrinsic growth rates: one number, or a file
            with a species and a number on each line. A dict, a Series or a
            data frame can stand for the file.
        abundances: The abundances from which each species' risk is found, as a
            species and a number on each line; by default each species' total
            over its guild's mean. A dict, a Series or a data frame can stand
            for the file.
        removals: Also find how feasibility changes when each species is
            removed.
        subsets: Also try every combination of up to 20 species on its own;
            with `growth_rates`, say which are feasible.
        overlap: Also find the overlap with the domain of this network, which
            has the same species. A data frame or a matrix can stand for the
            file.
        sweep: Repeat at this many values of γ₀, up to 1.2 times the critical
            value.
        tests: Whether to test the findings against random webs and other
            strengths. In analyze, auto tests patterns up to 5,000 links and
            coexistence up to 500 species; elsewhere it draws no random webs
            unasked. One of "auto", "all", "none". Default: "auto".
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        null_draws: The number of null webs; by default 1000.
        measures: The measures to add, and to compare with `null`, of any
            command, or all; coexist.measures() lists them. By default
            log10_feasibility.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value.
        noise: The standard deviation of normal noise on each strength,
            relative to that strength. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are feasibility_tests,
        gamma0_sweep, mutualism_gains, species_rates, species_risk, subsets,
        subsets_by_size, link_excess.

    Example:
        coexist.examples()
        coexist.feasibility("examples/meadow.csv", sweep=12)
    """
    return cast(Result, call("feasibility", locals(), data))


def structure(
    data: object, *, margins: object = None, min_block: int | None = None,
    tests: str | None = None, null: str | None = None,
    draws: int | None = None, null_draws: int | None = None,
    measures: Several = None, modules: object = None,
    null_abundances: object = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    colour_by: str | None = None, species_table: object = None,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Is it nested, modular or both, and more so than by chance?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        margins: Also give the dipole moment with cells as wide as these shares
            of the flow. A dict, a Series or a data frame can stand for the
            file.
        min_block: The species of each guild that a nested block must have; 2
            or more rules out stars.
        tests: Whether to test the findings against random webs and other
            strengths. In analyze, auto tests patterns up to 5,000 links and
            coexistence up to 500 species; elsewhere it draws no random webs
            unasked. One of "auto", "all", "none". Default: "auto".
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        draws: The number of null webs, unless `null_draws` is given. Default:
            1000.
        null_draws: The number of null webs; by default 1000.
        measures: The measures to compute, of any command, or all;
            coexist.measures() lists them. By default nodf, nodf_rows,
            nodf_columns, corrected_nestedness, temperature,
            temperature_nestedness, discrepancy, discrepancy_nestedness,
            dipole_moment, spectral_radius, modularity, in_block_nestedness.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        colour_by: Colour the species by their module, or by this column of
            `species_table`.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are blocks,
        pattern_tests, link_excess.

    Example:
        coexist.examples()
        coexist.structure("examples/meadow.csv", null="curveball",
            measures=["nodf", "modularity"], draws=200)
    """
    return cast(Result, call("structure", locals(), data))


def indices(
    data: object, *, species_columns: Several = None, null: str | None = None,
    draws: int | None = None, null_draws: int | None = None,
    measures: Several = None, modules: object = None,
    null_abundances: object = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    colour_by: str | None = None, species_table: object = None,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """The indices that every paper reports, and all the others on request.

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        species_columns: all gives every column of the species table; auto the
            usual ones, with the costly ones up to 250 species; basic no costly
            one. Names add those columns. Default: "auto".
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        draws: The number of null webs, unless `null_draws` is given. Default:
            1000.
        null_draws: The number of null webs; by default 1000.
        measures: The measures to compute, of any command, or all;
            coexist.measures() lists them. By default web_asymmetry,
            compartments, shannon_diversity, interaction_evenness, generality,
            vulnerability, linkage_density, weighted_connectance, h2_prime,
            niche_overlap_rows, niche_overlap_columns, c_score_rows,
            c_score_columns, weighted_nodf, nodf_c, weighted_modularity, nodf.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        colour_by: Colour the species by their module, or by this column of
            `species_table`.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are apparent_competition,
        link_indices, species_indices, link_excess.

    Example:
        coexist.examples()
        coexist.indices("examples/meadow.csv", null="patefield",
            measures=["h2_prime", "weighted_nodf"])
    """
    return cast(Result, call("indices", locals(), data))


def motifs(
    data: object, *, largest_motif: int | None = None,
    no_positions: bool = False, null: str | None = None,
    draws: int | None = None, null_draws: int | None = None,
    modules: object = None, null_abundances: object = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Which small patterns is the web made of, and which are commoner than by
    chance?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        largest_motif: The most species in a motif of two guilds; 5 is much
            quicker on a large web. Default: 6.
        no_positions: Leave out the species' positions, which take most of the
            time.
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        draws: The number of null webs, unless `null_draws` is given. Default:
            1000.
        null_draws: The number of null webs; by default 1000.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are motif_positions,
        motifs, link_excess.

    Example:
        coexist.examples()
        coexist.motifs("examples/meadow.csv", null="curveball")
    """
    return cast(Result, call("motifs", locals(), data))


def simulate(
    data: object, *, model: str | None = None, growth_rates: object = None,
    start: object = None, until: float | None = None,
    points: int | None = None, threshold: float | None = None,
    handling_time: float | None = None, beta: float | None = None,
    beta0: float | None = None, rho: float | None = None,
    delta: str | float | None = None, gamma0: float | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, colour_by: str | None = None,
    species_table: object = None, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """What happens over time?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        model: The population model; by default saturating for a web, and
            lotka-volterra for an interaction matrix. One of "saturating",
            "lotka-volterra", "full", "soft", "weighted".
        growth_rates: Your own intrinsic growth rates: one number, or a file
            with a species and a number on each line. A dict, a Series or a
            data frame can stand for the file. Default: 1.
        start: The starting abundances; by default 1, or 1/β under full, soft
            and weighted competition. A dict, a Series or a data frame can
            stand for the file.
        until: The last time of the trajectory. Default: 100.
        points: The number of times in the trajectory. Default: 201.
        threshold: A species below this abundance is extinct for good. Default:
            2.220446049250313e-14.
        handling_time: h, at which the benefit of mutualism saturates; 0 for no
            saturation. Default: 0.1.
        beta: β, the competition within a species. Default: 5.
        beta0: β₀, the strength of full, soft or weighted competition. Default:
            0.1.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value, or 0.2 under full, soft and weighted competition.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        colour_by: Colour the species by their module, or by this column of
            `species_table`.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are equilibrium,
        trajectory.

    Example:
        coexist.examples()
        coexist.simulate("examples/meadow.csv", model="weighted", beta0=0.6,
            until=20)
    """
    return cast(Result, call("simulate", locals(), data))


def feasible_area(
    data: object, *, competition: str | None = None,
    handling_time: float | None = None, grid: int | None = None,
    method: str | None = None, predict_only: bool = False,
    alpha: float | None = None, beta: float | None = None,
    beta0_range: Several = None, gamma0_range: Several = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Which strengths of competition and mutualism keep everyone?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        competition: Who competes with whom; by default all three in turn. One
            of "full", "soft", "weighted". Default: "full,soft,weighted".
        handling_time: h, at which the benefit of mutualism saturates; 0 for no
            saturation. Default: 0.1.
        grid: The number of values of β₀ and of γ₀. Default: 100.
        method: How cells are decided; heun is the paper's procedure with fixed
            steps, hundreds of times slower. One of "auto", "heun". Default:
            "auto".
        predict_only: Give the analytic prediction without simulating.
        alpha: α, every species' intrinsic growth rate. Default: 1.
        beta: β, the competition within a species. Default: 5.
        beta0_range: The least and greatest β₀. Default: "0,1".
        gamma0_range: The least and greatest γ₀. Default: "0,1".
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are cells.

    Example:
        coexist.examples()
        coexist.feasible_area("examples/meadow.csv", grid=40)
    """
    return cast(Result, call("feasible-area", locals(), data))


def persistence(
    data: object, *, handling_time: float | None = None,
    trials: int | None = None, architectures: int | None = None,
    mean_strength: float | None = None, growth_rates: object = None,
    abundances: object = None, effective_competition: bool = False,
    rho: float | None = None, delta: str | float | None = None,
    gamma0: float | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """How far can growth rates drift, and does this architecture help?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        handling_time: h, at which the benefit of mutualism saturates; 0 for no
            saturation. Default: 0.1.
        trials: The number of perturbed growth-rate vectors. Default: 1000.
        architectures: The number of resampled webs to scan, each at 589
            settings; 250 is the paper's, and 0 skips the scan. By default the
            scan is sized to take seconds.
        mean_strength: γ̄, the mean benefit at which the effect of architecture
            is drawn and given as a table; by default it is drawn at the median
            of those scanned.
        growth_rates: Your own intrinsic growth rates: one number, or a file
            with a species and a number on each line. A dict, a Series or a
            data frame can stand for the file.
        abundances: Also give the growth rates that make these abundances an
            equilibrium, and a mutualistic web's matrix there. A dict, a Series
            or a data frame can stand for the file.
        effective_competition: Also give the effective competition matrices, as
            a table.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off; by default 0.5. The net effect is judged at
            this δ if given, and otherwise at the observed one.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are architecture_slices,
        architecture_trials, coefficients, effective_competition,
        equilibrium_rates, perturbations, saturated_matrix, structural_vectors,
        web_comparison.

    Example:
        coexist.examples()
        coexist.persistence("examples/meadow.csv", architectures=10)
    """
    return cast(Result, call("persistence", locals(), data))


def extinctions(
    data: object, *, draws: int | None = None, null: str | None = None,
    null_draws: int | None = None, measures: Several = None,
    modules: object = None, null_abundances: object = None,
    independent: object = None, order: object = None, order_by: Several = None,
    first: Several = None, from_: str | None = None,
    threshold: float | None = None, runs: int | None = None,
    rule: str | None = None, least_share: float | None = None,
    reliance: object = None, rewiring: float | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, species_table: object = None,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """How do losses cascade?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        draws: The number of random community matrices; by default 1000, and
            fewer for large webs.
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        null_draws: The number of null webs; by default 1000.
        measures: The measures to add, and to compare with `null`, of any
            command, or all; coexist.measures() lists them. By default
            robustness, extinction_area, survival_area.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        independent: The species that die only if removed: none, those without
            resources, or those listed in a file. A list of names can stand for
            the file. Default: "none".
        order: The order of removal: random, most-connected, least-connected,
            rarest, or the species listed in a file. A list of names can stand
            for the file. Default: "random".
        order_by: Remove species in the order of this column of
            `species_table`, such as body size or IUCN category.
        first: What `order_by` removes first: the highest or most threatened,
            the lowest, or these values in turn. Default: "highest".
        from_: The guild that species are removed from. One of "both", "rows",
            "columns". Default: "both".
        threshold: The share of species whose loss defines robustness. Default:
            0.5.
        runs: The number of times the web is taken apart. Default: 10000.
        rule: When a species follows its partners: with the last of them, below
            `least_share` of its weight, or by chance. One of "topological",
            "threshold", "stochastic". Default: "topological".
        least_share: Under the threshold rule, the least share of its original
            weight on which a species lives; by default 0.5.
        reliance: Under the stochastic rule, how far species rely on their
            partners, from 0 to 1: one number (by default 1), or one for each
            guild, as rows=0.3,columns=1, or a file with a species and a number
            on each line. A dict, a Series or a data frame can stand for the
            file.
        rewiring: The chance that a species moves a lost link to a living
            species like the lost partner. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are cascades, rules,
        survival, survival_by_rule, link_excess.

    Example:
        coexist.examples()
        coexist.extinctions("examples/meadow.csv", order="most-connected",
            from_="rows")
    """
    return cast(Result, call("extinctions", locals(), data))


def what_if(
    data: object, *, remove: object = None, remove_link: object = None,
    add: object = None, protect: int | None = None, guild: str | None = None,
    rank: str | None = None, among: object = None, abundances: object = None,
    handling_time: float | None = None, tolerance: float | None = None,
    tests: str | None = None, measures: Several = None,
    draws: int | None = None, rho: float | None = None,
    delta: str | float | None = None, gamma0: float | None = None,
    rule: str | None = None, least_share: float | None = None,
    reliance: object = None, rewiring: float | None = None,
    independent: object = None, runs: int | None = None,
    order: str | None = None, from_: str | None = None,
    threshold: float | None = None, order_by: Several = None,
    first: Several = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    species_table: object = None, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """What if this species goes? Which should be protected?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        remove: A species to remove. Give a list for more, or give a file with
            a name on each line.
        remove_link: A link to remove, as its two species with a comma between
            them. Give a list for more, or give a file of pairs. A data frame
            or a matrix can stand for the file.
        add: Links to add, such as an invader's: two names and perhaps a weight
            on each line, or a matrix. A data frame or a matrix can stand for
            the file.
        protect: Find this many species of a guild that keep the most of the
            other guild alive if the rest of theirs are lost.
        guild: The guild that `protect` chooses from; by default that of
            `from_`, or else rows. One of "rows", "columns".
        rank: Order every single loss of a species or link, or gain of a link,
            by its effect on robustness and feasibility. One of "species",
            "links", "missing-links".
        among: Rank only the changes that involve this species. Give a list for
            more, or give a file.
        abundances: Under the dynamic rule, the equilibrium, as a species and a
            number on each line; by default each species' total over its
            guild's mean. A dict, a Series or a data frame can stand for the
            file.
        handling_time: h, at which the benefit of mutualism saturates; 0 for no
            saturation. Default: 0.1.
        tolerance: The error of feasibility, in log₁₀ units; by default 0.002.
        tests: Whether to try the other rules, and under `rank` other
            strengths; auto tries strengths and the dynamic rule up to 500
            species. One of "auto", "all", "none". Default: "auto".
        measures: The measures before and after a scenario, of any command.
            default stands for those of links, connectance, nodf,
            mean_trophic_level, robustness, log10_feasibility, mutualism_gain
            that apply. Default: "default".
        draws: The number of random changes that a scenario is set against; by
            default 200, and fewer for large webs.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the critical
            value.
        rule: When a species follows its partners: with the last of them, below
            `least_share` of its weight, by chance, or as the population model
            has it. One of "topological", "threshold", "stochastic", "dynamic".
            Default: "topological".
        least_share: Under the threshold rule, the least share of its original
            weight on which a species lives; by default 0.5.
        reliance: Under the stochastic rule, how far species rely on their
            partners, from 0 to 1: one number (by default 1), or one for each
            guild, as rows=0.3,columns=1, or a file with a species and a number
            on each line. A dict, a Series or a data frame can stand for the
            file.
        rewiring: The chance that a species moves a lost link to a living
            species like the lost partner. Default: 0.
        independent: The species that die only if removed: none, those without
            resources, or those listed in a file. By default none in a
            mutualistic web, and otherwise basal. A list of names can stand for
            the file.
        runs: The runs of a random rule and of robustness; by default 10000,
            and under `rank` down to 500 for many changes.
        order: The order of removal. One of "random", "most-connected",
            "least-connected", "rarest". Default: "random".
        from_: The guild that species are removed from. One of "both", "rows",
            "columns". Default: "both".
        threshold: The share of species whose loss defines robustness. Default:
            0.5.
        order_by: Remove species in the order of this column of
            `species_table`, such as body size or IUCN category.
        first: What `order_by` removes first: the highest or most threatened,
            the lowest, or these values in turn. Default: "highest".
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        species_table: A table with a header and a row for each species, from
            which other options take a column. A data frame or a matrix can
            stand for the file.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are abundances, added,
        agreement, changes, lost, not_kept, protected, ranking, rules,
        weakened.

    Example:
        coexist.examples()
        coexist.what_if("examples/meadow.csv", remove="Plant 01",
            rule="threshold")
    """
    return cast(Result, call("what-if", locals(), data))


def flows(
    data: object, *, margins: object = None, flow_spread: float | None = None,
    efficiency_spread: float | None = None, random_term: float | None = None,
    self_regulation: float | None = None, draws: int | None = None,
    null: str | None = None, null_draws: int | None = None,
    measures: Several = None, modules: object = None,
    null_abundances: object = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """How does energy most probably flow, and is that stable?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        margins: Each species' share of the flow; by default observed if the
            web is weighted, and otherwise equal. A dict, a Series or a data
            frame can stand for the file.
        flow_spread: The standard deviation of log₁₀ of the factor on each
            flow. Default: 0.3.
        efficiency_spread: The standard deviation of the logarithm of each
            link's efficiency. Default: 0.5.
        random_term: Add normal noise to every entry of the community matrix,
            with this standard deviation as a share of the mean flow on a link.
            Default: 0.
        self_regulation: Give the share of draws that are stable with this
            self-regulation of each species, where all flows sum to 1.
        draws: The number of random community matrices; by default 1000, and
            fewer for large webs.
        null: The null model to compare the measures with. One of "curveball",
            "equiprobable", "fixed-rows", "fixed-columns", "bascompte",
            "patefield", "vazquez", "shuffle", "quasiswap", "modules",
            "modules-curveball", "abundance", "none".
        null_draws: The number of null webs; by default 1000.
        measures: The measures to add, and to compare with `null`, of any
            command, or all; coexist.measures() lists them. By default entropy,
            flow_dipole_moment, instability.
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are flows, link_excess.

    Example:
        coexist.examples()
        coexist.flows("examples/meadow.csv", kind="antagonistic")
    """
    return cast(Result, call("flows", locals(), data))


def sampling(
    data: object, *, target_coverage: float | None = None,
    sizes: Several = None, measures: Several = None,
    subsamples: int | None = None, tolerance: float | None = None,
    method: str | None = None, rho: float | None = None,
    delta: str | float | None = None, gamma0: float | None = None,
    independent: str | None = None, order: str | None = None,
    from_: str | None = None, threshold: float | None = None,
    runs: int | None = None, rule: str | None = None,
    least_share: float | None = None, reliance: Several = None,
    rewiring: float | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Did I sample enough?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        target_coverage: The coverage for which the visits needed are found.
            Default: 0.95.
        sizes: The numbers of visits in the table rarefaction; by default about
            40, up to twice those made.
        measures: The measures, of any command, or all. default stands for
            connectance, nodf, modularity, h2_prime, shannon_diversity,
            robustness and log10_feasibility. Default: "default".
        subsamples: The number of subsamples behind each mean; by default 100,
            and down to 20 for very many links.
        tolerance: The error of feasibility, in log₁₀ units; by default 0.002.
        method: How to find feasibility; auto takes propagation where its error
            bound meets the tolerance, and otherwise samples. One of "auto",
            "propagation", "sampling". Default: "auto".
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the least
            critical value.
        independent: The species that die only if removed: none, or those
            without resources. One of "none", "basal". Default: "none".
        order: The order of removal. One of "random", "most-connected",
            "least-connected", "rarest". Default: "random".
        from_: The guild that species are removed from. One of "both", "rows",
            "columns". Default: "both".
        threshold: The share of species whose loss defines robustness. Default:
            0.5.
        runs: The number of times the web is taken apart. Default: 10000.
        rule: When a species follows its partners: with the last of them, below
            `least_share` of its weight, or by chance. One of "topological",
            "threshold", "stochastic". Default: "topological".
        least_share: Under the threshold rule, the least share of its original
            weight on which a species lives; by default 0.5.
        reliance: Under the stochastic rule, how far species rely on their
            partners, from 0 to 1: one number (by default 1), or one for each
            guild, as rows=0.3,columns=1.
        rewiring: The chance that a species moves a lost link to a living
            species like the lost partner. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are effort_curves,
        levelling, rarefaction, sampling, species_sampling.

    Example:
        coexist.examples()
        coexist.sampling("examples/season.csv", where="site=A1",
            measures=["default", "critical_gamma0"])
    """
    return cast(Result, call("sampling", locals(), data))


def examples(
    folder: object = None,
) -> Result:
    """Write the example files, so that every example in this help can be run.

    Args:
        folder: The folder to write them in; by default examples, where the
            help expects them.

    Returns:
        A result without tables, which prints where the files are.

    Example:
        coexist.examples("examples")
    """
    return cast(Result, call("examples", locals(), folder))


def compare(
    data: object, *, by: str | None = None, block: str | None = None,
    sites: object = None, categorical: bool = False, effort: str | None = None,
    least_visits: int | None = None, least_coverage: float | None = None,
    permutations: int | None = None, turnover_index: str | None = None,
    turnover_weights: str | None = None, turnover_partition: str | None = None,
    measures: Several = None, subsamples: int | None = None,
    tolerance: float | None = None, method: str | None = None,
    rho: float | None = None, delta: str | float | None = None,
    gamma0: float | None = None, independent: str | None = None,
    order: str | None = None, from_: str | None = None,
    threshold: float | None = None, runs: int | None = None,
    rule: str | None = None, least_share: float | None = None,
    reliance: Several = None, rewiring: float | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
) -> Result:
    """Do my sites differ?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        by: What the webs are compared by: a column of their file or of
            `sites`, or else folder or file. Numbers get a trend.
        block: The column that pairs the webs, such as farm, or site where each
            was sampled again.
        sites: A table with a row for each site: its name, and columns for `by`
            and `block`. A data frame or a matrix can stand for the file.
        categorical: Take the numbers of `by` for names of groups, and fit no
            trend.
        effort: What is made equal among the webs; by default visits, where the
            weights are counts. One of "visits", "coverage", "none".
        least_visits: Leave out webs of counts with fewer visits. Default: 10.
        least_coverage: Leave out webs of counts with less coverage. Default:
            0.
        permutations: The most permutations of the groups, by default 9999; for
            two single webs, the deals of their visits, by default 499.
        turnover_index: The dissimilarity; with weights, these are Bray–Curtis
            and Ružička. One of "sorensen", "jaccard". Default: "sorensen".
        turnover_weights: What a link counts for in turnover. One of "binary",
            "proportions", "counts". Default: "binary".
        turnover_partition: How rewiring is told from the turnover of species.
            One of "common-denominator", "poisot". Default:
            "common-denominator".
        measures: The measures, of any command, or all. default stands for
            connectance, nodf, modularity, h2_prime, shannon_diversity,
            robustness. Default: "default".
        subsamples: The number of subsamples behind each mean; by default 100,
            and down to 20 for very many links.
        tolerance: The error of feasibility, in log₁₀ units; by default 0.002.
        method: How to find feasibility; auto takes propagation where its error
            bound meets the tolerance, and otherwise samples. One of "auto",
            "propagation", "sampling". Default: "auto".
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: 0.2.
        delta: δ, the trade-off: a species with k partners gains γ₀/k^δ from
            each. By default 0.5; observed estimates it from the weights.
        gamma0: γ₀, the mutualistic strength; by default half the least
            critical value.
        independent: The species that die only if removed: none, or those
            without resources. One of "none", "basal". Default: "none".
        order: The order of removal. One of "random", "most-connected",
            "least-connected", "rarest". Default: "random".
        from_: The guild that species are removed from. One of "both", "rows",
            "columns". Default: "both".
        threshold: The share of species whose loss defines robustness. Default:
            0.5.
        runs: The number of times the web is taken apart. Default: 10000.
        rule: When a species follows its partners: with the last of them, below
            `least_share` of its weight, or by chance. One of "topological",
            "threshold", "stochastic". Default: "topological".
        least_share: Under the threshold rule, the least share of its original
            weight on which a species lives; by default 0.5.
        reliance: Under the stochastic rule, how far species rely on their
            partners, from 0 to 1: one number (by default 1), or one for each
            guild, as rows=0.3,columns=1.
        rewiring: The chance that a species moves a lost link to a living
            species like the lost partner. Default: 0.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are differences,
        link_changes, metaweb, networks, overall_differences, similar_names,
        species_changes, turnover.

    Example:
        coexist.examples()
        coexist.compare("examples/season.csv", by="treatment", block="farm",
            report="report.html")
    """
    return cast(Result, call("compare", locals(), data))


def study_hybrid_architectures(
    data: object = None, *, scale: str | None = None,
    replicates: int | None = None, noise: float | None = None,
    drop_outliers: bool = False, kinds: object = None,
    min_species: int | None = None, max_species: int | None = None,
    draws: int | None = None, null_draws: int | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Which pattern best serves feasibility and stability (Lampo et al. 2021)?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        scale: The effort: quick takes seconds, on a sample of the smaller
            networks; paper is the published scale. One of "quick", "paper".
            Default: "quick".
        replicates: The number of webs for each pattern, size and connectance;
            by default 6, or 54 at the paper's scale.
        noise: The standard deviation of normal noise on each strength,
            relative to that strength. Default: 0.
        drop_outliers: Leave out networks whose number of species or
            connectance is over 1.5 interquartile ranges outside the quartiles.
        kinds: A table of networks or folders and their kinds, one pair to a
            line. A dict, a Series or a data frame can stand for the file.
        min_species: Leave out networks with fewer species.
        max_species: Leave out networks with more species.
        draws: The number of Curveball draws for each given network; by default
            40, or 200 at the paper's scale.
        null_draws: The same as `draws`, which it overrides.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are ensemble_scores,
        ensembles, network_regimes, networks, regimes, significance,
        strength_noise, trade_off.

    Example:
        coexist.examples()
        coexist.study_hybrid_architectures("examples/webs")
    """
    return cast(Result, call("study hybrid-architectures", locals(), data))


def study_competition(
    data: object = None, *, scale: str | None = None, grid: int | None = None,
    handling_time: float | None = None, beta: float | None = None,
    kinds: object = None, min_species: int | None = None,
    max_species: int | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """How does the feasible area depend on a web's structure (Wang et al.
    2023)?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        scale: The effort: quick takes seconds, on a sample of the smaller
            networks; paper is the published scale. One of "quick", "paper".
            Default: "quick".
        grid: The number of values of β₀ and of γ₀; by default 20, or 100 at
            the paper's scale.
        handling_time: h, at which the benefit of mutualism saturates; 0 for no
            saturation. Default: 0.1.
        beta: β, the competition within a species. Default: 5.
        kinds: A table of networks or folders and their kinds, one pair to a
            line. A dict, a Series or a data frame can stand for the file.
        min_species: Leave out networks with fewer species.
        max_species: Leave out networks with more species.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are areas, correlations,
        fits, minimal_web.

    Example:
        coexist.examples()
        coexist.study_competition("examples/webs")
    """
    return cast(Result, call("study competition", locals(), data))


def study_structural_stability(
    data: object = None, *, scale: str | None = None,
    architectures: int | None = None, rho: Several = None,
    kinds: object = None, min_species: int | None = None,
    max_species: int | None = None, out: FilePath | None = None,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False, seed: float | None = None,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Are real architectures near the most persistent one (Rohr et al. 2014)?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        scale: The effort: quick takes seconds, on a sample of the smaller
            networks; paper is the published scale. One of "quick", "paper".
            Default: "quick".
        architectures: The number of resampled webs for each network; by
            default 12 on a thinned grid, or 250 at the paper's scale.
        rho: ρ, the competition between two species of a guild, relative to
            that within a species. Default: "0.2,0.4,0.6".
        kinds: A table of networks or folders and their kinds, one pair to a
            line. A dict, a Series or a data frame can stand for the file.
        min_species: Leave out networks with fewer species.
        max_species: Leave out networks with more species.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are binomial_tests,
        coefficients, conjectures, net_effects, two_species_domains,
        two_species_equilibria.

    Example:
        coexist.examples()
        coexist.study_structural_stability("examples/webs")
    """
    return cast(Result, call("study structural-stability", locals(), data))


def study_link_scaling(
    data: object = None, *, scale: str | None = None, runs: int | None = None,
    draws: int | None = None, kinds: object = None,
    min_species: int | None = None, max_species: int | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """What does the link exponent say about robustness and stability
    (Carpentier et al. 2021)?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        scale: The effort: quick takes seconds, on a sample of the smaller
            networks; paper is the published scale. One of "quick", "paper".
            Default: "quick".
        runs: The number of times each web is taken apart; by default 500, or
            10000 at the paper's scale.
        draws: The number of random community matrices; by default 50, or 1000
            at the paper's scale.
        kinds: A table of networks or folders and their kinds, one pair to a
            line. A dict, a Series or a data frame can stand for the file.
        min_species: Leave out networks with fewer species.
        max_species: Leave out networks with more species.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are networks,
        predicted_curves, subsample_tests, threshold_fits, thresholds.

    Example:
        coexist.examples()
        coexist.study_link_scaling("examples/webs")
    """
    return cast(Result, call("study link-scaling", locals(), data))


def study_maxent_nestedness(
    data: object = None, *, scale: str | None = None, draws: int | None = None,
    size_step: int | None = None, kinds: object = None,
    min_species: int | None = None, max_species: int | None = None,
    out: FilePath | None = None, report: FilePath | None = None,
    quiet: bool = False, figure_width: float | None = None,
    palette: str | None = None, no_italics: bool = False,
    no_figures: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
    seed: float | None = None, threads: int | None = None,
    slurm: int | None = None, sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Does nestedness stabilise maximum-entropy flows (Li and Harte 2024)?

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        scale: The effort: quick takes seconds, on a sample of the smaller
            networks; paper is the published scale. One of "quick", "paper".
            Default: "quick".
        draws: The number of community matrices for each topology of the main
            grid; by default 200, or 1000 at the paper's scale.
        size_step: The step between guild sizes in the wide grid, which goes to
            50; by default 15, or 1 at the paper's scale.
        kinds: A table of networks or folders and their kinds, one pair to a
            line. A dict, a Series or a data frame can stand for the file.
        min_species: Leave out networks with fewer species.
        max_species: Leave out networks with more species.
        out: Save every table as CSV and every figure as SVG, PDF and PNG. For
            many networks or a study this is a run folder, which resumes.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.
        seed: The seed of all random numbers. Default: 1.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures. Depending on the options, its tables are correlations,
        eigenvalue_correlations, flow_errors, random_term, self_regulation,
        topologies, wide_correlations.

    Example:
        coexist.study_maxent_nestedness(out="results")
    """
    return cast(Result, call("study maxent-nestedness", locals(), data))


def status(
    folder: object, *, quiet: bool = False,
) -> Result:
    """What is done, running or failed in a run folder?

    Args:
        folder: The run folder that `out` named.
        quiet: Show no progress.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures.

    Example:
        coexist.status("results")
    """
    return cast(Result, call("status", locals(), folder))


def resume(
    folder: object, *, shard: str | None = None, summary_only: bool = False,
    report: FilePath | None = None, quiet: bool = False,
    figure_width: float | None = None, palette: str | None = None,
    no_italics: bool = False, no_figures: bool = False,
    threads: int | None = None, slurm: int | None = None,
    sbatch: str | None = None, dry_run: bool = False,
) -> Result:
    """Continue the run in a folder, without repeating its command.

    Args:
        folder: The run folder that `out` named.
        shard: Run only every N-th task, starting at I, which counts from 0,
            and write no summary.
        summary_only: Run no task; only write the tables and figures.
        report: Write one self-contained page to explore, print and share.
        quiet: Show no progress.
        figure_width: The printed width of every figure in millimetres, such as
            85 for one column. The type stays above 6 pt.
        palette: In grey, series differ in their dashes and symbols. By default
            figures are in colour. One of "colour", "grey".
        no_italics: Set no name in italics, as where common names look like
            scientific ones.
        no_figures: Save the tables only.
        threads: The most threads to use; by default all processors. It changes
            no digit.
        slurm: Submit the run to Slurm as a job array of at most this many
            shards and a summary job. Needs `out`.
        sbatch: Options for sbatch, as one text: `sbatch="--time=2:00:00
            --cpus-per-task=4"`.
        dry_run: Print the number of tasks, a measured estimate of the time and
            any job scripts, and change nothing.

    Returns:
        A result: the data frames `results` and `findings`, with notes and
        figures.

    Example:
        coexist.resume("results")
    """
    return cast(Result, call("resume", locals(), folder))


def generate_in_block(
    *, rows: int | None = None, columns: int | None = None,
    blocks: int | None = None, row_blocks: Several = None,
    column_blocks: Several = None, xi: float | None = None,
    connectance: float | None = None, noise_within: float | None = None,
    noise_between: float | None = None, count: int | None = None,
    seed: float | None = None, to: str | None = None,
    out: FilePath | None = None, quiet: bool = False,
) -> Any:
    """Nested, modular or in-block nested webs.

    Args:
        rows: The number of row species. Default: 20.
        columns: The number of column species. Default: 20.
        blocks: The number of blocks, of equal sizes. Default: 2.
        row_blocks: The rows in each block, in place of `rows` and `blocks`.
        column_blocks: The columns in each block, in place of `columns` and
            `blocks`.
        xi: ξ: the larger, the thinner the nested part of a block; by default
            2.
        connectance: The connectance to hit exactly, in place of `xi`.
        noise_within: p: the share of a block's links scattered within it; 1
            gives plain modules. Default: 0.
        noise_between: μ: the share of links scattered over the whole web.
            Default: 0.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.generate_in_block(blocks=3, xi=1.5, noise_between=0.1)
    """
    return call("generate in-block", locals())


def generate_staircase(
    *, rows: int | None = None, columns: int | None = None,
    swaps: int | None = None, count: int | None = None,
    seed: float | None = None, to: str | None = None,
    out: FilePath | None = None, quiet: bool = False,
) -> Any:
    """Perfectly nested webs with some links moved, which allow a positive
    flow.

    Args:
        rows: The number of row species. Default: 20.
        columns: The number of column species. Default: 20.
        swaps: The number of times that a link moves to an empty cell. Default:
            0.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.generate_staircase(rows=10, columns=6, swaps=3)
    """
    return call("generate staircase", locals())


def generate_niche(
    *, species: int | None = None, connectance: float | None = None,
    count: int | None = None, seed: float | None = None, to: str | None = None,
    out: FilePath | None = None, quiet: bool = False,
) -> Any:
    """Food webs of the niche model.

    Args:
        species: The number of species. Default: 30.
        connectance: L/S², which each web meets within 3%, or to the nearest
            link. Default: 0.1.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.generate_niche(species=30, connectance=0.15)
    """
    return call("generate niche", locals())


def generate_cascade(
    *, species: int | None = None, connectance: float | None = None,
    count: int | None = None, seed: float | None = None, to: str | None = None,
    out: FilePath | None = None, quiet: bool = False,
) -> Any:
    """Food webs of the cascade model.

    Args:
        species: The number of species. Default: 30.
        connectance: L/S², which each web meets within 3%, or to the nearest
            link. Default: 0.1.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.generate_cascade(species=30, connectance=0.15)
    """
    return call("generate cascade", locals())


def generate_null(
    data: object, *, count: int | None = None, seed: float | None = None,
    to: str | None = None, null: str | None = None, modules: object = None,
    null_abundances: object = None, out: FilePath | None = None,
    quiet: bool = False, kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False,
) -> Any:
    """Draws of a null model of a web, with its species' names.

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        null: The null model. One of "curveball", "equiprobable", "fixed-rows",
            "fixed-columns", "bascompte", "patefield", "vazquez", "shuffle",
            "quasiswap", "modules", "modules-curveball", "abundance". Default:
            "curveball".
        modules: A table of each species' module, for nestedness by module and
            `null="modules"`; by default they are found. A dict, a Series or a
            data frame can stand for the file.
        null_abundances: For `null="abundance"`: a table of the abundances of
            one guild or of both, measured apart from the links. A dict, a
            Series or a data frame can stand for the file.
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.examples()
        coexist.generate_null("examples/meadow.csv", null="patefield")
    """
    return call("generate null", locals(), data)


def generate_matching_centrality(
    data: object, *, centrality_scale: float | None = None,
    count: int | None = None, seed: float | None = None, to: str | None = None,
    out: FilePath | None = None, quiet: bool = False, kind: str | None = None,
    guild_names: Several = None, transpose: bool = False,
    sheet: str | int | None = None, layout: str | None = None,
    header_rows: int | None = None, label_columns: int | None = None,
    row_species: Several = None, column_species: Several = None,
    weight: Several = None, group: Several = None, where: object = None,
    names: object = None, non_living: object = None,
    separator: str | None = None, decimal: str | None = None,
    encoding: str | None = None, keep_margins: bool = False,
) -> Any:
    """Webs like a given one, of other nestedness.

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path.
        centrality_scale: The factor on the fitted centralities; by default the
            networks span the reachable nestedness.
        count: The number of networks. Default: 1.
        seed: The seed of all random numbers. Default: 1.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.examples()
        coexist.generate_matching_centrality("examples/meadow.csv",
            centrality_scale=2)
    """
    return call("generate matching-centrality", locals(), data)


def convert(
    data: object, *, to: str | None = None, out: FilePath | None = None,
    quiet: bool = False, kind: str | None = None, guild_names: Several = None,
    transpose: bool = False, sheet: str | int | None = None,
    layout: str | None = None, header_rows: int | None = None,
    label_columns: int | None = None, row_species: Several = None,
    column_species: Several = None, weight: Several = None,
    group: Several = None, where: object = None, names: object = None,
    non_living: object = None, separator: str | None = None,
    decimal: str | None = None, encoding: str | None = None,
    keep_margins: bool = False,
) -> Any:
    """A table or file as matrices, or saved in another format.

    Args:
        data: A 2-D array with plants, hosts or resources in the rows; a data
            frame, with a row per link or as such a matrix; a NetworkX or
            igraph graph; or a path. For several networks, a dict or list of
            those, or a 3-D array whose first axis is the web.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.
        kind: What the links mean. By default it follows the headings, the
            names and the file's name, and is otherwise mutualistic. One of
            "mutualistic", "antagonistic", "food-web", "interaction-matrix".
        guild_names: What figures, tables and findings call the two guilds, in
            the plural: ["plants", "bees"].
        transpose: Exchange rows and columns.
        sheet: The one sheet to read from a workbook, by name or number.
        layout: Whether the table is a matrix or has a row per link. One of
            "matrix", "long".
        header_rows: The number of header rows.
        label_columns: The number of label columns in a matrix.
        row_species: A long table's column of plants, hosts or resources.
        column_species: A long table's column of visitors, parasites or
            consumers.
        weight: A long table's column of weights, or none to count its rows.
        group: The columns that split a table into networks, such as site,year;
            or none to pool it.
        where: Keep only the rows that meet these, such as year=2024 or
            site!=north,visits>1.
        names: A table of species' names and their new names. Species that get
            one name are merged. A dict, a Series or a data frame can stand for
            the file.
        non_living: A food web's dead compartments, such as detritus, by name
            or in a file. They stay at trophic level 1. A list of names can
            stand for the file.
        separator: The character between cells. One of "comma", "semicolon",
            "tab", "space".
        decimal: The decimal mark. One of "point", "comma".
        encoding: The encoding of text that is not Unicode, such as
            windows-1250.
        keep_margins: Keep totals and effort margins as species.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.examples()
        coexist.convert("examples/meadow.csv", to="graphml")
    """
    return call("convert", locals(), data)


def download(
    name: object, *, server: str | None = None, timeout: float | None = None,
    to: str | None = None, out: FilePath | None = None, quiet: bool = False,
) -> Any:
    """Networks from the Web of Life database.

    Args:
        name: The networks' names in the database.
        server: The Web of Life server. Default: "https://www.web-of-life.es".
        timeout: The seconds to wait for each of three attempts. Default: 30.
        to: The format; by default the one that the ending of `out` implies, or
            matrix. One of "matrix", "long", "graphml", "pajek",
            "pajek-two-mode".
        out: A file, if it ends in .csv, .graphml or .net, and otherwise a
            folder.
        quiet: Show no progress.

    Returns:
        A data frame that holds the matrix, with plants or resources in the
        rows. With `count`, or where there are several, a dict of them.
        attrs["notes"] says what was assumed.

    Example:
        coexist.download("M_PL_016")
    """
    return call("download", locals(), name)


def measures(
    *, search: str | None = None, quiet: bool = False,
) -> pd.DataFrame:
    """Every measure and index, with its scale, meaning and source.

    Args:
        search: List only those that mention this.
        quiet: Show no progress.

    Returns:
        A data frame.

    Example:
        coexist.measures(search="nested")
    """
    return cast(pd.DataFrame, call("measures", locals()))
