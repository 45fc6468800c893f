# The steps, run by the Skrei that is installed. In CI it must be there.
if (inherits(try(skrei_find(), silent = TRUE), "try-error") && Sys.getenv("CI") != "true") {
  exit_file("Skrei is not installed")
}
quietly <- function(call) withCallingHandlers(call, skrei_warning = function(w) invokeRestart("muffleWarning"))
draws <- function(result, ...) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  identical(plot(result, ...), result)
}
folder <- skrei_example("simulated-cod")

# The tables are those of the command line.
cod <- quietly(skrei_assess(folder, fbar = 5:9, years = 2005:2024, retro = 0))
out <- tempfile()
system2(skrei_find(), shQuote(c("assess", folder, "--fbar=5-9", "--years=2005-2024", "--retro=0", "--out", out)), stdout = FALSE, stderr = FALSE)
expect_equal(cod$summary, read.csv(file.path(out, "summary.csv")))
expect_true(all(vapply(cod$stock, is.numeric, TRUE)))
expect_stdout(print(cod), "Tables: summary")
expect_true(draws(cod))
expect_true(draws(cod, table = "stock", panels = "f", by = "age"))
expect_error(plot(cod, panels = "nothing"), "ssb", class = "skrei_bad_input")
expect_true(file.size(skrei_report(cod, open = FALSE)) > 0)

# A data frame, matrices and FLR's long form give the same stock as the files.
quantities <- c("catch_numbers", "catch_weight", "stock_weight", "natural_mortality", "maturity")
data <- cod$stock[c("year", "age", quantities)]
surveys <- cod$surveys[c("fleet", "year", "age", "index", "start", "end")]
same <- function(input, surveys) {
  expect_equal(quietly(skrei_assess(input, surveys = surveys, fbar = 5:9, retro = 0))$summary, cod$summary, tolerance = 1e-6)
}
same(data, surveys)

matrices <- lapply(data[quantities], function(values) tapply(values, data[c("age", "year")], sum))
matrices$natural_mortality <- 0.2
matrices$maturity <- matrices$maturity[, 1]
fleets <- lapply(split(surveys, factor(surveys$fleet, unique(surveys$fleet))), function(fleet) {
  structure(tapply(fleet$index, fleet[c("year", "age")], sum), time = c(fleet$start[1], fleet$end[1]))
})
same(matrices, fleets)

slots <- c("catch.n", "catch.wt", "stock.wt", "m", "mat")
flr <- data.frame(
  slot = rep(slots, each = nrow(data)), age = data$age, year = data$year, unit = "unique", season = "all",
  area = "unique", iter = 1, data = unlist(data[quantities])
)
classes <- new.env()
methods::setClass("StandInStock", methods::representation(cells = "data.frame"), where = classes)
suppressMessages(methods::setGeneric("as.data.frame", where = classes))
methods::setMethod("as.data.frame", "StandInStock", function(x, ...) x@cells, where = classes)
same(methods::new("StandInStock", cells = flr), surveys)

# Warnings and exits are conditions, in R's terms.
slipped <- data
slipped$stock_weight[data$year == 2024 & data$age == 7] <- 42
expect_warning(skrei_assess(slipped, surveys = surveys, retro = 0), "stock weight at age 7 in 2024", class = "skrei_warning")
expect_error(skrei_assess(folder, plus_group = 40), "^`plus_group` is 40", class = "skrei_bad_input")
expect_error(skrei_assess(folder, plusgroup = 10), "plus.group", class = "skrei_bad_input")
expect_error(skrei_assess("no such folder"), "no such", class = "skrei_bad_input")
growing <- data.frame(year = 2001:2012, total_biomass = round(100 * 1.2^(1:12) * (1 + (1:12)^2 / 200)), catch = 1)
expect_error(quietly(skrei_rebuild(growing)), "carrying capacity", class = "skrei_no_answer")
expect_error(skrei_check(transform(data, catch_numbers = -catch_numbers)), "catch at age 3", class = "skrei_bad_input")
expect_inherits(quietly(skrei_check(skrei_example("barents-cod/series.csv"), years = 1950:2000)), "skrei_run")

# A result hands over to the next step.
points <- quietly(skrei_reference_points(cod, blim = 150000, runs = 20))
expect_true(is.numeric(points$points$value) && "fmsy" %in% points$points$name)
rule <- list(name = "Plan", type = "hockey-stick", f = 0.3, trigger = 3e5)
advice <- quietly(skrei_forecast(points, catch = c(100000, 250000), rules = list(rule)))
expect_equal(advice$options$fbar[advice$options$basis == "Plan"], 0.3)
expect_true(all(c(100000, 250000) %in% round(advice$options$catch)))
tested <- quietly(skrei_evaluate(cod, rules = rule, blim = 150000, runs = 20, horizon = 8))
expect_equal(tested$rules$rule, "Plan")
best <- quietly(skrei_optimise(cod, price = 10, cost = 2.5e6, discount = c(0, 0.05)))
expect_equal(sort(unique(best$optima$discount)), c(0, 0.05))

fit <- quietly(skrei_fit(read.csv(skrei_example("barents-cod/series.csv")), bootstrap = 0))
harvest <- quietly(skrei_harvest(fit, price_mature = 12, price_immature = 8, cost = 7.55, discount = c(0.05, Inf)))
expect_true(Inf %in% harvest$equilibria$discount)
cannibal <- quietly(skrei_cec(skrei_example("simulated-cannibal/options.txt")))
run <- quietly(skrei_run(skrei_example("simulated-collapse"), seed = 2))
expect_stdout(print(run), "rebuild")
for (result in list(points, advice, tested, best, fit, harvest, cannibal, run)) {
  expect_true(draws(result))
}

# The package knows each option of the command line that names a file, a range or a value by name.
for (step in names(skrei:::views)) {
  help <- system2(skrei_find(), c(step, "--help"), stdout = TRUE)
  keys <- function(label) sub("^ +--([a-z-]+)[= ].*", "\\1", grep(paste0("^ +--[a-z-]+[= ]", label), help, value = TRUE))
  files <- setdiff(keys("(FILE|DIR)"), c("out", "rules"))
  expect_equal(Filter(function(key) !skrei:::is_file(step, key), files), character(), info = step)
  expect_true(all(vapply(keys("A-B"), skrei:::is_range, TRUE)), info = step)
  expect_equal(setdiff(keys("[A-Z]+=[A-Z]"), skrei:::named_keys), character(), info = step)
}
