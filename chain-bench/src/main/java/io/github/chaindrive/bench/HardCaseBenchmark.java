package io.github.chaindrive.bench;

import static io.github.chaindrive.units.ChainUnits.millimetres;

import io.github.chaindrive.catalog.Catalogs;
import io.github.chaindrive.selection.DriveSelector;
import io.github.chaindrive.selection.Ranking;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Searches in which little can be skipped. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 8, time = 1)
public class HardCaseBenchmark {
    private final Jobs jobs = new Jobs(Method.ASME);
    private final DriveSelector selector = DriveSelector.of(Catalogs.load("ansi-b29.1"));

    @Benchmark
    public Object nothingPasses() {
        Job job = jobs.next();
        return selector.select(
                        new Job(10_000 * job.kilowatts(), job.driverRpm(), job.drivenRpm(), job.load()).requirements())
                .best();
    }

    @Benchmark
    public Object speedUp() {
        Job job = jobs.next();
        return selector.select(new Job(job.kilowatts(), job.drivenRpm(), job.driverRpm(), job.load()).requirements())
                .best();
    }

    @Benchmark
    public Object lightestInARangeOfCentres() {
        return selector.select(jobs.next().requirements().toBuilder()
                        .centreDistanceBetween(millimetres(500), millimetres(900))
                        .ranking(Ranking.LIGHTEST)
                        .build())
                .best();
    }
}
