package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.TestChains.OTHERS;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.rating.Rating;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.rating.RatingResult;
import io.github.chaindrive.testing.OwnMethods;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A search may not give up a chain on its largest small sprocket where fewer teeth could rate higher. */
class FallingRatingTest {
    // The method ends at 1.168 m/s. No. 40 at 320 rpm runs at 1.151 m/s on 17 teeth, and at 1.219 m/s on 18.
    @Test
    void stainlessChainIsFoundWhereOnlyItsSmallestPreferredSprocketIsSlowEnough() {
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(0.05, 320).build())
                .drivenSpeed(rpm(160))
                .smallTeethBetween(17, 25)
                .build();
        SelectionResult result = DriveSelector.of(OTHERS.filter(OTHERS.chain("40SS")::equals))
                .ratedBy(RatingMethods.stainless())
                .select(wanted);
        for (List<Candidate> found : List.of(result.ranked(100), result.alternatives(), result.paretoFront())) {
            assertThat(found).extracting(one -> one.drive().small().teeth()).containsOnly(17);
        }
    }

    @Test
    void aUsersMethodMayFallWithTheTeethThoughItAllowsPruning() {
        RatingMethod onlySeventeen = new OwnMethods.Declared(OwnMethods.of((drive, duty) ->
                RatingResult.of(Rating.builder(kilowatts(drive.small().teeth() == 17 ? 9 : 0.1), duty.power(), "teeth")
                        .build())));
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(1, 600).build())
                .drivenSpeed(rpm(300))
                .build();
        DriveSelector selector = DriveSelector.of(ANSI.filter(ANSI.chain("60")::equals));
        for (DriveSelector rated : List.of(
                selector.ratedBy(onlySeventeen),
                selector.ratedBy(List.of(RatingMethods.asmeClassic(), onlySeventeen)))) {
            assertThat(rated.select(wanted).best().orElseThrow().drive().small().teeth())
                    .isEqualTo(17);
        }
    }

    // At 3,000 rpm roller impact leaves No. 60 11.1 kW on 32 teeth and 11.6 on 33. On 45 teeth it galls.
    @Test
    void aRatingMayPeakBetweenTheFewestTeethAndTheMost() {
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(11.2, 3000).build())
                .drivenSpeed(rpm(1500))
                .build();
        SelectionResult result = DriveSelector.of(ANSI.filter(ANSI.chain("60")::equals))
                .ratedBy(RatingMethods.asmeClassic())
                .select(wanted);

        assertThat(result.alternatives())
                .extracting(one -> one.drive().small().teeth())
                .containsExactly(33);
        assertThat(result.paretoFront()).isNotEmpty();
    }
}
