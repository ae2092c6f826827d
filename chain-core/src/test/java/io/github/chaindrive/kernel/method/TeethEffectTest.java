package io.github.chaindrive.kernel.method;

import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.units.ChainUnits.hours;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.ShaftSpeed;
import io.github.chaindrive.kernel.working.Trace;
import io.github.chaindrive.kernel.working.Working;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.model.Lubrication;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.DutyData;
import io.github.chaindrive.rating.internal.KernelMethods;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.TestChains;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A search drops a whole range of small sprockets on what a method states of the teeth, so that must be true. */
class TeethEffectTest {
    private static final int FEWEST = 9;
    private static final int MOST = 70;
    private static final double ROUNDING = 1 + 1e-12;

    static Stream<Method> methods() {
        return KernelMethods.of(Cases.everyMethod()).stream();
    }

    // The speeds reach those at which galling, the chain's own tension and the speed factors take over.
    @ParameterizedTest
    @MethodSource("methods")
    void eachStatedEffectHolds(Method method) {
        int compared = 0;
        for (Chain chain : chains()) {
            Rater rater = method.raterFor(ChainData.of(chain));
            for (double rpm = 10; rpm < 12_000; rpm *= 1.3) {
                DutyData duty = new DutyData(dutyOf(1, rpm).build());
                List<RatingFigures> ratings = IntStream.rangeClosed(FEWEST, MOST)
                        .mapToObj(teeth -> rating(rater, duty, teeth))
                        .toList();
                compared += check(method, ratings, chain + " at " + rpm);
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aCertainWarningIsGivenOnEverySprocketBetween(Method method) {
        int certain = 0;
        for (Chain chain : chains()) {
            Rater rater = method.raterFor(ChainData.of(chain));
            for (double rpm = 10; rpm < 12_000; rpm *= 1.7) {
                DutyData duty =
                        new DutyData(dutyOf(1, rpm).load(LoadClass.HEAVY_SHOCK).build());
                for (int fewest = 15; fewest <= 25; fewest++) {
                    int count = rater.certainWarnings(point(duty, fewest), point(duty, fewest + 3));
                    certain += count;
                    for (int teeth = fewest; teeth <= fewest + 3; teeth++) {
                        RatingFigures rating = rating(rater, duty, teeth);
                        if (rating.isRated() && rating.warnings < count) {
                            throw new AssertionError(chain + " at " + rpm + " on " + teeth + " teeth");
                        }
                    }
                }
            }
        }
        assertThat(certain > 0).isEqualTo(method instanceof AsaMethod || method instanceof StrengthMethod);
    }

    private static int check(Method method, List<RatingFigures> ratings, String what) {
        int compared = 0;
        int changesOfCover = 0;
        for (int i = 0; i < ratings.size(); i++) {
            RatingFigures one = ratings.get(i);
            changesOfCover += i > 0 && one.isRated() != ratings.get(i - 1).isRated() ? 1 : 0;
            TeethEffect effect = one.isRated() ? method.teethEffect(one.governingLimit) : TeethEffect.UNKNOWN;
            for (int j = 0; j < ratings.size(); j++) {
                RatingFigures other = ratings.get(j);
                double bound = effect == TeethEffect.MORE_ARE_BETTER && j < i
                        ? one.margin()
                        : effect == TeethEffect.AT_MOST_IN_PROPORTION && j > i
                                ? one.margin() * (FEWEST + j) / (FEWEST + i)
                                : Double.NaN;
                if (other.isRated() && !Double.isNaN(bound)) {
                    compared++;
                    if (other.margin() > bound * ROUNDING || other.warnings < one.warnings) {
                        throw new AssertionError(what + ": " + (FEWEST + j) + " teeth beat " + (FEWEST + i));
                    }
                }
            }
        }
        assertThat(changesOfCover).as(what).isLessThan(2);
        return compared;
    }

    private static List<Chain> chains() {
        return Stream.of(Cases.ANSI, Cases.ISO_B, TestChains.OTHERS)
                .flatMap(catalog -> catalog.chains().stream())
                .filter(chain -> chain.strands() == 1)
                .toList();
    }

    private static RatingFigures rating(Rater rater, DutyData duty, int teeth) {
        RatingFigures rating = new RatingFigures();
        rater.rate(point(duty, teeth), rating, null);
        return rating;
    }

    private static OperatingPoint point(DutyData duty, int teeth) {
        return new OperatingPoint(duty, teeth, 2 * teeth, false, new ShaftSpeed(duty.driverRpm), 200, 40, 180, 0, null);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRatingCountsTheWarningsThatItsTraceWords(Method method) {
        for (Chain chain : chains()) {
            Rater rater = method.raterFor(ChainData.of(chain));
            for (double rpm = 10; rpm < 12_000; rpm *= 1.5) {
                for (LoadClass load : List.of(LoadClass.UNIFORM, LoadClass.SEVERE_SHOCK)) {
                    DutyData duty = new DutyData(dutyOf(1, rpm)
                            .load(load)
                            .lubrication(Lubrication.MANUAL)
                            .hoursPerDay(hours(24))
                            .build());
                    Trace trace = new Trace(new Working(false));
                    rater.rate(point(duty, 19), new RatingFigures(), trace);
                    RatingFigures rating = rating(rater, duty, 19);
                    assertThat(rating.warnings)
                            .as("%s at %s", chain, rpm)
                            .isEqualTo(rating.isRated() ? trace.warnings.size() : 0);
                }
            }
        }
    }
}
