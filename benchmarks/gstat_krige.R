# Krige with gstat. Usage: gstat_krige.R fit.csv points.csv out.csv [neighbours]
# With neighbours, use the speed benchmark's fixed variogram and print the seconds taken.
suppressMessages({library(gstat); library(sp)})
args <- commandArgs(TRUE)
fit <- read.csv(args[1]); points <- read.csv(args[2])
if (length(args) > 3) {
  model <- vgm(0.9, "Exp", 100, 0.1)
  cat(system.time(krige(z ~ 1, ~ x + y, fit, points, model, nmax = as.numeric(args[4]), debug.level = 0))[["elapsed"]])
} else {
  model <- suppressWarnings(fit.variogram(variogram(z ~ 1, ~ x + y, fit), vgm(c("Exp", "Sph", "Mat")), fit.kappa = TRUE))
  write.csv(krige(z ~ 1, ~ x + y, fit, points, model, debug.level = 0)["var1.pred"], args[3], row.names = FALSE)
}
