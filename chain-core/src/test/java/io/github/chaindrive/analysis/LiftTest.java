package io.github.chaindrive.analysis;

import static io.github.chaindrive.testing.Calculator.assertAddsUp;
import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.numberOf;
import static io.github.chaindrive.testing.Cases.symbolsOf;
import static io.github.chaindrive.testing.Samples.NO_60;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM_FORCE;
import static io.github.chaindrive.units.ChainUnits.NEWTON;
import static io.github.chaindrive.units.ChainUnits.celsius;
import static io.github.chaindrive.units.ChainUnits.degrees;
import static io.github.chaindrive.units.ChainUnits.kilograms;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.metresPerSquareSecond;
import static io.github.chaindrive.units.ChainUnits.newtons;
import static io.github.chaindrive.units.ChainUnits.squareMillimetres;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainFeature;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.LoadClass;
import io.github.chaindrive.model.Step;
import io.github.chaindrive.testing.Calculator;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LiftTest {
    private static final Chain CHAIN = NO_60.withMinimumTensileStrength(kilonewtons(28));
    private static final StandingLoad WEIGHT = StandingLoad.ofMass(kilograms(1100), LoadClass.UNIFORM);

    @Test
    void theBackTensionIsThatOfTheMakersExample() {
        StandingLoadAnalysis lift = WEIGHT.withSprocket(13, degrees(120)).check(CHAIN);
        assertThat(valueIn(lift.minBackTension().orElseThrow(), KILOGRAM_FORCE)).isCloseTo(38.5, within(0.05));
        assertThat(lift.findings())
                .extracting(Finding::code)
                .contains(FindingCode.BACK_TENSION, FindingCode.NOT_FOR_LIFTING_PEOPLE);
        assertThat(WEIGHT.check(CHAIN).minBackTension()).isEmpty();
    }

    @Test
    void underThreeTeethInMeshFails() {
        StandingLoad light = StandingLoad.ofMass(kilograms(10), LoadClass.UNIFORM);
        assertThat(light.withSprocket(12, degrees(90)).check(CHAIN).passes()).isTrue();
        assertThat(light.withSprocket(12, degrees(89))
                        .check(CHAIN)
                        .findings()
                        .get(0)
                        .code())
                .isEqualTo(FindingCode.TOO_FEW_TEETH_IN_MESH);
        assertThat(valueIn(
                        light.withSprocket(12, degrees(10))
                                .check(CHAIN)
                                .minBackTension()
                                .orElseThrow(),
                        KILOGRAM_FORCE))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void halfOfGravityAddsHalfTheWeightAndTwoChainsTakeSixTenthsEach() {
        StandingLoadAnalysis lift = StandingLoad.of(newtons(4000), LoadClass.UNIFORM)
                .withAcceleration(metresPerSquareSecond(9.80665 / 2))
                .withParallelChains(2)
                .check(CHAIN);
        assertThat(lift.safetyFactor().orElseThrow()).isCloseTo(28_000 / 3600.0, within(1e-9));
        assertThat(valueIn(lift.maximumForce().orElseThrow(), NEWTON)).isCloseTo(4000 / 0.9, within(1e-6));
    }

    @Test
    void aShuttleAcceleratesItsMassOnTopOfItsFriction() {
        StandingLoad friction = StandingLoad.of(newtons(200), LoadClass.UNIFORM);
        StandingLoadAnalysis shuttle = friction.withAcceleration(metresPerSquareSecond(2), kilograms(900))
                .check(CHAIN);
        assertThat(shuttle.safetyFactor().orElseThrow()).isCloseTo(14, within(1e-9));
        assertThat(valueIn(shuttle.maximumForce().orElseThrow(), NEWTON)).isCloseTo(2200, within(1e-6));
        assertThat(friction.withAcceleration(metresPerSquareSecond(5), kilograms(900))
                        .check(CHAIN)
                        .findings()
                        .get(0)
                        .message())
                .endsWith("use a stronger chain.");
    }

    @Test
    void eachFormulaGivesItsResult() {
        StandingLoadAnalysis lift = StandingLoad.ofMass(kilograms(300), LoadClass.LIGHT_SHOCK)
                .withAcceleration(metresPerSquareSecond(2))
                .withParallelChains(3)
                .withSprocket(17, degrees(170))
                .check(CHAIN);
        for (Step step : lift.working()) {
            assertThat(Calculator.evaluate(step.formula().replaceFirst("\\S+ = ", ""), step.inputs()))
                    .as(step.name())
                    .isCloseTo(step.result().getValue().doubleValue(), within(1e-6));
        }
        assertThat(lift.working()).hasSize(6);
    }

    @Test
    void badInputIsRefused() {
        assertRefused(() -> WEIGHT.withAcceleration(metresPerSquareSecond(-1)), "acceleration", "-1 m/s²");
        assertRefused(() -> WEIGHT.withAcceleration(metresPerSquareSecond(1), kilograms(0)), "movedMass");
        assertRefused(() -> WEIGHT.withParallelChains(0), "parallelChains");
        assertRefused(() -> WEIGHT.withSprocket(5, degrees(180)), "teeth");
        assertRefused(() -> WEIGHT.withSprocket(17, degrees(361)), "wrap");
    }

    // 9.8 MPa on 106 mm² is 1,038.8 N, and a seventh of the strength is 4,000 N.
    @Test
    void stainlessChainIsHeldToItsAllowableLoadOnlyOnceItMoves() {
        Chain stainless = CHAIN.toBuilder()
                .features(Set.of(ChainFeature.STAINLESS))
                .bearingArea(squareMillimetres(106))
                .build();
        StandingLoad load = StandingLoad.of(newtons(2000), LoadClass.UNIFORM);
        StandingLoadAnalysis running = load.withSprocket(17, degrees(180)).check(stainless);
        StandingLoadAnalysis starting =
                load.withAcceleration(metresPerSquareSecond(9.80665)).check(stainless);

        assertThat(load.check(stainless).passes()).isTrue();
        assertThat(numberOf(load.check(stainless).maximumForce())).isCloseTo(4000, within(1e-6));
        assertThat(numberOf(running.maximumForce())).isCloseTo(1038.8, within(1e-6));
        assertThat(numberOf(starting.maximumForce())).isCloseTo(1038.8 / 2, within(1e-6));
        assertThat(running.findings().get(0).code()).isEqualTo(FindingCode.RATING_TOO_LOW);
        assertThat(running.findings().get(0).message()).endsWith("keep the load to 1038 N.");
        assertThat(symbolsOf(running.working())).isEqualTo("T S Fa Φ Tk");
        assertAddsUp(running.working());
        assertThat(codesOf(load.withSprocket(17, degrees(180))
                        .withTemperature(celsius(400))
                        .check(stainless)
                        .findings()))
                .contains(FindingCode.TEMPERATURE_OUT_OF_RANGE)
                .doesNotContain(FindingCode.RATING_TOO_LOW);
    }

    @Test
    void sixStrandsOfStainlessChainCarryTheirStrandFactor() {
        Chain six = ANSI.chain("60-6").toBuilder()
                .features(Set.of(ChainFeature.STAINLESS))
                .build();
        assertThat(numberOf(WEIGHT.withSprocket(17, degrees(180)).check(six).maximumForce()))
                .isCloseTo(4.6 * 1038.8, within(1e-6));
    }

    @Test
    void aLoadGivesBackItsMovedMassAndWrap() {
        StandingLoad load = StandingLoad.ofMass(kilograms(300), LoadClass.UNIFORM)
                .withAcceleration(metresPerSquareSecond(2), kilograms(450));

        assertThat(load.movedMass()).contains(kilograms(450));
        assertThat(load.withSprocket(17, degrees(170)).wrap()).contains(degrees(170));
        assertThat(load.toString()).contains("450 kg at 2 m/s²");
    }
}
