package io.github.chaindrive.analysis;

import static io.github.chaindrive.model.FindingCode.CENTRES_OUTSIDE_USUAL_RANGE;
import static io.github.chaindrive.model.FindingCode.CENTRES_UNDER_RECOMMENDED_MINIMUM;
import static io.github.chaindrive.model.FindingCode.COMMON_FACTOR;
import static io.github.chaindrive.model.FindingCode.ENVELOPE_TOO_LARGE;
import static io.github.chaindrive.model.FindingCode.EVEN_TEETH;
import static io.github.chaindrive.model.FindingCode.FEW_TEETH;
import static io.github.chaindrive.model.FindingCode.FEW_TEETH_IN_MESH;
import static io.github.chaindrive.model.FindingCode.HARDEN_TEETH;
import static io.github.chaindrive.model.FindingCode.HIGH_IMPACT_RATE;
import static io.github.chaindrive.model.FindingCode.HIGH_RATIO;
import static io.github.chaindrive.model.FindingCode.JOINT_PRESSURE_HIGH;
import static io.github.chaindrive.model.FindingCode.LIFE_TOO_SHORT;
import static io.github.chaindrive.model.FindingCode.LONG_CENTRES;
import static io.github.chaindrive.model.FindingCode.MANY_TEETH;
import static io.github.chaindrive.model.FindingCode.MAY_JUMP_BEFORE_WEAR_LIMIT;
import static io.github.chaindrive.model.FindingCode.OFFSET_LINK;
import static io.github.chaindrive.model.FindingCode.POOR_LUBRICATION;
import static io.github.chaindrive.model.FindingCode.RATING_TOO_LOW;
import static io.github.chaindrive.model.FindingCode.SAFETY_FACTOR_TOO_LOW;
import static io.github.chaindrive.model.FindingCode.SHORT_WEAR_LIFE;
import static io.github.chaindrive.model.FindingCode.SLACK_SPAN_ON_TOP;
import static io.github.chaindrive.model.FindingCode.SMALL_WRAP;
import static io.github.chaindrive.model.FindingCode.SPAN_RESONANCE;
import static io.github.chaindrive.model.FindingCode.SPROCKETS_TOUCH;
import static io.github.chaindrive.model.FindingCode.STEEP_WITHOUT_TENSIONER;
import static io.github.chaindrive.model.FindingCode.TOO_FAST_FOR_CHAIN_TYPE;
import static io.github.chaindrive.model.FindingCode.TOO_FEW_TEETH_FOR_CHAIN_TYPE;
import static io.github.chaindrive.model.FindingCode.TOO_MANY_TEETH;
import static io.github.chaindrive.model.FindingCode.TOO_WIDE;
import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.CONVEYOR;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Cases.evenDrive;
import static io.github.chaindrive.testing.Cases.numberOf;
import static io.github.chaindrive.testing.Cases.rpmFor;
import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.testing.Samples.conveyorDuty;
import static io.github.chaindrive.units.ChainUnits.degrees;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.percent;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.chaindrive.model.Adjustment;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.ChainType;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.model.Lubrication;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.model.SlackSpan;
import io.github.chaindrive.rating.RatingMethods;
import java.util.Comparator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on both sides of its boundary. */
class FindingsTest {
    private static final Chain CHAIN = ANSI.chain("60");

    private static DriveAnalysis check(Drive drive, Duty.Builder duty) {
        return DriveAnalysis.of(drive, duty.build(), RatingMethods.asmeClassic());
    }

    private static DriveAnalysis check(int driver, int driven, int links) {
        return check(Drive.of(CHAIN, driver, driven, links), dutyOf(1, 300));
    }

    private static DriveAnalysis under(DriveLimits.Builder limits) {
        return DriveAnalysis.of(CONVEYOR, conveyorDuty().build(), RatingMethods.asmeClassic(), limits.build());
    }

    private static Finding assertOnlySecondHas(FindingCode code, DriveAnalysis without, DriveAnalysis with) {
        assertThat(codesOf(without.findings())).doesNotContain(code);
        assertThat(codesOf(with.findings())).containsOnlyOnce(code);
        Finding finding = with.findings().get(codesOf(with.findings()).indexOf(code));
        assertThat(finding.message()).endsWith(".").doesNotContain("{");
        assertThat(with.findings()).isSortedAccordingTo(Comparator.comparing(Finding::severity));
        assertThat(code.severity() == Severity.FAIL && with.passes()).isFalse();
        return finding;
    }

    private static void assertBoundary(
            FindingCode code, DriveAnalysis without, DriveAnalysis with, double figure, double limit) {
        Finding finding = assertOnlySecondHas(code, without, with);
        assertThat(numberOf(finding.figure())).isCloseTo(figure, withinPercentage(0.02));
        assertThat(numberOf(finding.limit())).isCloseTo(limit, withinPercentage(0.02));
    }

    @Test
    void teeth() {
        assertBoundary(TOO_MANY_TEETH, check(21, 150, 200), check(151, 21, 200), 151, 150);
        assertBoundary(MANY_TEETH, check(21, 120, 200), check(21, 121, 200), 121, 120);
        assertBoundary(FEW_TEETH, check(17, 40, 110), check(40, 16, 110), 16, 17);
        assertBoundary(HIGH_RATIO, check(10, 80, 140), check(10, 81, 140), 8.1, 8);
        assertOnlySecondHas(EVEN_TEETH, check(21, 40, 110), check(20, 41, 111));
        assertOnlySecondHas(COMMON_FACTOR, check(21, 40, 110), check(21, 40, 112));
        assertOnlySecondHas(OFFSET_LINK, check(21, 40, 110), check(21, 40, 109));
        assertBoundary(MAY_JUMP_BEFORE_WEAR_LIMIT, check(21, 83, 136), check(21, 84, 136), 200.0 / 84, 3);
        assertOnlySecondHas(COMMON_FACTOR, check(21, 40, 114), check(25, 40, 110));
        assertOnlySecondHas(COMMON_FACTOR, check(20, 40, 110), check(19, 40, 114));
    }

    @Test
    void centres() {
        // The largest ISO tips are 151.80 mm on 23 teeth and 133.679 mm on 20.
        assertBoundary(SPROCKETS_TOUCH, check(23, 23, 39), check(20, 20, 34), 133.35, 133.679);
        assertBoundary(LONG_CENTRES, check(20, 20, 180), check(20, 20, 181), 80.5, 80);
        assertBoundary(CENTRES_OUTSIDE_USUAL_RANGE, check(20, 20, 80), check(20, 20, 79), 29.5, 30);
        assertBoundary(CENTRES_OUTSIDE_USUAL_RANGE, check(20, 20, 120), check(20, 20, 121), 50.5, 50);
        // The workshop's d2 + d1/2 governs on 40 teeth of No. 60; the course's rule, with its 30 mm, on No. 25.
        assertBoundary(CENTRES_UNDER_RECOMMENDED_MINIMUM, check(40, 40, 79), check(40, 40, 78), 361.95, 1.5 * 242.801);
        Chain small = ANSI.chain("25");
        assertBoundary(
                CENTRES_UNDER_RECOMMENDED_MINIMUM,
                check(evenDrive(small, 20, 13), dutyOf(0.1, 300)),
                check(evenDrive(small, 20, 12), dutyOf(0.1, 300)),
                76.2,
                1.2 * (40.092 + 3.175) + 30);
    }

    @Test
    void wrap() {
        assertBoundary(SMALL_WRAP, check(21, 100, 118), check(21, 100, 117), 119.71, 120);
        assertBoundary(FEW_TEETH_IN_MESH, check(14, 14, 94), check(13, 13, 93), 6.5, 7);
    }

    @Test
    void statedLimits() {
        assertBoundary(
                ENVELOPE_TOO_LARGE,
                under(DriveLimits.builder().maxEnvelope(CONVEYOR.envelope())),
                under(DriveLimits.builder().maxEnvelope(millimetres(503.3))),
                503.33,
                503.3);
        assertBoundary(
                TOO_WIDE,
                under(DriveLimits.builder().maxWidth(millimetres(26.9))),
                under(DriveLimits.builder().maxWidth(millimetres(26.8))),
                26.9,
                26.8);
        assertBoundary(
                SAFETY_FACTOR_TOO_LOW,
                under(DriveLimits.builder().minSafetyFactor(12.46)),
                under(DriveLimits.builder().minSafetyFactor(12.48)),
                12.469,
                12.48);
        assertBoundary(
                LIFE_TOO_SHORT,
                under(DriveLimits.builder().minLife(hours(9575))),
                under(DriveLimits.builder().minLife(hours(9590))),
                11_498 * 2.5 / 3,
                9590);
    }

    @Test
    void fixedShafts() {
        Function<Double, DriveAnalysis> at = mm -> under(DriveLimits.builder().fixedCentres(millimetres(mm)));
        assertBoundary(FindingCode.TIGHT_CHAIN, at.apply(754.995), at.apply(754.996), 754.995, 754.996);
        // 0.15 % of 132 links is 3.772 mm, and the centres move by that over 2·cos 13.69°.
        assertBoundary(FindingCode.CHAIN_DOES_NOT_REACH, at.apply(756.92), at.apply(756.95), 754.995, 756.95);
        DriveAnalysis exact =
                under(DriveLimits.builder().fixedCentres(millimetres(754.996)).lengthAllowance(percent(0)));
        assertThat(exact.findings(Severity.WARNING).get(0).message())
                .contains("754.9 mm", "755 mm")
                .endsWith("use 134 links.");
        assertOnlySecondHas(FindingCode.SLACK_CHAIN, at.apply(754.889), at.apply(754.888));
        assertBoundary(FindingCode.SLACK_CHAIN, at.apply(300.0), at.apply(750.0), 51.485, 7.55);
        assertBoundary(SPROCKETS_TOUCH, at.apply(318.43), at.apply(318.42), 318.42, 318.425);
        assertThat(at.apply(750.0).limits().toString()).endsWith(", shafts fixed 750 mm apart");
    }

    @Test
    void theAdviceOnJumpingSaysWhen() {
        // On 100 teeth it may jump at 2 %, which is two thirds of its wear life.
        Drive drive = Drive.of(CONVEYOR.chain(), 21, 100, 146);
        DriveAnalysis analysis = check(drive, conveyorDuty());
        assertThat(numberOf(analysis.wearLife()) * 2 / 3).isBetween(8250.0, 8350.0);
        assertThat(analysis.toString()).contains("by then, after about 8300 h.");
        assertThat(check(drive, conveyorDuty().lubrication(Lubrication.NONE)).toString())
                .contains("by then.");
    }

    // The conveyor drive is rated 15.602 kW. At 11.185 kW and a Kd of 1.3 it bears 18.288 MPa and lasts 11,498 h.
    @Test
    void load() {
        assertBoundary(
                RATING_TOO_LOW, check(CONVEYOR, dutyOf(15.6, 900)), check(CONVEYOR, dutyOf(15.61, 900)), 15.602, 15.61);
        assertOnlySecondHas(
                HARDEN_TEETH,
                check(CONVEYOR, dutyOf(15.6, 900)),
                check(CONVEYOR, dutyOf(1, 900).load(LoadClass.HEAVY_SHOCK)));
        // No. 60 needs a pump over 1800 ft/min, which 21 teeth reach at 1371.4 rpm.
        assertOnlySecondHas(
                FindingCode.NEEDS_PUMPED_OIL, check(CONVEYOR, dutyOf(1, 1371)), check(CONVEYOR, dutyOf(1, 1372)));
        assertOnlySecondHas(
                FindingCode.NEEDS_PUMPED_OIL,
                check(CONVEYOR, dutyOf(1, 1372).lubrication(Lubrication.FORCED)),
                check(CONVEYOR, dutyOf(1, 1372)));
        assertBoundary(
                JOINT_PRESSURE_HIGH, check(CONVEYOR, dutyOf(15.9, 900)), check(CONVEYOR, dutyOf(16, 900)), 20.123, 20);
        assertBoundary(
                SHORT_WEAR_LIFE, check(CONVEYOR, dutyOf(33.4, 900)), check(CONVEYOR, dutyOf(33.5, 900)), 4991, 5000);
        assertThat(codesOf(DriveAnalysis.of(CONVEYOR, dutyOf(16, 900).build(), RatingMethods.jointPressure())
                        .findings()))
                .contains(RATING_TOO_LOW)
                .doesNotContain(JOINT_PRESSURE_HIGH);
    }

    @Test
    void conditions() {
        assertBoundary(
                STEEP_WITHOUT_TENSIONER,
                check(CONVEYOR, conveyorDuty().slope(degrees(60))),
                check(CONVEYOR, conveyorDuty().slope(degrees(61))),
                61,
                60);
        assertOnlySecondHas(
                STEEP_WITHOUT_TENSIONER,
                check(CONVEYOR, conveyorDuty().slope(degrees(90)).adjustment(Adjustment.TENSIONER)),
                check(CONVEYOR, conveyorDuty().slope(degrees(90))));
        assertOnlySecondHas(
                POOR_LUBRICATION,
                check(CONVEYOR, conveyorDuty().lubrication(Lubrication.BATH)),
                check(CONVEYOR, conveyorDuty().lubrication(Lubrication.DRIP)));
        assertOnlySecondHas(
                SLACK_SPAN_ON_TOP,
                check(CONVEYOR, conveyorDuty()),
                check(CONVEYOR, conveyorDuty().slackSpan(SlackSpan.ABOVE)));
        assertBoundary(
                HARDEN_TEETH,
                check(CONVEYOR, dutyOf(1, rpmFor(7, CHAIN, 21))),
                check(CONVEYOR, dutyOf(1, rpmFor(7.1, CHAIN, 21))),
                7.1,
                7);
    }

    // With 20 teeth and 100 links there is one impact a second for each 75 rpm.
    @ParameterizedTest
    @CsvSource({"40, 60", "50, 50", "60, 35", "80, 30", "100, 25", "120, 20", "140, 15", "160, 15"})
    void rollerImpacts(String chain, double limit) {
        Drive drive = evenDrive(ANSI.chain(chain), 20, 40);
        assertBoundary(
                HIGH_IMPACT_RATE,
                check(drive, dutyOf(1, 75 * limit)),
                check(drive, dutyOf(1, 75 * (limit + 0.1))),
                limit + 0.1,
                limit);
        assertThat(codesOf(check(evenDrive(ANSI.chain("35"), 20, 40), dutyOf(1, 7500))
                        .findings()))
                .doesNotContain(HIGH_IMPACT_RATE);
    }

    @ParameterizedTest
    @CsvSource({"0.899, 0.901", "1.101, 1.099"})
    void spanResonance(double outside, double inside) {
        assertOnlySecondHas(SPAN_RESONANCE, atShareOfSpanFrequency(outside, 240), atShareOfSpanFrequency(inside, 240));
        assertOnlySecondHas(SPAN_RESONANCE, atShareOfSpanFrequency(inside, 236), atShareOfSpanFrequency(inside, 237));
    }

    // On 20 teeth the chain passes 1.5 m/s at 236.2 rpm. Its span is 0.762 m.
    private static DriveAnalysis atShareOfSpanFrequency(double share, double rpm) {
        double speed = 20 * 0.01905 * rpm / 60;
        double tension = 1.58 * Math.pow(2 * 0.762 * (20 * rpm / 60) / share, 2);
        double pull = tension - 1.58 * speed * speed - 9.81 * 6 * 1.58 * 0.762;
        return check(evenDrive(CHAIN, 20, 40), dutyOf(pull * speed / 1000, rpm));
    }

    @ParameterizedTest
    @CsvSource({"GALLE, 0.5", "SILENT, 30"})
    void topSpeedOfOtherTypes(ChainType type, double top) {
        Drive drive = evenDrive(CHAIN.toBuilder().type(type).build(), 25, 40);
        assertBoundary(
                TOO_FAST_FOR_CHAIN_TYPE,
                check(drive, dutyOf(1, rpmFor(top, CHAIN, 25))),
                check(drive, dutyOf(1, rpmFor(top + 0.01, CHAIN, 25))),
                top + 0.01,
                top);
    }

    // With no load named, a service factor of up to 1 stands for a uniform one.
    @ParameterizedTest
    @CsvSource({"1, 17", "1.01, 23", "5, 23"})
    void fewestTeethOfSilentChain(double serviceFactor, int fewest) {
        Chain silent = CHAIN.toBuilder().type(ChainType.SILENT).build();
        Duty.Builder duty =
                Duty.builder().power(kilowatts(1)).driverSpeed(rpm(300)).serviceFactor(serviceFactor);
        assertBoundary(
                TOO_FEW_TEETH_FOR_CHAIN_TYPE,
                check(evenDrive(silent, fewest, 40), duty),
                check(evenDrive(silent, fewest - 1, 40), duty),
                fewest - 1,
                fewest);
    }

    private static DriveAnalysis byStrength(Chain chain, DriveLimits.Builder limits) {
        return DriveAnalysis.of(
                Drive.of(chain, 21, 80, 132), dutyOf(1, 100).build(), RatingMethods.strengthOnly(), limits.build());
    }

    @Test
    void whatAChainLacks() {
        Chain bare = bareChain(19.05, 11.91);
        Chain strong = bare.withMinimumTensileStrength(kilonewtons(31.8));
        DriveAnalysis whole = byStrength(CHAIN, DriveLimits.builder());
        DriveAnalysis lacking = byStrength(strong, DriveLimits.builder());

        // The mass is taken as the most that any chain has, 0.02·p².
        assertThat(assertOnlySecondHas(FindingCode.MASS_UNKNOWN, whole, lacking).message())
                .contains("7.26 kg/m");
        assertOnlySecondHas(FindingCode.MASS_UNKNOWN, byStrength(bare, DriveLimits.builder()), lacking);
        assertOnlySecondHas(FindingCode.WEAR_LIFE_UNKNOWN, whole, lacking);
        assertOnlySecondHas(
                FindingCode.WEAR_LIFE_UNKNOWN,
                byStrength(strong, DriveLimits.builder().minLife(hours(1))),
                lacking);
    }

    @Test
    void poorLubricationNamesWhatTheChainHas() {
        Function<Lubrication, Finding> with = oil -> assertOnlySecondHas(
                POOR_LUBRICATION,
                check(CONVEYOR, conveyorDuty()),
                check(CONVEYOR, conveyorDuty().lubrication(oil)));
        assertThat(with.apply(Lubrication.DRIP).terms()).containsKey("lubrication");
        assertThat(with.apply(Lubrication.NONE).message()).contains("dry");
    }

    @Test
    void vehicleChainYieldsToItsManualUnlessTheWearLimitIsGivenOrThereIsNoLife() {
        Drive vehicle = Drive.of(CHAIN.toBuilder().series(ChainSeries.VEHICLE).build(), 21, 80, 132);
        DriveAnalysis byDefault = check(vehicle, dutyOf(1, 300));
        DriveLimits given = DriveLimits.builder().wearLimit(percent(2)).build();

        assertOnlySecondHas(
                FindingCode.VEHICLE_WEAR_LIMIT,
                DriveAnalysis.of(vehicle, dutyOf(1, 300).build(), RatingMethods.asmeClassic(), given),
                byDefault);
        assertOnlySecondHas(
                FindingCode.VEHICLE_WEAR_LIMIT,
                check(vehicle, dutyOf(1, 300).lubrication(Lubrication.NONE)),
                byDefault);
    }
}
