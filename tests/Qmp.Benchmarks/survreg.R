# Usage: survreg.R FILE DISTRIBUTION. Prints the median seconds for one fit, and the log-likelihood.
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
rows <- read.csv(arguments[1])
rows$from[rows$from == 0] <- NA

# The response is built beforehand, and in the simplest form that holds the data, so that only survreg is timed.
exact <- all(is.na(rows$to) | (!is.na(rows$from) & rows$from == rows$to))
rows$life <- if (exact) Surv(rows$from, !is.na(rows$to)) else Surv(rows$from, rows$to, type = "interval2")
rows$x <- 1 / (8.617333262e-5 * (rows$temperatureC + 273.15))
model <- if (anyNA(rows$x)) life ~ 1 else life ~ x
fit <- function() survreg(model, rows, weights = count, dist = arguments[2])

batch <- function(seconds) {
  start <- Sys.time()
  fits <- 0
  repeat {
    fit()
    fits <- fits + 1
    spent <- as.numeric(Sys.time() - start, units = "secs")
    if (spent >= seconds) return(spent / fits)
  }
}

invisible(batch(0.5))
cat(format(c(median(replicate(7, batch(0.2))), fit()$loglik[2]), digits = 15), "\n")
