package io.github.chaindrive.selection;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.conveyorSearch;
import static io.github.chaindrive.testing.Cases.nameOf;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.analysis.DriveAnalysis;
import io.github.chaindrive.analysis.DriveLimits;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.LinkRounding;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.Dice;
import io.github.chaindrive.testing.OwnMethods;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class SearchEqualsBruteForceTest {
    @Property(seed = "31", tries = 250)
    @Tag("slow")
    void underEveryMethodRankingAndLimit(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        RandomSearch search = RandomSearch.of(dice);
        DriveSelector selector = search.selector();
        BruteForce brute = search.bruteForce();
        for (Ranking ranking : Ranking.values()) {
            SelectionResult result =
                    selector.select(search.wanted().toBuilder().ranking(ranking).build());
            assertAgrees(result, brute.sortedBy(ranking), dice.whole(1, 20));
            assertThat(result.ranked(100)).isSortedAccordingTo(ranking);
        }
        Comparator<Candidate> mostLinks =
                Comparator.comparing(candidate -> -candidate.drive().links());
        List<DriveAnalysis> all = brute.sortedBy(one -> -one.drive().links());
        SelectionResult result =
                selector.select(search.wanted().toBuilder().ranking(mostLinks).build());
        assertAgrees(result, all, dice.whole(1, 20));
        assertThat(drives(result.paretoFront()))
                .isEqualTo(BruteForce.undominated(all).stream()
                        .map(DriveAnalysis::drive)
                        .toList());

        Statistics.label("found").collect(!all.isEmpty()).coverage(found -> {
            found.check(true).percentage(share -> share > 50);
            found.check(false).percentage(share -> share > 10);
        });
    }

    @Test
    void onAWholeCatalog() {
        Requirements wanted = conveyorSearch().build();
        List<DriveAnalysis> all =
                new BruteForce(List.of(ANSI), List.of(), wanted, LinkRounding.NEAREST_EVEN).sortedBy(one -> 0);
        assertThat(all).hasSizeGreaterThan(1000);
        assertAgrees(DriveSelector.of(ANSI).select(wanted), all, 50);
    }

    @Property(seed = "32")
    void everyDriveReturnedPassesItsOwnAnalysis(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        RandomSearch search = RandomSearch.of(dice);
        SelectionResult result = search.selector().select(search.wanted());
        for (Candidate candidate : result.ranked(10)) {
            DriveAnalysis analysis = candidate.analysis();
            assertThat(analysis.passes()).isTrue();
            assertThat(candidate.margin()).isEqualTo(analysis.margin().orElseThrow());
            assertThat(candidate.warningCount())
                    .isEqualTo(analysis.findings(Severity.WARNING).size());
            assertThat(candidate.wearLife()).isEqualTo(analysis.wearLife());
            assertThat(candidate.drivenSpeed()).isEqualTo(analysis.drivenSpeed());
            assertThat(result.whyNot(candidate.drive())).isEmpty();
        }
    }

    @Property(seed = "33")
    void tighteningALimitNeverAddsADrive(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        RandomSearch search = RandomSearch.of(dice);
        Requirements loose = search.wanted();
        DriveLimits limits = loose.limits();
        double share = dice.between(0.6, 1);
        Requirements.Builder tight = loose.toBuilder();
        switch (dice.whole(0, 6)) {
            case 0 ->
                tight.maxEnvelope(limits.maxEnvelope().orElse(millimetres(500)).multiply(share));
            case 1 -> tight.maxWidth(limits.maxWidth().orElse(millimetres(50)).multiply(share));
            case 2 -> tight.minSafetyFactor(limits.minSafetyFactor() / share / share);
            case 3 -> tight.minLife(limits.minLife().orElse(hours(20_000)).divide(share));
            case 4 -> tight.maxLargeTeeth((int) (loose.maxLargeTeeth() * share));
            case 5 -> tight.strandsBetween(loose.minStrands(), loose.minStrands());
            default -> tight.drivenSpeedBetween(loose.wantedDrivenSpeed(), loose.maxDrivenSpeed());
        }
        assertThat(combinations(search.selector().select(tight.build())))
                .isSubsetOf(combinations(search.selector().select(loose)));
    }

    private static void assertAgrees(SelectionResult result, List<DriveAnalysis> expected, int count) {
        List<Drive> drives = expected.stream().map(DriveAnalysis::drive).toList();
        Set<Chain> seen = new HashSet<>();
        assertThat(drives(result.ranked(Integer.MAX_VALUE)))
                .as("%s", result.requirements())
                .isEqualTo(drives);
        assertThat(drives(result.ranked(count)))
                .isEqualTo(drives.stream().limit(count).toList());
        assertThat(result.best().map(Candidate::drive))
                .isEqualTo(drives.stream().findFirst());
        assertThat(drives(result.alternatives()))
                .isEqualTo(
                        drives.stream().filter(drive -> seen.add(drive.chain())).toList());
    }

    private static List<Drive> drives(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::drive).toList();
    }

    private static List<String> combinations(SelectionResult result) {
        return result.ranked(Integer.MAX_VALUE).stream()
                .map(candidate -> nameOf(candidate.drive()))
                .toList();
    }

    @Property(seed = "35", tries = 60)
    @Tag("slow")
    void underAUsersMethodThatAllowsPruning(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        RandomSearch drawn = RandomSearch.of(dice);
        RatingMethod inner = dice.oneOf(
                List.of(RatingMethods.asmeClassic(), RatingMethods.din8195(), RatingMethods.jointPressure()));
        RandomSearch search = new RandomSearch(
                drawn.catalogs(), List.of(new OwnMethods.Declared(inner)), drawn.wanted(), drawn.rounding());
        List<DriveAnalysis> all = search.bruteForce().sortedBy(one -> 0);
        SelectionResult result = search.selector().select(search.wanted());
        assertAgrees(result, all, dice.whole(1, 20));
        assertThat(drives(result.paretoFront()))
                .isEqualTo(BruteForce.undominated(all).stream()
                        .map(DriveAnalysis::drive)
                        .toList());
    }

    // Every band of teeth, on chains that gall, run short of oil or meet their top speed.
    @Property(seed = "36", tries = 150)
    @Tag("slow")
    void boundsOnAWholeBandChangeNoChainsBest(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        double speed = dice.between(30, 3500);
        Duty duty = dice.duty()
                .driverSpeed(rpm(speed))
                .power(kilowatts(dice.between(0.1, 90)))
                .build();
        Requirements.Builder wanted = Requirements.builder().duty(duty).drivenSpeed(rpm(speed / dice.between(1.1, 6)));
        if (dice.oneIn(3)) {
            wanted.minLife(hours(dice.between(2000, 60_000)));
        }
        if (dice.oneIn(2)) {
            wanted.centreDistance(millimetres(dice.between(200, 1500)));
        }
        RatingMethod method = dice.method();
        Set<Chain> seen = new HashSet<>();
        DriveSelector selector = DriveSelector.of(ANSI, Cases.ISO_B).ratedBy(method);
        // With one small sprocket at a time there is no band to bound.
        List<Drive> byPair = new ArrayList<>();
        for (int z1 = 9; z1 <= 45; z1++) {
            byPair.addAll(drives(selector.select(
                            wanted.build().toBuilder().smallTeethBetween(z1, z1).build())
                    .ranked(Integer.MAX_VALUE)));
        }
        SelectionResult result = selector.select(wanted.build());
        List<Drive> all = drives(result.ranked(Integer.MAX_VALUE));
        assertThat(new HashSet<>(all)).isEqualTo(new HashSet<>(byPair));
        assertThat(drives(result.alternatives()))
                .isEqualTo(all.stream().filter(drive -> seen.add(drive.chain())).toList());
    }
}
