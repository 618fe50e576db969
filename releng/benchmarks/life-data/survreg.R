# Fits a file of MakeRecords with R's survival package, and prints what the table `fits` of life-data holds.
# survreg has neither the gamma distribution nor late entry.
#   Rscript releng/benchmarks/life-data/survreg.R releng/benchmarks/life-data/target/units-1000.csv
library(survival)
records <- read.csv(commandArgs(TRUE)[1])
lives <- if ("lower" %in% names(records)) {
  Surv(ifelse(records$lower == 0, NA, records$lower), records$upper, type = "interval2")
} else {
  Surv(records$hours, records$status)
}
for (name in c("exponential", "weibull", "lognormal")) {
  fit <- survreg(lives ~ 1, dist = name)
  cat(sprintf("%s log-likelihood %.6f b10-life %.6f\n", name, fit$loglik[1], qsurvreg(0.1, coef(fit), fit$scale, name)))
}
