package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.CONVEYOR;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.conveyorSearch;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Cases.nameOf;
import static io.github.chaindrive.testing.Cases.numberOf;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.units.ChainUnits.RPM;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.percent;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.catalog.ChainParts;
import io.github.chaindrive.catalog.StockSprocket;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.testing.Dice;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyNotTest {
    private static final Chain CHAIN = CONVEYOR.chain();
    private static final DriveSelector NO_60 = DriveSelector.of(ANSI.filter(CHAIN::equals));

    private static String failures(Requirements.Builder wanted, Drive drive) {
        return NO_60.select(wanted.build())
                .whyNot(drive)
                .orElseThrow()
                .toString()
                .replace(drive + ": ", "");
    }

    @Property(seed = "41", tries = 120)
    void aChainOrCombinationHasReasonsExactlyWhenItIsNotListed(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        RandomSearch search = RandomSearch.of(dice);
        SelectionResult result = search.selector().select(search.wanted());
        List<String> listed = result.ranked(Integer.MAX_VALUE).stream()
                .map(one -> nameOf(one.drive()))
                .toList();
        List<Chain> chains = search.catalogs().stream()
                .flatMap(catalog -> catalog.chains().stream())
                .toList();
        assertThat(Stream.concat(
                                result.alternatives().stream().map(Candidate::drive),
                                result.rejections().stream().map(Rejection::drive))
                        .map(Drive::chain))
                .containsExactlyInAnyOrderElementsOf(chains);
        assertThat(result.nearestMiss().isPresent()).isEqualTo(listed.isEmpty());

        double ratio = valueIn(search.wanted().duty().driverSpeed(), RPM)
                / valueIn(search.wanted().wantedDrivenSpeed(), RPM);
        for (int i = 0; i < 20; i++) {
            Chain chain = dice.oneOf(chains);
            int small = dice.whole(
                    Math.max(6, search.wanted().minSmallTeeth() - 1),
                    search.wanted().maxSmallTeeth() + 1);
            int large = (int) Math.round(small * Math.max(ratio, 1 / ratio)) + dice.whole(0, 1);
            int driver = ratio < 1 ? large : small;
            int driven = ratio < 1 ? small : large;
            assertThat(result.whyNot(chain, driver, driven).isEmpty())
                    .isEqualTo(listed.contains(chain.designation() + " " + driver + "/" + driven));
        }
    }

    @Test
    void namesEachLimitOfTheSearchWithItsFigure() {
        assertThat(failures(conveyorSearch().drivenSpeedBetween(rpm(200), rpm(236)), CONVEYOR))
                .isEqualTo("The driven speed is 236.3 rpm, over the 236 rpm asked for.");
        assertThat(failures(conveyorSearch().smallTeethBetween(22, 30), CONVEYOR))
                .isEqualTo("The small sprocket's tooth count is 21, under the 22 asked for.");
        assertThat(failures(conveyorSearch().maxLargeTeeth(79), CONVEYOR))
                .isEqualTo("The large sprocket's tooth count is 80, over the 79 asked for.");
        assertThat(failures(conveyorSearch().strandsBetween(2, 3), CONVEYOR))
                .isEqualTo("The number of strands is 1, under the 2 asked for.");
        assertThat(failures(conveyorSearch().centreDistance(millimetres(900)), CONVEYOR))
                .isEqualTo("132 links give centres of 755 mm, where 900 mm is asked for.");
        assertThat(failures(conveyorSearch().centreDistanceBetween(millimetres(500), millimetres(700)), CONVEYOR))
                .isEqualTo("132 links give centres of 755 mm, where 700 mm is asked for.");
        assertThat(failures(conveyorSearch().centreDistanceBetween(millimetres(756), millimetres(757)), CONVEYOR))
                .isEqualTo("132 links give centres of 755 mm, where 756 mm is asked for.");
        // The mean of the pitch diameters is 306.523 mm, and the largest ISO tip adds 11.9025 mm.
        assertThat(failures(conveyorSearch().centreDistance(millimetres(300)), CONVEYOR))
                .isEqualTo("The sprockets need centres of 318.5 mm, and have 300 mm.");
        assertThat(failures(conveyorSearch().fixedCentres(millimetres(318), millimetres(50)), CONVEYOR))
                .isEqualTo(
                        "At centres of 318 mm the tips of the teeth can touch: set the shafts at least 318.5 mm apart,"
                                + " or use fewer teeth.");
        assertThat(failures(conveyorSearch().stockSprocketsOnly(true), CONVEYOR))
                .isEqualTo("a-series lists no stock sprocket of 80 teeth for 60-1.");
        // 0.6 × (19.05 × cot 2.25° − 1.04 × 18.1 − 0.76)
        assertThat(failures(conveyorSearch().drivenShaft(millimetres(300)), CONVEYOR))
                .isEqualTo("The driven shaft is 300 mm, and its sprocket takes at most 279.1 mm.");
        assertThat(NO_60.select(conveyorSearch().build()).whyNot(Drive.of(CHAIN, 21, 80, 150)))
                .isEmpty();
    }

    @Test
    void aStockHubTakesFromItsPilotBoreToSixTenthsOfItsDiameter() {
        List<StockSprocket> stock = List.of(
                StockSprocket.builder(21, 1)
                        .hubDiameter(millimetres(50))
                        .pilotBore(millimetres(20))
                        .build(),
                StockSprocket.builder(21, 1)
                        .hubDiameter(millimetres(100))
                        .pilotBore(millimetres(40))
                        .build(),
                StockSprocket.builder(21, 1)
                        .hubDiameter(millimetres(55))
                        .pilotBore(millimetres(38))
                        .build(),
                StockSprocket.builder(21, 1)
                        .hubDiameter(millimetres(150))
                        .pilotBore(millimetres(90))
                        .build(),
                StockSprocket.builder(21, 1).build(),
                StockSprocket.builder(80, 1).build());
        DriveSelector selector = DriveSelector.of(Catalog.builder("shelf", RatingMethods.asmeClassic())
                .chain(CHAIN)
                .parts(new ChainParts() {
                    @Override
                    public List<StockSprocket> stockSprockets(Chain chain) {
                        return stock;
                    }
                })
                .build());
        Function<Double, SelectionResult> onShaft = mm -> selector.select(conveyorSearch()
                .stockSprocketsOnly(true)
                .driverShaft(millimetres(mm))
                .build());
        assertThat(Stream.of(20.0, 30.0, 40.0, 60.0)
                        .map(mm -> stock.indexOf(onShaft.apply(mm)
                                .best()
                                .orElseThrow()
                                .driverStock()
                                .orElseThrow())))
                .containsExactly(0, 0, 1, 1);
        assertThat(Stream.of(1.0, 31.0, 36.0, 61.0, 89.0)
                        .map(mm -> onShaft.apply(mm)
                                .nearestMiss()
                                .orElseThrow()
                                .toString()
                                .replaceAll(".* takes ", "")))
                .containsExactly(
                        "at least 20 mm.", "at most 30 mm.", "at least 40 mm.", "at most 60 mm.", "at least 90 mm.");
        assertThat(onShaft.apply(39.0).relaxations().get(0))
                .hasToString("Change the driving shaft to 40 mm for 60-1 on 21/80 teeth.");
        assertThat(selector.select(conveyorSearch()
                                .stockSprocketsOnly(true)
                                .drivenShaft(millimetres(9))
                                .build())
                        .whyNot(CONVEYOR)
                        .orElseThrow()
                        .toString())
                .endsWith("lists no hub or largest bore that takes one.");
    }

    @Test
    void theNearestMissIsShortByTheLeast() {
        // More teeth carry more, and 150 on the large sprocket leave the small one 40.
        SelectionResult result =
                NO_60.select(conveyorSearch().duty(dutyOf(40, 900).build()).build());
        assertThat(result.toString())
                .startsWith("No drive meets the requirements.\nNearest miss: 60-1, 40/150 teeth")
                .contains("under the design power of 40 kW")
                .doesNotContain("two stages");
        assertThat(result.relaxations().toString()).contains("Lower the power to 31.29 kW");
        assertThat(DriveSelector.of(ANSI.filter(chain -> false))
                        .select(conveyorSearch().build())
                        .toString())
                .endsWith("The catalogs hold no chain.");
    }

    @Test
    void aRatioThatOneStageCannotGivePointsToTwo() {
        SelectionResult down = NO_60.select(conveyorSearch()
                .duty(dutyOf(1, 900).build())
                .drivenSpeed(rpm(30))
                .build());
        assertThat(down.toString())
                .contains(
                        "Nearest miss: 60-1, 9/150", "The driven speed is 54 rpm, over the 30.6 rpm", "selectTwoStage");
        SelectionResult up = NO_60.select(conveyorSearch()
                .duty(dutyOf(1, 30).build())
                .drivenSpeed(rpm(900))
                .build());
        assertThat(up.toString()).contains("Nearest miss: 60-1, 150/9", "selectTwoStage");
        SelectionResult between = NO_60.select(conveyorSearch()
                .duty(dutyOf(1, 900).build())
                .drivenSpeed(rpm(236), percent(0))
                .smallTeethBetween(21, 21)
                .build());
        assertThat(nameOf(between.nearestMiss().orElseThrow().drive())).isEqualTo("60-1 21/80");
    }

    @Test
    void anUnlistedChainNeedsAMethod() {
        Chain other = ANSI.chain("40");
        assertRefused(() -> NO_60.select(conveyorSearch().build()).whyNot(other), "ratedBy", "40-1");
        assertThat(codesOf(NO_60.ratedBy(RatingMethods.asmeCurrent())
                        .select(conveyorSearch().build())
                        .whyNot(other)
                        .orElseThrow()
                        .failures()))
                .contains(FindingCode.RATING_TOO_LOW);
    }

    @Test
    void amongMissesThatHaveNoDegreeTheOneWithFewerFailsIsNearer() {
        // Neither is in stock, and No. 40 is too weak as well.
        DriveSelector selector =
                DriveSelector.of(Catalog.of("no stock", List.of(ANSI.chain("40"), CHAIN), RatingMethods.asmeClassic()));
        assertThat(codesOf(selector.select(
                                conveyorSearch().stockSprocketsOnly(true).build())
                        .nearestMiss()
                        .orElseThrow()
                        .failures()))
                .containsOnly(FindingCode.NOT_IN_STOCK);
    }

    @Test
    void theLimitsOfTheSearchCountInTheNearestMiss() {
        // Either chain carries the load, and the duplex is the nearer to the strands asked for.
        SelectionResult result = DriveSelector.of(
                        ANSI.filter(chain -> chain.designation().matches("60-[12]")))
                .select(conveyorSearch().strandsBetween(3, 3).build());
        assertThat(result.nearestMiss().orElseThrow().drive().chain().strands()).isEqualTo(2);
    }

    @Test
    void aChainThatPassesOnlyAtLongerCentresIsNotRejected() {
        Requirements wanted = conveyorSearch()
                .smallTeethBetween(21, 21)
                .minLife(hours(15_000))
                .centreDistanceBetween(millimetres(500), metres(3))
                .build();
        assertThat(NO_60.select(wanted).rejections()).isEmpty();
    }

    @Test
    void aSprocketBeyondTheSearchHasNoHubToJudge() {
        assertThat(codesOf(NO_60.select(
                                conveyorSearch().drivenShaft(millimetres(40)).build())
                        .whyNot(CHAIN, 39, 151)
                        .orElseThrow()
                        .failures()))
                .containsExactly(FindingCode.TOO_MANY_TEETH, FindingCode.TEETH_OUT_OF_RANGE);
    }

    @Test
    void aChainInTwoCatalogsIsRejectedOnlyIfItFailsInBoth() {
        Catalog strict = Catalog.of("strict", List.of(CHAIN), RatingMethods.workshop());
        Catalog kind = Catalog.of("kind", List.of(CHAIN), RatingMethods.asmeClassic());
        SelectionResult result =
                DriveSelector.of(strict, kind).select(conveyorSearch().build());
        assertThat(result.best().orElseThrow().drive()).isEqualTo(CONVEYOR);
        assertThat(List.of(result.whyNot(CONVEYOR), result.whyNot(CHAIN, 21, 80), result.whyNot(CHAIN)))
                .allMatch(Optional::isEmpty);
        assertThat(result.rejections()).isEmpty();
        assertThat(result.whyNot(CHAIN, 17, 65)).isPresent();
    }

    @Test
    void twoShaftsThatAreTooThickBothCountInTheNearestMiss() {
        // The first chain misses by 2 × 1.25, and the second by 1.1 × 1.6.
        Chain twin = CHAIN.toBuilder().designation("twin").build();
        Catalog shelf = Catalog.builder("shelf", RatingMethods.asmeClassic())
                .chain(CHAIN)
                .chain(twin)
                .parts(new ChainParts() {
                    @Override
                    public Optional<Quantity<Length>> largestBore(Chain chain, int teeth) {
                        return Optional.of(
                                millimetres(chain.equals(CHAIN) ? (teeth == 21 ? 22 : 64) : (teeth == 21 ? 40 : 50)));
                    }
                })
                .build();
        Rejection miss = DriveSelector.of(shelf)
                .select(conveyorSearch()
                        .drivenSpeed(rpm(236.25), percent(0))
                        .smallTeethBetween(21, 21)
                        .driverShaft(millimetres(44))
                        .drivenShaft(millimetres(80))
                        .build())
                .nearestMiss()
                .orElseThrow();
        assertThat(miss.drive().chain()).isEqualTo(twin);
        assertThat(miss.failures())
                .extracting(failure -> numberOf(failure.limit()))
                .containsExactly(40.0, 50.0);
    }

    // No. 60 has 15.6 kW, and so misses by 1.6. No. 120 is rated enough, but its 80 teeth miss by 1.9.
    // The stainless method rates neither, and then the one that another method would pass is of more use.
    @ParameterizedTest
    @CsvSource({"true, 60-1", "false, 120-1"})
    void theNearestMissGoesByAnotherMethodOnlyWhereNothingIsRated(boolean rated, String nearest) {
        Catalog two = Catalog.of(
                "two",
                List.of(ANSI.chain("60"), ANSI.chain("120")),
                rated ? RatingMethods.asmeClassic() : RatingMethods.stainless());
        Requirements.Builder wanted = Requirements.builder()
                .duty(dutyOf(25, 900).build())
                .drivenSpeed(rpm(236.25), percent(0))
                .smallTeethBetween(21, 21);
        SelectionResult result =
                DriveSelector.of(two).select((rated ? wanted.maxEnvelope(millimetres(520)) : wanted).build());

        assertThat(result.nearestMiss().orElseThrow().drive().chain().designation())
                .isEqualTo(nearest);
    }

    // Every pair is too wide by as much. 21/80 has the exact speed, but 17 teeth come first in the order.
    @Test
    void ofMissesThatAreEquallyNearTheFirstInTheOrderIsShown() {
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(1, 900).build())
                .drivenSpeed(rpm(236.25))
                .maxWidth(millimetres(10))
                .build();
        SelectionResult result =
                DriveSelector.of(ANSI.filter(CONVEYOR.chain()::equals)).select(wanted);

        assertThat(nameOf(result.nearestMiss().orElseThrow().drive())).isEqualTo("60-1 17/65");
    }
}
