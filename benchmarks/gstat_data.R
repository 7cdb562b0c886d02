# Write gstat's public data sets as CSV: <name>-fit.csv and <name>-test.csv in the folder given.
suppressMessages({library(gstat); library(sp)})
folder <- commandArgs(TRUE)[1]
save <- function(name, fit, test) {
  for (part in list(list("fit", fit), list("test", test))) {
    table <- setNames(as.data.frame(part[[2]]), c("x", "y", "z"))
    write.csv(table, file.path(folder, paste0(name, "-", part[[1]], ".csv")), row.names = FALSE)
  }
}
points <- function(layer, field) cbind(coordinates(layer), layer[[field]])
data(sic97); data(walker); data(jura); data(sic2004); data(meuse.all); data(coalash)
save("sic97", points(sic_obs, "rainfall"), points(sic_full[!sic_full$ID %in% sic_obs$ID, ], "rainfall"))
save("walker", points(walker, "V"), points(walker.exh, "V")[seq(1, 78000, 37), ])
for (metal in c("Co", "Ni", "Zn")) {
  pick <- function(set) cbind(set$Xloc * 1000, set$Yloc * 1000, set[[metal]])
  save(paste0("jura-", metal), pick(prediction.dat), pick(validation.dat))
}
save("sic2004", sic.val[c("x", "y", "dayx")], sic.test[c("x", "y", "dayx")])
halves <- function(name, table) save(name, table[c(TRUE, FALSE), ], table[c(FALSE, TRUE), ])
halves("meuse-zinc", meuse.all[c("x", "y", "zinc")])
halves("coalash", coalash)
