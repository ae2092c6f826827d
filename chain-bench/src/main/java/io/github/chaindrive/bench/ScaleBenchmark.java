package io.github.chaindrive.bench;

import static io.github.chaindrive.units.ChainUnits.KILOGRAM_PER_METRE;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerMetre;
import static io.github.chaindrive.units.ChainUnits.valueIn;

import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.catalog.Catalogs;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.selection.DriveSelector;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The ANSI catalog, and one ten times its size in which each chain has nine slightly heavier twins. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class ScaleBenchmark {
    @Param({"1", "10"})
    public int times;

    private final Jobs jobs = new Jobs(Method.ASME);
    private Catalog catalog;
    private DriveSelector selector;

    @Setup
    public void setUp() {
        Catalog ansi = Catalogs.load("ansi-b29.1");
        List<Chain> chains = IntStream.range(0, times)
                .boxed()
                .flatMap(twin -> ansi.chains().stream().map(chain -> twin(chain, twin)))
                .toList();
        catalog = Catalog.of("twins", chains, ansi.defaultMethod());
        selector = DriveSelector.of(catalog);
    }

    private static Chain twin(Chain chain, int number) {
        Chain.Builder twin = chain.toBuilder().designation("Make " + number + " " + chain.designation());
        chain.massPerLength()
                .ifPresent(mass ->
                        twin.massPerLength(kilogramsPerMetre(valueIn(mass, KILOGRAM_PER_METRE) * (1 + 0.01 * number))));
        return twin.build();
    }

    @Benchmark
    public Object makeSelector() {
        return DriveSelector.of(catalog);
    }

    @Benchmark
    public Object best() {
        return selector.select(jobs.next().requirements()).best();
    }

    @Benchmark
    public Object alternatives() {
        return selector.select(jobs.next().requirements()).alternatives();
    }

    @Benchmark
    public Object paretoFront() {
        return selector.select(jobs.next().requirements()).paretoFront();
    }
}
