package io.github.chaindrive.bench;

import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.selection.DriveSelector;
import java.util.concurrent.TimeUnit;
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

/** Each answer of the selector beside its baselines, on the ANSI catalog. Building the requirements is included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class SelectionBenchmark {
    @Param
    public Method method;

    private Jobs jobs;
    private DriveSelector selector;
    private PlainLoop plain;
    private QuantityLoop quantities;

    @Setup
    public void setUp() {
        Catalog ansi = method.catalog();
        jobs = new Jobs(method);
        selector = DriveSelector.of(ansi).ratedBy(method.library());
        plain = new PlainLoop(PlainChain.of(ansi), method);
        quantities = new QuantityLoop(PlainChain.of(ansi), method);
    }

    @Benchmark
    public Object best() {
        return selector.select(jobs.next().requirements()).best();
    }

    @Benchmark
    public Object bestByPlainLoop() {
        return plain.sorted(jobs.next());
    }

    @Benchmark
    public Object bestByQuantityLoop() {
        return quantities.sorted(jobs.next());
    }

    @Benchmark
    public Object alternatives() {
        return selector.select(jobs.next().requirements()).alternatives();
    }

    @Benchmark
    public Object alternativesByPlainLoop() {
        return Row.bestOfEachChain(plain.sorted(jobs.next()));
    }

    @Benchmark
    public Object paretoFront() {
        return selector.select(jobs.next().requirements()).paretoFront();
    }

    @Benchmark
    public Object paretoFrontByPlainLoop() {
        return Row.paretoFront(plain.sorted(jobs.next()));
    }
}
