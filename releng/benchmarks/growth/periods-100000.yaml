# The 14 Poisson models on counts in 100,000 periods.
# Write the log first: java releng/benchmarks/growth/MakeLogs.java
model: growth
data: target/counts.csv
