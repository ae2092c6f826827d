package io.github.chaindrive.bench;

import io.github.chaindrive.analysis.DriveAnalysis;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.rating.RatingMethods;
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

/** One given drive: its verdict and margin, and then its sentences and working too. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 8, time = 1)
public class AnalysisBenchmark {
    private final Jobs jobs = new Jobs(Method.ASME);
    private final Chain chain = Method.ASME.catalog().chain("60");

    private DriveAnalysis analyse() {
        return DriveAnalysis.of(Drive.of(chain, 21, 80, 132), jobs.next().duty(), RatingMethods.asmeClassic());
    }

    @Benchmark
    public double verdictAndMargin() {
        DriveAnalysis analysis = analyse();
        return analysis.passes()
                ? analysis.margin().orElseThrow()
                : -analysis.margin().orElseThrow();
    }

    @Benchmark
    public int findingsAndWorking() {
        DriveAnalysis analysis = analyse();
        return analysis.findings().size() + analysis.working().size();
    }
}
