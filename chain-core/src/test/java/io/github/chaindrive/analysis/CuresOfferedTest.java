package io.github.chaindrive.analysis;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.CONVEYOR;
import static io.github.chaindrive.testing.Cases.ISO_B;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Cases.inKw;
import static io.github.chaindrive.testing.Cases.numberOf;
import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.units.ChainUnits.celsius;
import static io.github.chaindrive.units.ChainUnits.hours;
import static io.github.chaindrive.units.ChainUnits.inches;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.Cleanliness;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.rating.Rating;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.rating.RatingResult;
import io.github.chaindrive.testing.Cases;
import io.github.chaindrive.testing.OwnMethods;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a cure exists, it is offered. {@link CuresTest} holds the converse. */
class CuresOfferedTest {
    private static final RatingMethod ASME = RatingMethods.asmeClassic();
    private static final RatingMethod CAPPED = OwnMethods.of((drive, duty) -> RatingResult.of(
            Rating.builder(kilowatts(3), duty.power().multiply(1.5), "its cap").build()));

    private static String said(
            FindingCode code, Drive drive, Duty.Builder duty, RatingMethod method, DriveLimits.Builder limits) {
        return DriveAnalysis.of(drive, duty.build(), method, limits.build()).findings().stream()
                .filter(finding -> finding.code() == code)
                .findFirst()
                .orElseThrow()
                .message();
    }

    private static String ofRating(Drive drive, Duty.Builder duty, RatingMethod method) {
        return said(FindingCode.RATING_TOO_LOW, drive, duty, method, DriveLimits.builder());
    }

    @Test
    void milderTemperatureOnlyWhereHeatIsTheCause() {
        assertThat(ofRating(CONVEYOR, dutyOf(14, 900).ambientTemperature(celsius(180)), ASME))
                .contains("keep the chain between -10 °C and 150 °C");
        assertThat(ofRating(CONVEYOR, dutyOf(16, 900).ambientTemperature(celsius(180)), ASME))
                .doesNotContain("keep the chain");
    }

    @Test
    void cleanlinessOnlyWhereThereIsDirt() {
        double clean = numberOf(
                DriveAnalysis.of(CONVEYOR, dutyOf(10, 900).build(), ASME).usableLife());
        DriveLimits.Builder limits = DriveLimits.builder().minLife(hours(0.9 * clean));
        assertThat(said(
                        FindingCode.LIFE_TOO_SHORT,
                        CONVEYOR,
                        dutyOf(10, 900).cleanliness(Cleanliness.DIRTY),
                        ASME,
                        limits))
                .contains("keep dirt off");
        assertThat(said(
                        FindingCode.LIFE_TOO_SHORT,
                        CONVEYOR,
                        dutyOf(10, 900),
                        ASME,
                        limits.minLife(hours(1.1 * clean))))
                .doesNotContain("dirt");
    }

    @Test
    void theMostTeethThatFit() {
        // 19.05/sin(π/z) + 18.1 is 454.8 mm for 72 teeth and 479.1 for 76, which go with 19 and 20.
        assertThat(said(
                        FindingCode.ENVELOPE_TOO_LARGE,
                        CONVEYOR,
                        dutyOf(1, 900),
                        ASME,
                        DriveLimits.builder().maxEnvelope(millimetres(460))))
                .contains("19/72 teeth", "use a smaller pitch.");
        assertThat(said(
                        FindingCode.ENVELOPE_TOO_LARGE,
                        Drive.of(ANSI.chain("60"), 10, 40, 100),
                        dutyOf(1, 900),
                        ASME,
                        DriveLimits.builder().maxEnvelope(millimetres(240))))
                .contains("9/36 teeth");
    }

    @Test
    void aSmallerPitchWithMoreStrandsWhereOneIsTooWeak() {
        assertThat(said(
                        FindingCode.ENVELOPE_TOO_LARGE,
                        CONVEYOR,
                        dutyOf(15, 900),
                        ASME,
                        DriveLimits.builder().maxEnvelope(millimetres(430))))
                .endsWith("use a smaller pitch with more strands.");
    }

    @Test
    void theMostStrandsThatAreNarrowEnough() {
        Drive triplex = Drive.of(ANSI.chain("60-3"), 21, 80, 132);
        double width = numberOf(triplex.chain().overallWidth());
        assertThat(said(
                        FindingCode.TOO_WIDE,
                        triplex,
                        dutyOf(1, 900),
                        ASME,
                        DriveLimits.builder().maxWidth(millimetres(width - 1))))
                .contains("use 2 strands");
        assertThat(said(
                        FindingCode.TOO_WIDE,
                        triplex,
                        dutyOf(1, 900),
                        ASME,
                        DriveLimits.builder().maxWidth(millimetres(width / 2))))
                .contains("use 1 strand,");
    }

    @Test
    void noMoreStrandsThanAreMade() {
        // Three times the rating takes four strands, whose factor is 3.3.
        assertThat(ofRating(CONVEYOR, dutyOf(3 * 15.6, 900), ASME)).contains("use 4 strands");
        Drive european = Drive.of(ISO_B.chain("12B"), 21, 80, 132);
        RatingMethod iso = RatingMethods.iso10823();
        double rated = inKw(Cases.rated(iso, european, dutyOf(1, 900)).ratedPower());
        assertThat(ofRating(european, dutyOf(2 * rated, 900), iso)).contains("use 3 strands");
        assertThat(ofRating(european, dutyOf(3 * rated, 900), iso)).doesNotContain("4 strands");
    }

    @Test
    void lessPowerWhereNothingElseWillDo() {
        assertThat(ofRating(CONVEYOR, dutyOf(5, 900), CAPPED)).endsWith(": lower the power to 2 kW.");
    }

    @Test
    void theFewestLinksThatReachFixedShafts() {
        Drive drive = Drive.of(ANSI.chain("40"), 20, 20, 100);
        DriveLimits.Builder shafts = DriveLimits.builder();
        assertThat(said(
                        FindingCode.CHAIN_DOES_NOT_REACH,
                        drive,
                        dutyOf(1, 900),
                        ASME,
                        shafts.fixedCentres(inches(20.4))))
                .endsWith("use 102 links.");
        assertThat(said(
                        FindingCode.CHAIN_DOES_NOT_REACH,
                        drive,
                        dutyOf(1, 900),
                        ASME,
                        shafts.fixedCentres(inches(25.4))))
                .endsWith("use 122 links.");
    }

    @Test
    void otherTeethOnFixedShaftsComeWithLinksThatReach() {
        // 4.1 kW is between the ratings of 20 and 21 teeth at 800 rpm. The spans take 79.6 links.
        assertThat(said(
                        FindingCode.RATING_TOO_LOW,
                        Drive.of(ANSI.chain("40"), 20, 20, 100),
                        dutyOf(4.1, 800),
                        ASME,
                        DriveLimits.builder().fixedCentres(inches(19.9))))
                .contains("21/21 teeth with 102 links");
    }

    @Test
    void theNearestChainAtHandIsNamedWithItsLinks() {
        // Centres of 755 mm take 112.9 links of No. 80, and 147.5 of No. 50, of which one strand is too weak.
        DriveAnalysis weak = DriveAnalysis.of(CONVEYOR, dutyOf(16, 900).build(), ASME);
        DriveAnalysis large = DriveAnalysis.of(
                CONVEYOR,
                dutyOf(15, 900).build(),
                ASME,
                DriveLimits.builder().maxEnvelope(millimetres(430)).build());
        assertThat(weak.withChainsAtHand(ANSI.chains()).findings().get(0).message())
                .contains("use a larger chain, 80-1 with 112 links");
        assertThat(large.withChainsAtHand(ANSI.chains()).findings().get(0).message())
                .contains("use a smaller pitch, 50-2 with 148 links");
        assertThat(weak.withChainsAtHand(List.of(ANSI.chain("40")))
                        .findings()
                        .get(0)
                        .message())
                .doesNotContain("larger chain");
    }

    // At 900 rpm the chain's speed adds 57 N and its weight 70 N, and 0.76 kW pull as much as both.
    @ParameterizedTest
    @CsvSource({"0.8, 900, use a stronger chain", "0.72, 900, own weight", "0.72, 1100, own speed"})
    void aStrongerChainIsNoCureForATensionOfItsOwnMaking(double power, double speed, String remedy) {
        Drive weak = Drive.of(CONVEYOR.chain().withMinimumTensileStrength(kilonewtons(1)), 21, 80, 132);
        assertThat(said(FindingCode.SAFETY_FACTOR_TOO_LOW, weak, dutyOf(power, speed), CAPPED, DriveLimits.builder()))
                .contains(remedy);
    }

    @Test
    void theMethodsByWhichAFailingDrivePassesAreNamed() {
        // The classic limits and the chart give 15.6 kW, and the current limits 20.2.
        assertThat(ofRating(CONVEYOR, dutyOf(16, 900), ASME))
                .contains("passes by other methods", RatingMethods.asmeCurrent().name())
                .doesNotContain("ISO 10823");
        assertThat(DriveAnalysis.of(
                                CONVEYOR,
                                dutyOf(16, 900).build(),
                                List.of(ASME, RatingMethods.asmeCurrent()),
                                DriveLimits.defaults())
                        .findings()
                        .get(0)
                        .message())
                .doesNotContain(RatingMethods.asmeCurrent().name());
        assertThat(ofRating(CONVEYOR, dutyOf(60, 900), ASME)).doesNotContain("other methods");
        assertThat(ofRating(CONVEYOR, dutyOf(5, 900), CAPPED)).doesNotContain("other methods");
    }

    @Test
    void aMissingStrengthIsAskedForOnlyWhereStrengthAloneWouldDo() {
        // No power method rates a pitch of 100 mm. Strength alone suits up to 50 m/min, which is 25 rpm.
        Drive huge = Drive.of(bareChain(100, 60), 20, 20, 100);
        assertThat(said(FindingCode.NOT_RATED, huge, dutyOf(1, 25), ASME, DriveLimits.builder()))
                .contains("give the chain its minimum tensile strength");
        assertThat(said(FindingCode.NOT_RATED, huge, dutyOf(1, 26), ASME, DriveLimits.builder()))
                .contains("change the drive");
    }

    // 200/z is under the wear limit of 3 % from 67 teeth.
    @ParameterizedTest
    @CsvSource({"66, The estimated wear life", "67, The chain may jump on 67 teeth"})
    void aShortLifeSaysWhatEndsIt(int largeTeeth, String start) {
        assertThat(said(
                        FindingCode.LIFE_TOO_SHORT,
                        CONVEYOR.withTeeth(21, largeTeeth),
                        dutyOf(10, 900),
                        ASME,
                        DriveLimits.builder().minLife(hours(1e6))))
                .startsWith(start);
    }

    // An offset link leaves 0.65 of the 15.6 kW.
    @Test
    void oneLinkMoreWhereAnOffsetLinkIsTheCause() {
        assertThat(ofRating(Drive.of(CONVEYOR.chain(), 21, 80, 131), dutyOf(12, 900), ASME))
                .contains("use 132 links, with no offset link");
    }

    @ParameterizedTest
    @CsvSource({
        "97, CHAIN_TOO_SHORT",
        "98, CHAIN_TOO_SHORT",
        "99, CHAIN_TOO_SHORT",
        "101, CHAIN_TOO_SLACK",
        "104, CHAIN_TOO_SLACK"
    })
    void fixedShaftsAreOfferedTheEvenCountThatFits(int links, FindingCode code) {
        DriveLimits.Builder shafts = DriveLimits.builder().fixedCentres(inches(20));
        assertThat(said(code, Drive.of(ANSI.chain("40"), 20, 20, links), dutyOf(1, 900), ASME, shafts))
                .endsWith("use 100 links.");
    }

    // A wrap of 120° takes centres of d2 − d1, which is 18.76 pitches and 92.8 links.
    @ParameterizedTest
    @ValueSource(ints = {90, 91, 92})
    void theFewestEvenLinksThatGiveWrapEnough(int links) {
        assertThat(said(
                        FindingCode.SMALL_WRAP,
                        Drive.of(CONVEYOR.chain(), 21, 80, links),
                        dutyOf(1, 300),
                        ASME,
                        DriveLimits.builder()))
                .endsWith("use 94 links.");
    }

    // 21 is 3·7, so 108, 114 and 120 share a factor with it too.
    @ParameterizedTest
    @CsvSource({"105, 106", "112, 110", "119, 118"})
    void theNearestEvenCountWithNoCommonFactor(int links, int offered) {
        assertThat(said(
                        FindingCode.COMMON_FACTOR,
                        Drive.of(CONVEYOR.chain(), 21, 40, links),
                        dutyOf(1, 300),
                        ASME,
                        DriveLimits.builder()))
                .endsWith("use " + offered + " links.");
    }

    // The rating grows as z^1.08: 16.4 kW on 22 teeth, 18.0 on 24 and 18.8 on 25. 84 teeth are 528 mm tall, and 88 are
    // 552.
    @Test
    void evenTeethWhereNoOddOnesFitAndUpToTheLargestSprocket() {
        assertThat(said(
                        FindingCode.RATING_TOO_LOW,
                        CONVEYOR,
                        dutyOf(16.2, 900),
                        ASME,
                        DriveLimits.builder().maxEnvelope(millimetres(540))))
                .contains("22/84 teeth");
        assertThat(ofRating(Drive.of(CONVEYOR.chain(), 24, 144, 200), dutyOf(18.4, 900), ASME))
                .contains("25/150 teeth");
    }

    @Test
    void moreStrandsOnlyInASeriesThatIsMadeWider() {
        assertThat(ofRating(Drive.of(ANSI.chain("60H"), 21, 80, 132), dutyOf(20, 900), ASME))
                .contains("use 2 strands");
        assertThat(ofRating(Drive.of(ANSI.chain("41"), 21, 80, 132), dutyOf(3, 900), ASME))
                .doesNotContain("strands");
    }

    // 80 teeth of the smallest pitch are over 160 mm tall.
    @Test
    void noSmallerPitchWhereNoneFits() {
        assertThat(said(
                        FindingCode.ENVELOPE_TOO_LARGE,
                        CONVEYOR,
                        dutyOf(1, 900),
                        ASME,
                        DriveLimits.builder().maxEnvelope(millimetres(150))))
                .doesNotContain("use a smaller pitch");
    }

    // At 4,000 rpm No. 60 galls. Roller impact leaves No. 50 3.3 kW, No. 40 2.8 and No. 35 3.75.
    @ParameterizedTest
    @CsvSource({"3, 50-1 with 148", "3.5, 35-1 with 210"})
    void aNamedChainHasTheFewestStrandsAndThenTheNearestPitch(double power, String offered) {
        DriveAnalysis galled = DriveAnalysis.of(CONVEYOR, dutyOf(power, 4000).build(), ASME);
        assertThat(galled.withChainsAtHand(ANSI.chains())
                        .findings(Severity.FAIL)
                        .toString())
                .contains("use a smaller pitch, " + offered + " links")
                .doesNotContain("larger chain");
    }

    @Test
    void aWiderChainOfTheSamePitchIsNotNamedAsAnotherSize() {
        DriveAnalysis weak = DriveAnalysis.of(CONVEYOR, dutyOf(16, 900).build(), ASME);
        assertThat(weak.withChainsAtHand(List.of(ANSI.chain("60-2"), ANSI.chain("80-2")))
                        .findings()
                        .get(0)
                        .message())
                .doesNotContain("60-2", "80-2");
    }

    @Test
    void lessPowerIsNotOfferedBesideAnotherCure() {
        RatingMethod byTeeth = OwnMethods.of((drive, duty) ->
                RatingResult.of(Rating.builder(kilowatts(drive.small().teeth()), duty.power(), "its teeth")
                        .build()));
        assertThat(ofRating(CONVEYOR, dutyOf(22.5, 900), byTeeth))
                .contains("23/88 teeth")
                .doesNotContain("lower the power");
    }

    // Galling leaves a pitch of 12.7 mm no power at this speed.
    @Test
    void aSmallerPitchForAChainThatIsNotMadeWider() {
        assertThat(ofRating(Drive.of(ANSI.chain("41"), 21, 80, 132), dutyOf(0.05, 7500), ASME))
                .contains("a smaller pitch");
    }

    // 21 teeth of No. 40 are 7.13 pitches over the tips, so no fewer than 36 links go round two.
    @Test
    void theShortestChainThatCanBeBuiltIsOffered() {
        Chain chain = ANSI.chain("40");
        DriveLimits.Builder shafts = DriveLimits.builder().fixedCentres(inches(3.75));
        assertThat(said(FindingCode.CHAIN_TOO_SLACK, Drive.of(chain, 21, 21, 40), dutyOf(1, 800), ASME, shafts))
                .endsWith("use 36 links.");
        assertThat(said(FindingCode.RATING_TOO_LOW, Drive.of(chain, 20, 20, 36), dutyOf(4.1, 800), ASME, shafts))
                .contains("21/21 teeth with 36 links");
    }

    // No drive may have more than 100,000 links.
    @Test
    void theLongestChainThatCanBeBuiltIsOffered() {
        Chain chain = ANSI.chain("40");
        assertThat(ofRating(Drive.of(chain, 20, 20, 99_999), dutyOf(3.5, 800), ASME))
                .contains("use 100000 links");
        assertThat(ofRating(Drive.of(chain, 20, 20, 99_998), dutyOf(4.1, 800), ASME))
                .contains("21/21 teeth with 100000 links");
    }
}
