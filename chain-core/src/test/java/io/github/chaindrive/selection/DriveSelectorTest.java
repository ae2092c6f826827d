package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.CONVEYOR;
import static io.github.chaindrive.testing.Cases.ISO_B;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.conveyorSearch;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Cases.nameOf;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.testing.Samples.conveyorDuty;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerMetre;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.percent;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.analysis.DriveAnalysis;
import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Cleanliness;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.LinkRounding;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.model.Lubrication;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.OwnMethods;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveSelectorTest {
    private static final DriveSelector SELECTOR = DriveSelector.of(ANSI);

    @Test
    void theConveyor() {
        SelectionResult result = SELECTOR.select(conveyorSearch().build());
        Candidate best = result.best().orElseThrow();
        assertThat(best.drive()).isEqualTo(CONVEYOR);
        assertThat(best.catalogId()).isEqualTo("a-series");
        assertThat(valueIn(best.drive().chainMass().orElseThrow(), KILOGRAM))
                .isCloseTo(132 * 0.01905 * 1.58, within(1e-9));
        assertThat(List.of(best.centreFit(), best.driverStock(), result.nearestMiss()))
                .allMatch(Optional::isEmpty);
        assertThat(result.relaxations()).isEmpty();
        assertThat(result)
                .hasToString("Best: 60-1, 21/80 teeth, 132 links, centres 754.995 mm, 236.25 rpm, margin 1.07")
                .isEqualTo(DriveSelector.of(ANSI, ANSI).select(conveyorSearch().build()));
    }

    @Test
    void aRangeOfCentresGivesTheNearestCountThatPasses() {
        DriveSelector selector = DriveSelector.of(ANSI.filter(CONVEYOR.chain()::equals));
        Requirements.Builder wide = conveyorSearch()
                .drivenSpeed(rpm(236.25), percent(0))
                .smallTeethBetween(21, 21)
                .centreDistanceBetween(millimetres(100), metres(100));
        // 132 links would share a factor with the 21 teeth.
        assertThat(selector.select(wide.build()).best().orElseThrow().drive().links())
                .isEqualTo(134);
        for (int links : new int[] {134, 200, 998}) {
            Quantity<Time> life = analyse(links).usableLife().orElseThrow();
            assertThat(selector.select(wide.minSafetyFactor(7).minLife(life).build())
                            .best()
                            .orElseThrow()
                            .drive()
                            .links())
                    .isEqualTo(links);
        }
        for (int links : new int[] {130, 100}) {
            double safety = analyse(links).safetyFactor().orElseThrow();
            assertThat(selector.select(wide.minLife(hours(1))
                                    .minSafetyFactor(safety)
                                    .build())
                            .best()
                            .orElseThrow()
                            .drive()
                            .links())
                    .isEqualTo(links);
        }
    }

    @Test
    void aRangeHasNoDriveWhereLifeWantsLongerCentresThanStrengthAllows() {
        Requirements wanted = conveyorSearch()
                .drivenSpeed(rpm(236.25), percent(0))
                .smallTeethBetween(21, 21)
                .centreDistanceBetween(millimetres(400), metres(5))
                .minLife(analyse(200).usableLife().orElseThrow())
                .minSafetyFactor(analyse(198).safetyFactor().orElseThrow())
                .build();
        assertThat(DriveSelector.of(ANSI.filter(CONVEYOR.chain()::equals))
                        .select(wanted)
                        .best())
                .isEmpty();
    }

    // Equal sprockets and rounding down bring a drive as near as can be to the least mass that the scan allows for.
    @Test
    void aChainThatIsLighterByAHairIsNotSkipped() {
        Chain duplex = ANSI.chain("60-2").toBuilder()
                .massPerLength(kilogramsPerMetre(1.579))
                .build();
        Requirements wanted = conveyorSearch()
                .drivenSpeed(rpm(900))
                .smallTeethBetween(21, 21)
                .centreDistance(millimetres(40.45 * 19.05), LinkRounding.DOWN_TO_EVEN)
                .ranking(Ranking.LIGHTEST)
                .build();
        Catalog both = Catalog.of("both", List.of(CONVEYOR.chain(), duplex), RatingMethods.asmeClassic());
        assertThat(DriveSelector.of(both).select(wanted).best().orElseThrow().drive())
                .isEqualTo(Drive.of(duplex, 21, 21, 100));
    }

    @Test
    void aRankingSortsCandidatesAsTheSearchDoes() {
        List<Candidate> ranked = SELECTOR.select(conveyorSearch().build()).ranked(200);
        List<Candidate> reversed = new ArrayList<>(ranked);
        Collections.reverse(reversed);
        assertThat(reversed.stream().sorted(Ranking.RECOMMENDED)).containsExactlyElementsOf(ranked);
        for (int i = 1; i < ranked.size(); i++) {
            assertThat(Ranking.RECOMMENDED.compare(ranked.get(i - 1), ranked.get(i)))
                    .isNegative();
            assertThat(Ranking.RECOMMENDED.compare(ranked.get(i), ranked.get(i - 1)))
                    .isPositive();
        }
        assertRefused(() -> Ranking.SMALLEST.compare(ranked.get(0), null), "other");
    }

    private static DriveAnalysis analyse(int links) {
        return DriveAnalysis.of(
                Drive.of(CONVEYOR.chain(), 21, 80, links), conveyorDuty().build(), RatingMethods.asmeClassic());
    }

    @Test
    void aSweepKeepsItsOrderOnAnyNumberOfThreads() {
        List<Requirements> sweep = IntStream.rangeClosed(1, 400)
                .mapToObj(i -> conveyorSearch()
                        .duty(dutyOf(i * 0.2, 900).build())
                        .stockSprocketsOnly(i % 3 == 0)
                        .build())
                .toList();
        List<SelectionResult> oneByOne = sweep.stream().map(SELECTOR::select).toList();
        assertThat(DriveSelector.of(ANSI).selectAll(sweep, 8)).isEqualTo(oneByOne);
        assertThat(SELECTOR.selectAll(sweep, 1)).isEqualTo(oneByOne);
        assertThat(SELECTOR.selectAll(sweep)).isEqualTo(oneByOne);
        assertThat(SELECTOR.selectAll(new ArrayDeque<>(sweep))).isEqualTo(oneByOne);
    }

    @Test
    void isAValue() {
        DriveSelector both = SELECTOR.ratedBy(RatingMethods.workshop(), RatingMethods.din8195());
        assertThat(both)
                .hasToString("a-series, rated by Workshop table and DIN 8195 factors")
                .isNotEqualTo(SELECTOR);
        assertThat(SELECTOR)
                .hasToString("a-series")
                .isNotEqualTo(DriveSelector.of(ISO_B))
                .hasSameHashCodeAs(DriveSelector.of(ANSI));
        assertThat(both.catalogs()).containsExactly(ANSI);
    }

    @Test
    void refusesBadInput() {
        assertRefused(() -> DriveSelector.of(List.of()), "catalogs must not be empty");
        assertRefused(() -> SELECTOR.select(null), "requirements");
        assertRefused(() -> SELECTOR.selectTwoStage(null), "requirements");
        assertRefused(() -> SELECTOR.selectAll(List.of(), 0), "threads");
        assertRefused(() -> SELECTOR.select(conveyorSearch().build()).ranked(0), "count");
    }

    @Test
    void aUsersMethodIsNotAskedAboutAnEndlessRangeOfCentres() {
        DriveSelector own = SELECTOR.ratedBy(OwnMethods.of(RatingMethods.asmeClassic()::rate));
        Requirements.Builder wanted = conveyorSearch().smallTeethBetween(21, 21).maxStrands(1);
        assertThat(own.select(wanted.centreDistanceBetween(millimetres(500), millimetres(6850))
                                .build())
                        .best()
                        .orElseThrow()
                        .drive())
                .isEqualTo(Drive.of(CONVEYOR.chain(), 21, 80, 134));
        assertRefused(
                () -> own.select(wanted.centreDistanceBetween(millimetres(500), millimetres(6851))
                        .build()),
                "at most 6350 mm wide",
                "6351 mm");
    }

    @Test
    void aSprocketMadeToOrderHasTheMaterialThatTheDriveCallsFor() {
        Candidate best = DriveSelector.of(Cases.ANSI)
                .select(Cases.conveyorSearch().build())
                .best()
                .orElseThrow();
        assertThat(best.driverBody().material()).get().asString().contains("hardened");
        assertThat(best.drivenBody().material()).get().asString().contains("cast iron");
    }

    // Scantly oiled and dirty, No. 40 lasts under 5,000 hours at 38 MPa, and No. 120 longer at 1.4 MPa.
    @ParameterizedTest
    @CsvSource({"RECOMMENDED, 40-1", "FINEST_PITCH, 120-1"})
    void byStrengthAloneTheRecommendedOrderGivesUpTheWearLife(Ranking ranking, String best) {
        Catalog two = Catalog.of("two", List.of(ANSI.chain("40"), ANSI.chain("120")), RatingMethods.strengthOnly());
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(0.3, 50)
                        .lubrication(Lubrication.SCANT)
                        .cleanliness(Cleanliness.DIRTY)
                        .build())
                .drivenSpeed(rpm(50))
                .smallTeethBetween(17, 17)
                .ranking(ranking)
                .build();
        SelectionResult result = DriveSelector.of(two).select(wanted);
        assertThat(result.best().orElseThrow().drive().chain().designation()).isEqualTo(best);
        // The drives of one search can be put in the order of another.
        assertThat(Stream.of(Ranking.RECOMMENDED, Ranking.FINEST_PITCH)
                        .map(other -> Collections.min(result.alternatives(), other)
                                .drive()
                                .chain()
                                .designation()))
                .containsExactly("40-1", "120-1");
    }

    @Test
    void byPowerAShortWearLifeCountsAgainstADrive() {
        Duty dirty = dutyOf(3, 500)
                .load(LoadClass.MODERATE_SHOCK)
                .lubrication(Lubrication.SCANT)
                .cleanliness(Cleanliness.DIRTY)
                .build();
        Requirements wanted =
                Requirements.builder().duty(dirty).drivenSpeed(rpm(250)).build();
        assertThat(nameOf(SELECTOR.select(wanted).best().orElseThrow().drive())).isEqualTo("80-1 21/42");
    }

    @Test
    void centresThatWereAskedForDrawNoAdvice() {
        Candidate found = SELECTOR.select(
                        conveyorSearch().centreDistance(millimetres(330)).build())
                .best()
                .orElseThrow();
        List<FindingCode> ofCentres =
                List.of(FindingCode.CENTRES_OUTSIDE_USUAL_RANGE, FindingCode.CENTRES_UNDER_RECOMMENDED_MINIMUM);

        assertThat(codesOf(found.analysis().findings())).doesNotContainAnyElementsOf(ofCentres);
        assertThat(codesOf(DriveAnalysis.of(found.drive(), conveyorDuty().build(), RatingMethods.asmeClassic())
                        .findings()))
                .containsAll(ofCentres);
    }

    @Test
    void byPowerALifeThatCannotBeEstimatedCountsAgainstADrive() {
        Chain noJoints = bareChain(15.875, 10.16).toBuilder()
                .series(ChainSeries.A)
                .minimumTensileStrength(kilonewtons(22))
                .massPerLength(kilogramsPerMetre(1))
                .build();
        Catalog two = Catalog.of("two", List.of(noJoints, CONVEYOR.chain()), RatingMethods.asmeClassic());
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(1, 500).build())
                .drivenSpeed(rpm(250))
                .build();

        assertThat(DriveSelector.of(two).select(wanted).alternatives())
                .extracting(
                        found -> found.drive().chain(),
                        found -> found.wearLife().isPresent(),
                        Candidate::warningCount)
                .containsExactly(tuple(CONVEYOR.chain(), true, 0), tuple(noJoints, false, 0));
    }

    @Test
    void theLargestSprocketThatIsAllowedIsTried() {
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(1, 600).build())
                .drivenSpeed(rpm(100), percent(0))
                .smallTeethBetween(25, 45)
                .build();
        assertThat(SELECTOR.select(wanted).best().orElseThrow().drive().large().teeth())
                .isEqualTo(150);
    }

    // 700 mm is 18 pitches of No. 120, which is searched first, and 55 of No. 40, whose life depends on that.
    @Test
    void aChainsBestDriveDoesNotDependOnTheChainBeforeIt() {
        Chain fine = ANSI.chain("40-2");
        Requirements.Builder wanted = Requirements.builder()
                .duty(dutyOf(2, 600).build())
                .drivenSpeed(rpm(300), percent(0))
                .smallTeethBetween(17, 17)
                .centreDistance(millimetres(700));
        DriveAnalysis alone =
                DriveAnalysis.of(Drive.of(fine, 17, 34, 136), dutyOf(2, 600).build(), RatingMethods.asmeClassic());
        Catalog two = Catalog.of("two", List.of(ANSI.chain("120"), fine), RatingMethods.asmeClassic());

        assertThat(DriveSelector.of(two)
                        .select(wanted.minLife(alone.wearLife().orElseThrow()).build())
                        .paretoFront())
                .extracting(Candidate::drive)
                .contains(alone.drive());
    }

    // The hub of 6 teeth of No. 60 can be 13.4 mm across.
    @Test
    void theSmallestSprocketTakesASlimShaft() {
        Requirements wanted = Requirements.builder()
                .duty(dutyOf(0.01, 50).build())
                .drivenSpeed(rpm(50))
                .smallTeethBetween(6, 6)
                .driverShaft(millimetres(6))
                .build();
        Catalog one = Catalog.of("one", List.of(CONVEYOR.chain()), RatingMethods.strengthOnly());

        assertThat(DriveSelector.of(one).select(wanted).best().map(found -> nameOf(found.drive())))
                .contains("60-1 6/6");
    }
}
