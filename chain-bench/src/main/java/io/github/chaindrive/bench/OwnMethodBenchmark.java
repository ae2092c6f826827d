package io.github.chaindrive.bench;

import static io.github.chaindrive.units.ChainUnits.INCH;
import static io.github.chaindrive.units.ChainUnits.KILOWATT;
import static io.github.chaindrive.units.ChainUnits.RPM;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.valueIn;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.rating.Rating;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.rating.RatingResult;
import io.github.chaindrive.selection.DriveSelector;
import io.github.chaindrive.selection.SelectionResult;
import java.util.List;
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

/** The classic ASME limits as a user would write them, beside the built-in method. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls setUp.
public class OwnMethodBenchmark {
    @Param({"built-in", "declared", "undeclared"})
    public String method;

    private final Jobs jobs = new Jobs(Method.ASME);
    private DriveSelector selector;

    record Own(boolean allowsPruning) implements RatingMethod {
        @Override
        public String name() {
            return "own method";
        }

        @Override
        public RatingResult rate(Drive drive, Duty duty) {
            Chain chain = drive.chain();
            double power = PlainFormulas.asmeClassicPower(
                    valueIn(chain.pitch(), INCH),
                    chain.strands(),
                    chain.series() == ChainSeries.A_LIGHT,
                    drive.driver().teeth(),
                    valueIn(duty.driverSpeed(), RPM));
            double design = PlainFormulas.serviceFactor(duty.load().orElseThrow()) * valueIn(duty.power(), KILOWATT);
            return RatingResult.of(Rating.builder(kilowatts(Math.max(0, power)), kilowatts(design), "own formula")
                    .build());
        }
    }

    @Setup
    public void setUp() {
        selector = DriveSelector.of(Method.ASME.catalog())
                .ratedBy(method.equals("built-in") ? RatingMethods.asmeClassic() : new Own(method.equals("declared")));
    }

    @Benchmark
    public Object best() {
        return selector.select(jobs.next().requirements()).best();
    }

    /** Strong enough chain is there, but the method rates none of it high enough. */
    @Benchmark
    public Object explainAnEmptyResult() {
        SelectionResult result = selector.select(new Job(400, 1800, 600, LoadClass.UNIFORM)
                .requirements().toBuilder()
                        .centreDistanceBetween(millimetres(1000), millimetres(1500))
                        .build());
        return List.of(result.nearestMiss().orElseThrow(), result.relaxations());
    }
}
