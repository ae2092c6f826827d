package io.github.chaindrive.conveyor;

import static io.github.chaindrive.testing.Calculator.assertAddsUp;
import static io.github.chaindrive.testing.Cases.symbolsOf;
import static io.github.chaindrive.testing.Samples.NO_60;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM_PER_METRE;
import static io.github.chaindrive.units.ChainUnits.NEWTON;
import static io.github.chaindrive.units.ChainUnits.TONNE_PER_HOUR;
import static io.github.chaindrive.units.ChainUnits.WATT;
import static io.github.chaindrive.units.ChainUnits.celsius;
import static io.github.chaindrive.units.ChainUnits.degrees;
import static io.github.chaindrive.units.ChainUnits.kilograms;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerMetre;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.metres;
import static io.github.chaindrive.units.ChainUnits.metresPerSecond;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.parse;
import static io.github.chaindrive.units.ChainUnits.tonnesPerHour;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainFeature;
import io.github.chaindrive.model.ChainType;
import io.github.chaindrive.model.Step;
import io.github.chaindrive.testing.Cases;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConveyorOptionsTest {
    private static final ConveyorChain LIGHT =
            chain("light", 25.4, 10).massPerLength(kilogramsPerMetre(1)).build();
    private static final ConveyorChain HEAVY =
            chain("heavy", 50.8, 60).massPerLength(kilogramsPerMetre(4)).build();
    private static final ConveyorChain NO_MASS = chain("no mass", 38.1, 60).build();

    private static ConveyorChain.Builder chain(String name, double pitch, double breaksAt) {
        return ConveyorChain.builder(name, ConveyorChainType.ROLLER, millimetres(pitch))
                .breakingLoad(kilonewtons(breaksAt));
    }

    private static Conveyor.Builder line() {
        return Conveyor.builder()
                .load(kilograms(1000))
                .centreDistance(metres(10))
                .speed(metresPerSecond(0.2))
                .friction(0.18);
    }

    // 9.80665 · 0.18 · (1000 + 2.1 · n · 10) N in all.
    @ParameterizedTest
    @CsvSource({"1, 1802.27, 1802.27", "2, 1839.34, 1103.60", "4, 1913.47, 574.04"})
    void parallelChainsShareThePullUnevenlyAndNotThePower(int chains, double total, double each) {
        ConveyorPull pull =
                ConveyorPull.of(line().chain(LIGHT).parallelChains(chains).build());
        assertThat(valueIn(pull.totalPull(), NEWTON)).isCloseTo(total, within(0.01));
        assertThat(valueIn(pull.pull(), NEWTON)).isCloseTo(each, within(0.01));
        assertThat(valueIn(pull.power(), WATT)).isCloseTo(0.2 * total, within(0.01));
        assertThat(pull.safetyFactor().orElseThrow()).isCloseTo(10_000 / each, within(0.001));
    }

    @Test
    void aFlowIsTheGoodsThatPassInTheTimeOfTheJourney() {
        // 20 kg a second, for 50 seconds.
        Conveyor flowing =
                line().chain(LIGHT).load(kilograms(1)).flow(tonnesPerHour(72)).build();
        assertThat(valueIn(flowing.load(), KILOGRAM)).isCloseTo(1000, within(1e-9));
        assertThat(valueIn(
                        flowing.toBuilder().speed(metresPerSecond(0.4)).build().load(), KILOGRAM))
                .isCloseTo(500, within(1e-9));
        assertThat(flowing.toBuilder().load(kilograms(1000)).build())
                .isEqualTo(line().chain(LIGHT).build());
        assertThat(valueIn(parse("20 kg/s", TONNE_PER_HOUR), TONNE_PER_HOUR)).isEqualTo(72);
    }

    @Test
    void aCopyKeepsItsSlatsAndTakesTheMassOfItsNewChains() {
        Conveyor slatted = line().chain(LIGHT)
                .movingMass(kilogramsPerMetre(6.1))
                .slope(degrees(10))
                .temperature(celsius(180))
                .flow(tonnesPerHour(7))
                .parallelChains(3)
                .build();
        assertThat(slatted.toBuilder().build()).isEqualTo(slatted);
        assertThat(valueIn(
                        slatted.toBuilder()
                                .chain(HEAVY)
                                .parallelChains(2)
                                .build()
                                .movingMass(),
                        KILOGRAM_PER_METRE))
                .isEqualTo(11.1);
        Conveyor unlisted =
                line().chain(NO_MASS).movingMass(kilogramsPerMetre(3)).build();
        assertThat(unlisted.toBuilder().build()).isEqualTo(unlisted);
    }

    @Test
    void picksTheChainsThatPassWithTheirOwnMass() {
        List<ConveyorChain> all = List.of(HEAVY, NO_MASS, LIGHT);
        assertThat(line().chainsThatPass(all))
                .extracting(pull -> pull.conveyor().chain())
                .containsExactly(HEAVY);
        assertThat(line().parallelChains(2).attachmentMass(kilogramsPerMetre(5)).chainsThatPass(all))
                .extracting(pull -> valueIn(pull.conveyor().movingMass(), KILOGRAM_PER_METRE))
                .containsExactly(7.0, 13.0);
        assertThat(line().movingMass(kilogramsPerMetre(3)).chainsThatPass(all))
                .extracting(pull -> pull.conveyor().chain())
                .containsExactly(NO_MASS);
    }

    @Test
    void aBreakingLoadThatIsSetOutranksTheCatalogs() {
        ConveyorChain derated =
                ConveyorChain.of(NO_60).toBuilder().breakingLoad(kilonewtons(7)).build();
        assertThat(valueIn(
                        ConveyorPull.of(line().chain(derated).build())
                                .allowablePull()
                                .orElseThrow(),
                        NEWTON))
                .isCloseTo(1000, within(1e-9));
    }

    @Test
    void badInputIsRefused() {
        assertRefused(() -> line().friction(0), "friction");
        assertRefused(() -> line().friction(Double.NaN), "friction");
        assertRefused(() -> line().parallelChains(0), "parallelChains");
        assertRefused(() -> line().flow(tonnesPerHour(-1)), "flow", "t/h");
        assertRefused(
                () -> line().chain(HEAVY)
                        .parallelChains(2)
                        .movingMass(kilogramsPerMetre(5))
                        .build(),
                "movingMass",
                "2 bare chains' 8 kg/m");
        assertRefused(() -> Conveyor.builder().chainsThatPass(List.of()), "load");
    }

    // At 5° the return run still drags, and at 30° it slides down by itself.
    @ParameterizedTest
    @CsvSource({"0, 1, 20, fd fl F P Kv T S", "5, 2, 180, fd fl Ft P F Kv T Fbt S", "30, 3, 20, fd fl Ft P F Kv T S"})
    void theWorkingAddsUp(double slope, int chains, double celsius, String symbols) {
        Conveyor.Builder line = line().chain(HEAVY)
                .speed(metresPerSecond(0.4))
                .slope(degrees(slope))
                .parallelChains(chains)
                .temperature(celsius(celsius));
        List<Step> loaded = ConveyorPull.of(line.build()).working();
        List<Step> flowing =
                ConveyorPull.of(line.flow(tonnesPerHour(72)).build()).working();

        assertAddsUp(loaded);
        assertAddsUp(flowing);
        assertThat(symbolsOf(loaded)).isEqualTo(symbols);
        assertThat(symbolsOf(flowing)).isEqualTo("m " + symbols);
        // The maker gives the level pull, and the share of two chains.
        assertThat(loaded.get(2).source().contains("Tsubaki")).isEqualTo(slope == 0);
        assertThat(loaded.get(4).source().contains("Tsubaki")).isEqualTo(chains <= 2);
    }

    @Test
    void adviceAndWarningsAreNoReasonToFail() {
        ConveyorChain odd = ConveyorChain.of(
                NO_60.toBuilder().massPerLength(kilogramsPerMetre(15)).build());
        ConveyorPull warned = ConveyorPull.of(line().chain(odd).build());
        ConveyorPull failed =
                ConveyorPull.of(line().chain(odd).load(kilograms(9000)).build());

        assertThat(warned.findings()).isNotEmpty();
        assertThat(warned.passes()).isTrue();
        assertThat(warned.reasons()).isEmpty();
        assertThat(warned.toString()).endsWith("Passes.");
        assertThat(failed.passes()).isFalse();
        assertThat(failed.reasons()).singleElement().asString().contains("safety factor");
        assertThat(failed).isNotEqualTo(warned).isEqualTo(ConveyorPull.of(failed.conveyor()));
    }

    // No chain of this pitch with pins in bushes holds 500 kN. Of other builds nothing is known.
    @ParameterizedTest
    @CsvSource({"ROLLER, false", "ATTACHMENT, false", "OTHER, true"})
    void aBreakingLoadPastBeliefFails(ConveyorChainType type, boolean passes) {
        ConveyorChain chain = ConveyorChain.builder("mine", type, millimetres(12.7))
                .breakingLoad(kilonewtons(500))
                .massPerLength(kilogramsPerMetre(1))
                .build();
        assertThat(ConveyorPull.of(line().chain(chain).build()).passes()).isEqualTo(passes);
    }

    @Test
    void aDriveChainKeepsItsFiguresButStainlessHasNoBreakingLoad() {
        Chain chain =
                NO_60.toBuilder().innerWidth(millimetres(12.57)).source("list").build();
        ConveyorChain plain = ConveyorChain.of(chain);

        assertThat(plain.breakingLoad()).isPresent().isEqualTo(chain.minimumTensileStrength());
        assertThat(plain.innerWidth()).isPresent().isEqualTo(chain.innerWidth());
        assertThat(plain.rollerDiameter()).contains(chain.rollerDiameter());
        assertThat(plain.source()).contains("list");
        assertThat(Stream.of(ChainType.ROLLER, ChainType.BUSH, ChainType.GALLE))
                .extracting(type ->
                        ConveyorChain.of(chain.toBuilder().type(type).build()).type())
                .containsExactly(ConveyorChainType.ROLLER, ConveyorChainType.ROLLER, ConveyorChainType.OTHER);
        assertThat(ConveyorChain.of(chain.toBuilder()
                                .features(Set.of(ChainFeature.STAINLESS))
                                .build())
                        .breakingLoad())
                .isEmpty();
    }

    @Test
    void chainsThatPassComeByStrandsThenPitchThenStrength() {
        ConveyorChain duplex = ConveyorChain.of(Cases.ANSI.chain("50-2"));
        ConveyorChain stronger = HEAVY.toBuilder().breakingLoad(kilonewtons(70)).build();

        assertThat(line().chainsThatPass(List.of(duplex, stronger, HEAVY)))
                .extracting(pull -> pull.conveyor().chain())
                .containsExactly(HEAVY, stronger, duplex);
    }

    @Test
    void aConveyorGivesBackItsFlowAndAsksForWhatIsMissing() {
        assertThat(line().chain(LIGHT).flow(tonnesPerHour(72)).build().flow()).contains(tonnesPerHour(72));
        Conveyor.Builder partial = Conveyor.builder().chain(LIGHT).load(kilograms(1));
        assertRefused(partial::build, "A conveyor", "centreDistance");
        assertRefused(partial.centreDistance(metres(1))::build, "A conveyor", "speed");
    }

    @Test
    void aChainGivesBackItsSizes() {
        ConveyorChain chain = chain("top", 38.1, 10)
                .topWidth(millimetres(82.5))
                .smallestCurveRadius(millimetres(500))
                .dimension("h", millimetres(3))
                .build();

        assertThat(chain.topWidth()).contains(millimetres(82.5));
        assertThat(chain.smallestCurveRadius()).contains(millimetres(500));
        assertThat(chain.dimensions()).isEqualTo(Map.of("h", millimetres(3)));
    }
}
