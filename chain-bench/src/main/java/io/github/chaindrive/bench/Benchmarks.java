package io.github.chaindrive.bench;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH with its allocation profiler, then prints each baseline's time as a multiple of the selector's. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
        Map<String, RunResult> byName = new TreeMap<>();
        results.forEach(result -> byName.put(name(result.getParams()), result));
        System.out.printf(Locale.ROOT, "%n%-66s %18s %12s %10s%n", "", "fastest time", "KB", "ratio");
        byName.forEach((name, result) -> {
            // A baseline is set against the selector, and the large catalog against the small.
            RunResult reference =
                    byName.getOrDefault(name.replaceFirst("By\\w+Loop", "").replace("times=10", "times=1"), result);
            System.out.printf(
                    Locale.ROOT,
                    "%-66s %,12.1f %s %,12.1f %,10.1f%n",
                    name,
                    fastest(result),
                    result.getPrimaryResult().getScoreUnit(),
                    kilobytes(result),
                    fastest(result) / fastest(reference));
        });
    }

    // A busy neighbour can double the time for seconds on end, so a ratio of means would mostly measure the neighbour.
    private static double fastest(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }

    private static String name(BenchmarkParams params) {
        return params.getBenchmark().substring(Benchmarks.class.getPackageName().length() + 1)
                + params.getParamsKeys().stream()
                        .map(key -> " " + key + "=" + params.getParam(key))
                        .collect(Collectors.joining());
    }

    private static double kilobytes(RunResult result) {
        var bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        return bytes == null ? Double.NaN : bytes.getScore() / 1024;
    }
}
