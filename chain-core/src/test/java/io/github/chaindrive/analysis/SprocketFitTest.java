package io.github.chaindrive.analysis;

import static io.github.chaindrive.testing.Cases.ANSI;
import static io.github.chaindrive.testing.Cases.codesOf;
import static io.github.chaindrive.testing.Cases.numberOf;
import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerMetre;
import static io.github.chaindrive.units.ChainUnits.kilonewtons;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainFeature;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.ChainType;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.model.Sprocket;
import io.github.chaindrive.rating.RatingMethods;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of a chain on another's sprocket, on both of its sides. */
class SprocketFitTest {
    private static final Chain OWN = ANSI.chain("60-2");

    private static List<Finding> findings(Chain chain, Chain own) {
        return SprocketFit.of(chain, Sprocket.of(own, 19)).findings();
    }

    private static Chain.Builder like(String name) {
        return OWN.toBuilder().designation(name);
    }

    private static List<FindingCode> codes(Chain.Builder chain) {
        return codesOf(findings(chain.build(), OWN));
    }

    // On rollers of 8 mm the seats take 8.08 mm and 8.08 + 2 · 0.069 · 2 = 8.356 mm. The tooth is 0.93 · 10 mm wide.
    @ParameterizedTest
    @CsvSource({
        "10.01, 8, 10, ''", "10.011, 8, 10, PITCH_DIFFERS", "10, 8.08, 10, ''", "10, 8.09, 10, ROLLER_TIGHT",
                "10, 8.356, 10, ROLLER_TIGHT",
        "10, 8.36, 10, ROLLER_TOO_LARGE", "10, 7.76, 10, ''", "10, 7.75, 10, ROLLER_LOOSE", "10, 8, 9.31, ''",
                "10, 8, 9.3, TOOTH_TOO_WIDE",
        "10, 8, 15.5, ''", "10, 8, 15.6, TOOTH_NARROW"
    })
    void eachLimitHasTwoSides(double pitch, double roller, double width, String fault) {
        Chain chain = sized(pitch, roller).innerWidth(millimetres(width)).build();
        assertThat(findings(chain, sized(10, 8).innerWidth(millimetres(10)).build()))
                .filteredOn(finding -> finding.severity() != Severity.ADVICE)
                .map(finding -> finding.code().name())
                .isEqualTo(fault.isEmpty() ? List.of() : List.of(fault));
    }

    private static Chain.Builder sized(double pitch, double roller) {
        return bareChain(pitch, roller).toBuilder().designation("mine");
    }

    // At a pitch of 12.7 mm or less an ISO tooth is 0.93 or 0.91 of the width. An ASME tooth is 0.1524 mm less than its
    // share.
    @ParameterizedTest
    @CsvSource({
        "B, 12.7, 1, 9.3",
        "B, 12.7, 2, 9.1",
        "B, 15.875, 1, 9.5",
        "B, 15.875, 2, 9.3",
        "A, 12.7, 1, 9.1476",
        "A, 12.7, 3, 8.8476",
        "A, 12.7, 4, 8.2476"
    })
    void theToothIsThatOfTheSprocketsOwnStandard(ChainSeries series, double pitch, int strands, double tooth) {
        Chain.Builder chain = sized(pitch, 8).series(series).strands(strands).transversePitch(millimetres(15));
        Chain own = chain.innerWidth(millimetres(10)).build();
        Finding fault = findings(chain.innerWidth(millimetres(8)).build(), own).get(0);

        assertThat(fault.code()).isEqualTo(FindingCode.TOOTH_TOO_WIDE);
        assertThat(numberOf(fault.figure())).isCloseTo(tooth, within(1e-9));
    }

    @Test
    void theRowsMustBeAsManyAndWithinOnePerCentAsFarApart() {
        // Those of 60-2 are 22.78 mm apart.
        assertThat(codes(like("near").transversePitch(millimetres(23)))).isEmpty();
        assertThat(codes(like("far").transversePitch(millimetres(23.01)))).containsExactly(FindingCode.ROWS_DIFFER);
        assertThat(numberOf(
                        findings(like("far").transversePitch(millimetres(24)).build(), OWN)
                                .get(0)
                                .limit()))
                .isEqualTo(22.78);
        assertThat(codesOf(findings(ANSI.chain("60-1"), OWN))).containsExactly(FindingCode.ROWS_DIFFER);
    }

    @Test
    void whatCannotBeCheckedDoesNotPass() {
        Chain bare = sized(12.7, 7.92).build();
        Chain no40 = ANSI.chain("40");
        assertThat(codesOf(findings(bare, no40))).containsExactly(FindingCode.FIT_UNKNOWN);
        assertThat(findings(no40, bare).get(0).message()).contains("mine has no inner width");
        assertThat(codes(like("silent").type(ChainType.SILENT))).containsExactly(FindingCode.FIT_UNKNOWN);
        assertThat(findings(bare, bare)).isEmpty();
    }

    @Test
    void aChainThatFitsIsComparedWithTheSprocketsOwn() {
        assertThat(codes(like("weak").minimumTensileStrength(kilonewtons(63.5))))
                .containsExactly(FindingCode.WEAKER_CHAIN);
        assertThat(findings(
                        like("60SS").features(Set.of(ChainFeature.STAINLESS)).build(), OWN))
                .singleElement()
                .asString()
                .contains("WEAKER_CHAIN", "60SS is stainless");
        assertThat(codes(like("wide").overallWidth(millimetres(49.7)))).containsExactly(FindingCode.WIDER_CHAIN);
    }

    @ParameterizedTest
    @CsvSource({"10.2, NOT_COMPARED", "10.21, WIDER_CHAIN"})
    void withNoOverallWidthTwoPerCentMoreInsideIsWider(double width, FindingCode code) {
        Chain.Builder chain = sized(10, 8).minimumTensileStrength(kilonewtons(9));
        Chain own = chain.innerWidth(millimetres(10)).build();

        assertThat(codesOf(findings(chain.innerWidth(millimetres(width)).build(), own)))
                .containsExactly(code);
    }

    @Test
    void replacementsDrawNoWarningAndComeByFewestRemarksAndThenByMass() {
        List<Chain> chains = List.of(
                OWN,
                like("weak")
                        .minimumTensileStrength(kilonewtons(60))
                        .massPerLength(kilogramsPerMetre(2))
                        .build(),
                like("heavy").massPerLength(kilogramsPerMetre(4)).build(),
                like("light").massPerLength(kilogramsPerMetre(3)).build(),
                like("loose").rollerDiameter(millimetres(11)).build(),
                ANSI.chain("80-2"));

        assertThat(Catalog.of("shop", chains, RatingMethods.asmeClassic()).replacementsFor(OWN))
                .map(Chain::designation)
                .containsExactly("light", "heavy", "weak");
    }

    @Test
    void aVehicleSprocketHasTheToothThatTheTradeLists() {
        // That for an inner width of 6.35 mm is 5.77 mm, where ISO's would be 6.03.
        Chain.Builder chain = sized(15.875, 10.16).series(ChainSeries.VEHICLE);
        Chain own = chain.innerWidth(millimetres(6.35)).build();

        assertThat(numberOf(findings(chain.innerWidth(millimetres(5)).build(), own)
                        .get(0)
                        .figure()))
                .isEqualTo(5.77);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8    | true  | mine runs on a sprocket for mine
            8.2  | true  | mine runs on a sprocket for mine, with a warning
            8.36 | false | mine does not pass on a sprocket for mine
            """)
    void onlyAFailStopsAChain(double roller, boolean passes, String text) {
        Chain own = sized(10, 8).innerWidth(millimetres(10)).build();
        SprocketFit fit = SprocketFit.of(
                own.toBuilder().rollerDiameter(millimetres(roller)).build(), Sprocket.of(own, 19));

        assertThat(fit.passes()).isEqualTo(passes);
        assertThat(fit).hasToString(text);
    }
}
