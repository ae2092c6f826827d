package io.github.chaindrive.rating;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.CONVEYOR;
import static io.github.chaindrive.testing.Cases.ISO_B;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Cases.evenDrive;
import static io.github.chaindrive.testing.Cases.everyMethod;
import static io.github.chaindrive.testing.Cases.inKw;
import static io.github.chaindrive.testing.Cases.rated;
import static io.github.chaindrive.testing.Samples.conveyorDuty;
import static io.github.chaindrive.units.ChainUnits.RPM;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.chaindrive.analysis.DriveAnalysis;
import io.github.chaindrive.analysis.DriveLimits;
import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.model.Adjustment;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Cleanliness;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.DrivenMachine;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.model.Lubrication;
import io.github.chaindrive.model.PrimeMover;
import io.github.chaindrive.model.Source;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.Dice;
import io.github.chaindrive.testing.Samples;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EveryMethodTest {
    // Every speed that heads a row or column of a table.
    private static final int[] TABLE_SPEEDS = {
        30, 50, 70, 75, 100, 140, 150, 175, 200, 250, 260, 300, 350, 400, 550, 600, 700, 800, 950, 1000, 1200, 1500,
        1600, 1700, 2000, 2400, 2500, 2800, 3000, 3500
    };

    @Property(seed = "11")
    void moreStrandsNeverRateLower(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        Catalog catalog = dice.oneOf(List.of(ANSI, ISO_B));
        Chain chain = dice.oneOf(
                catalog.chains().stream().filter(listed -> listed.strands() > 1).toList());
        Chain fewer = catalog.chain(chain.designation().replaceAll("-\\d$", "-" + (chain.strands() - 1)));
        int teeth = dice.whole(11, 40);
        Duty duty = dice.duty().build();
        for (RatingMethod method : RatingMethods.all()) {
            assertThat(margin(method, evenDrive(chain, teeth, 40), duty))
                    .as("%s, %s", method, chain)
                    .isGreaterThanOrEqualTo(margin(method, evenDrive(fewer, teeth, 40), duty));
        }
    }

    @Property(seed = "12")
    void aHarsherDutyNeverPassesWhereAMilderFails(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        Drive drive = dice.drive();
        Duty mild = dutyOf(dice.between(0.05, 50), dice.between(20, 1500))
                .load(dice.oneOf(LoadClass.class))
                .lubrication(dice.oneOf(Lubrication.class))
                .build();
        List<Duty.Builder> harsher = List.of(
                mild.toBuilder().power(mild.power().multiply(1.1)),
                mild.toBuilder().load(Collections.max(List.of(mild.load().orElseThrow(), dice.oneOf(LoadClass.class)))),
                mild.toBuilder()
                        .lubrication(Collections.min(
                                List.of(mild.lubrication().orElseThrow(), dice.oneOf(Lubrication.class)))),
                mild.toBuilder().primeMover(PrimeMover.ENGINE_MECHANICAL_DRIVE),
                mild.toBuilder().hoursPerDay(hours(dice.whole(8, 24))),
                mild.toBuilder().adjustment(dice.oneOf(Adjustment.class)),
                mild.toBuilder().cleanliness(Cleanliness.DIRTY));
        for (RatingMethod method : RatingMethods.all()) {
            boolean mildPasses = DriveAnalysis.of(drive, mild, method).passes();
            for (Duty.Builder harsh : harsher) {
                assertThat(margin(method, drive, harsh.build())).isLessThanOrEqualTo(margin(method, drive, mild));
                assertThat(mildPasses
                                || !DriveAnalysis.of(drive, harsh.build(), method)
                                        .passes())
                        .isTrue();
            }
        }
    }

    @Property(seed = "13", tries = 500)
    void aRatingIsFiniteAndNotNegativeOrGivesItsReason(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        Drive drive = dice.oneIn(4)
                ? Drive.of(dice.chain(), dice.whole(6, 1000), dice.whole(6, 1000), 100_000)
                : dice.drive();
        Duty duty = dice.duty()
                .power(kilowatts(dice.between(1e-9, 1e12)))
                .driverSpeed(rpm(dice.between(1e-9, 1e6)))
                .build();
        for (RatingMethod method : RatingMethods.all()) {
            RatingResult result = method.rate(drive, duty);
            if (result.isRated()) {
                assertThat(result.orElseThrow().margin()).isFinite().isNotNegative();
            } else {
                assertThat(result.reason().orElseThrow()).startsWith("it");
            }
            assertThat(DriveAnalysis.of(drive, duty, method).working()).isNotEmpty();
        }
    }

    @Property(seed = "14", tries = 60)
    void ratedPowerHasNoJumpInSpeed(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        Drive drive = evenDrive(dice.chain(), dice.whole(17, 30), 40);
        for (RatingMethod method : RatingMethods.all()) {
            for (int i = 1; i < 2 * TABLE_SPEEDS.length; i++) {
                double rpm = (TABLE_SPEEDS[(i - 1) / 2] + TABLE_SPEEDS[i / 2]) / 2.0;
                RatingResult below = method.rate(drive, dutyOf(1, rpm - 1e-5).build());
                RatingResult above = method.rate(drive, dutyOf(1, rpm + 1e-5).build());
                if (above.isRated()) {
                    assertThat(inKw(above.orElseThrow().ratedPower()))
                            .isCloseTo(inKw(below.orElseThrow().ratedPower()), within(1e-3));
                }
            }
        }
    }

    @Property(seed = "15")
    void aSpeedUpDriveRatesAsItsMirror(@ForAll(supplier = Dice.Seeded.class) Dice dice) {
        Drive drive = dice.drive();
        Duty duty = dice.duty().build();
        Drive mirror =
                Drive.of(drive.chain(), drive.driven().teeth(), drive.driver().teeth(), drive.links());
        Duty.Builder mirroring = duty.toBuilder().driverSpeed(rpm(valueIn(duty.driverSpeed(), RPM) / drive.ratio()));
        duty.peakTorque().ifPresent(peak -> mirroring.peakTorque(peak.multiply(drive.ratio())));
        Duty mirrored = mirroring.build();
        for (RatingMethod method : RatingMethods.all()) {
            assertThat(margin(method, mirror, mirrored)).isCloseTo(margin(method, drive, duty), withinPercentage(1e-6));
        }
        assertThat(codesOf(DriveAnalysis.of(mirror, mirrored, RatingMethods.all(), DriveLimits.defaults())
                        .findings()))
                .isEqualTo(codesOf(DriveAnalysis.of(drive, duty, RatingMethods.all(), DriveLimits.defaults())
                        .findings()));
    }

    @Test
    void aMachineTakesItsClassFromTheMethodsOwnListOrElseTheMostSevere() {
        // Uniform in the ASME and ASA lists, light shock in the DIN list.
        List<LoadClass> blower = List.of(
                LoadClass.UNIFORM,
                LoadClass.UNIFORM,
                LoadClass.LIGHT_SHOCK,
                LoadClass.LIGHT_SHOCK,
                LoadClass.LIGHT_SHOCK,
                LoadClass.UNIFORM);
        // In the ASA list as heavy, and in the DIN list as light.
        List<LoadClass> otherBlower = List.of(
                LoadClass.HEAVY_SHOCK,
                LoadClass.HEAVY_SHOCK,
                LoadClass.LIGHT_SHOCK,
                LoadClass.HEAVY_SHOCK,
                LoadClass.HEAVY_SHOCK,
                LoadClass.HEAVY_SHOCK);
        Map.of(DrivenMachine.CENTRIFUGAL_BLOWER, blower, DrivenMachine.OTHER_BLOWER, otherBlower)
                .forEach((machine, classes) -> {
                    for (int i = 0; i < classes.size(); i++) {
                        RatingMethod method = RatingMethods.all().get(i);
                        assertThat(rated(method, CONVEYOR, conveyorDuty().machine(machine)))
                                .isEqualTo(
                                        rated(method, CONVEYOR, conveyorDuty().load(classes.get(i))));
                    }
                });
    }

    @Test
    void theUsersServiceFactorReplacesThatOfLoadAndPrimeMover() {
        for (RatingMethod method : RatingMethods.all()) {
            double atOne =
                    margin(method, CONVEYOR, conveyorDuty().serviceFactor(1).build());
            assertThat(margin(
                            method,
                            CONVEYOR,
                            conveyorDuty()
                                    .load(LoadClass.SEVERE_SHOCK)
                                    .primeMover(PrimeMover.ENGINE_MECHANICAL_DRIVE)
                                    .serviceFactor(2)
                                    .build()))
                    .isCloseTo(atOne / 2, withinPercentage(1e-8));
        }
    }

    @Test
    void sideBySideGivesEachMarginOrReason() {
        MethodComparison comparison = MethodComparison.of(
                Drive.of(ISO_B.chain("12B"), 15, 45, 110), conveyorDuty().build());
        assertThat(comparison.covering())
                .containsExactly(
                        RatingMethods.din8195(),
                        RatingMethods.jointPressure(),
                        RatingMethods.workshop(),
                        RatingMethods.iso10823());
        assertThat(comparison.toString())
                .startsWith("12B-1, 15/45 teeth")
                .contains(
                        "\nASME B29.1 classic: not rated: it covers A-series",
                        "\nJoint pressure: rated ",
                        "\nASA lecture: not rated: it starts at 17");
        assertThat(RatingMethods.workshop()).hasToString("Workshop table");
    }

    private static double margin(RatingMethod method, Drive drive, Duty duty) {
        return method.rate(drive, duty).rating().map(Rating::margin).orElse(0.0);
    }

    @Test
    void eachNamesASourceThatCanBeLookedUpAndAllowsPruning() {
        assertThat(everyMethod()).allSatisfy(method -> {
            assertThat(Source.citedIn(method.source())).isNotEmpty();
            assertThat(method.allowsPruning()).isTrue();
        });
        assertThat(RatingMethods.asmeClassic().source()).contains("classic");
    }

    @Test
    void theChartNeedsTheStrengthOfChainThatIsNotAmerican() {
        Chain unknown =
                Samples.bareChain(12.7, 8.51).toBuilder().series(ChainSeries.B).build();
        assertThat(Cases.unrated(RatingMethods.iso10823(), Cases.evenDrive(unknown, 20, 40), Cases.dutyOf(1, 500)))
                .contains("minimum tensile strength");
    }

    @Test
    void eachHasANameOfItsOwn() {
        assertThat(everyMethod())
                .extracting(RatingMethod::name)
                .doesNotHaveDuplicates()
                .doesNotContain("");
        assertThat(RatingMethods.strengthOnly().name()).isEqualTo("Strength alone");
        assertThat(RatingMethods.strengthOnly(5).name()).isEqualTo("Strength alone, factor 5");
    }
}
