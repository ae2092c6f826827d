package io.github.chaindrive.export;

import static io.github.chaindrive.export.Exports.AWKWARD;
import static io.github.chaindrive.export.Exports.all;
import static io.github.chaindrive.export.Exports.numbers;
import static io.github.chaindrive.export.Exports.parse;
import static io.github.chaindrive.export.Exports.texts;
import static io.github.chaindrive.testing.Parts.profile;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.units.ChainUnits.inches;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.analysis.DriveAnalysis;
import io.github.chaindrive.analysis.Fitting;
import io.github.chaindrive.analysis.SprocketMaterial;
import io.github.chaindrive.geometry.SprocketBody;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.selection.Candidate;
import io.github.chaindrive.testing.Parts;
import io.github.chaindrive.units.UnitSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopDrawingTest {
    private static final SprocketBody PINION = SprocketBody.builder(profile(17))
            .hub(millimetres(50), millimetres(28))
            .keyedBore(millimetres(25))
            .material("C45 steel")
            .build();

    private static List<String> text(Drawing drawing) {
        return texts(parse(Svg.toText(drawing)), "text");
    }

    @Test
    void theViewsAreDimensionedAndTheTableGivesWhatTheShopMustHold() {
        // d = 69.116, less a seat of 4.0203 each side; over pins, (61.075 + 7.925)·cos(90°/17) + 7.925.
        // The standard's root is 69.116 − 7.925 = 61.191, which is 0.1158 more, and IT11 is 0.190.
        assertThat(text(Drawing.workshop(PINION, "Black oxide")))
                .contains(
                        "Ø25.00 H7",
                        "28.30 +0.200",
                        "8.00 JS9",
                        "Ø50.00",
                        "Ø61.08 root",
                        "Ø69.12 pitch",
                        "Ø75.56",
                        "7.22 h14",
                        "28.00")
                .containsSequence(
                        "Chain", "40: pitch 12.70 mm, roller 7.9248 mm, 1 strand", "Teeth", "17, ASME B29.1 form")
                .containsSequence(
                        "Root diameter",
                        "61.08 mm (+0.115/-0.074), from 61.19 mm h11",
                        "Over two pins",
                        "76.63 mm (+0.115/-0.074), with pins of 7.9248 mm")
                .containsSequence("Tooth width", "7.22 mm h14 (+0/-0.360)")
                .containsSequence("Material", "C45 steel")
                .containsSequence("Note", "Black oxide")
                .containsSequence("Bore", "25.00 mm H7 (+0.021/-0)")
                .containsSequence("Hardness", "not specified")
                .doesNotContain("Run-out");
    }

    @Test
    void inInchesTheGapHasThePublishedRadii() {
        // R 0.15828, E 0.40788, a line of 0.03664 and F 0.25874.
        assertThat(String.join(" ", text(Drawing.workshop(PINION).withUnits(UnitSystem.US))))
                .contains(
                        "seat R0.158 over 102.9°, then hollow R0.408 over 14.7°, then straight for 0.037, then rounded R0.259",
                        "2.405 in (+0.0045/-0.0029), from 2.409 in h11",
                        "Sizes in inches,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22 mm     | 22.00 mm H7 (+0.021/-0)  | 6.00 mm JS9 (+0.015/-0.015)  | 24.80 mm (+0.100/-0)
            24 mm     | 24.00 mm H7 (+0.021/-0)  | 8.00 mm JS9 (+0.018/-0.018)  | 27.30 mm (+0.200/-0)
            55 mm     | 55.00 mm H7 (+0.030/-0)  | 16.00 mm JS9 (+0.021/-0.021) | 59.30 mm (+0.200/-0)
            0.625 in  | 0.625 in H7 (+0.0007/-0) | 0.1875 in (+0.0020/-0)       | 0.709 in (+0.0100/-0)
            2 in      | 2.000 in H7 (+0.0011/-0) | 0.500 in (+0.0020/-0)        | 2.223 in (+0.0100/-0)
            4 in      | 4.000 in H7 (+0.0013/-0) | 1.000 in (+0.0030/-0)        | 4.441 in (+0.0100/-0)
            2.4375 in | 2.4375 in H7 (+0.0011/-0)| 0.625 in (+0.0030/-0)        | 2.714 in (+0.0100/-0)
            5 in      | 5.000 in H7 (+0.0015/-0) | 1.250 in (+0.0040/-0)        | 5.551 in (+0.0100/-0)
            """)
    void aKeyedBoreHasTheTolerancesOfItsStandard(String shaft, String bore, String width, String height) {
        double size = numbers(shaft)[0];
        boolean inch = shaft.endsWith("in");
        SprocketBody part = SprocketBody.builder(profile(60))
                .keyedBore(inch ? inches(size) : millimetres(size))
                .build();
        assertThat(joined(Drawing.workshop(part).withUnits(inch ? UnitSystem.US : UnitSystem.METRIC)))
                .contains("Bore " + bore, width + " wide, " + height);
    }

    @Test
    void theDesignerGivesOtherFitsAndTheRunOut() {
        Drawing drawing = Drawing.workshop(PINION)
                .withBoreFit("H8")
                .withKeywayFit("P9")
                .withRunOut(millimetres(0.125), millimetres(0.2));
        assertThat(joined(drawing))
                .contains(
                        "Ø25.00 H8", "25.00 mm H8 (+0.033/-0)", "8.00 mm P9 wide", "0.125 mm radial", "0.20 mm axial");
        Drawing blank = Drawing.workshop(SprocketBody.builder(profile(17)).build());
        assertRefused(() -> drawing.withBoreFit("h7"), "fit must be an ISO 286 class for a hole");
        assertRefused(() -> drawing.withRunOut(millimetres(0), millimetres(1)), "radial");
        assertRefused(() -> blank.withBoreFit("H7"), "bore");
        assertRefused(() -> blank.withKeywayFit("P9"), "keyway");
        assertThatIllegalStateException()
                .isThrownBy(() -> Drawing.of(profile(17)).withBoreFit("H7"))
                .withMessageContaining("Drawing.workshop");
    }

    @Test
    void theHardnessIsThatOfTheSheet() {
        Fitting fitting = DriveAnalysis.of(
                        Drive.of(Exports.NO_60, 21, 80, 132), Exports.CONVEYOR, RatingMethods.asmeClassic())
                .fitting();
        assertThat(joined(Drawing.workshop(PINION).withHardness(fitting)))
                .contains("Material C45 steel", "Hardness " + SprocketMaterial.HARDENED_STEEL.description());
        assertThat(joined(Drawing.workshop(SprocketBody.builder(profile(80)).build())
                        .withHardness(fitting)))
                .contains("Material " + SprocketMaterial.CAST_IRON.description(), "no hardening needed");
        Candidate chosen =
                Exports.select(Exports.conveyorSearch(), Exports.NO_60).best().orElseThrow();
        assertThat(joined(Drawing.workshop(chosen.driverBody()).withLocale(Locale.GERMAN)))
                .contains("Werkstoff Stahl", "45 bis 55 HRC")
                .doesNotContain("steel");
    }

    @Test
    void aSetScrewAndABearingSeatAreDimensionedAndLeftUnhatched() {
        Drawing screwed = Drawing.workshop(PINION.toBuilder()
                .setScrew("M8", millimetres(6.8), millimetres(9))
                .build());
        assertThat(text(screwed)).contains("M8", "9.00", "M8, tapped through, 9.00 mm from the end of the hub");
        assertThat(hatched(Drawing.workshop(PINION)) - hatched(screwed)).isCloseTo(6.8 * (25 - 15.8), within(3.0));
        SprocketBody.Builder idler = PINION.toBuilder().bore(millimetres(30));
        Drawing plain = Drawing.workshop(idler.build());
        Drawing seated = Drawing.workshop(idler.bearingSeatOnBothSides(millimetres(40), millimetres(12), "N7")
                .build());
        assertThat(text(seated))
                .contains("Ø40.00 N7", "Ø30.00", "2 × 12.00", "40.00 mm N7, 12.00 mm deep, in both ends");
        assertThat(hatched(plain) - hatched(seated)).isCloseTo(2 * 12 * (40 - 30), within(3.0));
    }

    /** The area under the hatching, whose lines are a fiftieth of the tip diameter apart along y. */
    private static double hatched(Drawing drawing) {
        return hatching(drawing).mapToDouble(line -> line[2] - line[0]).sum() * 75.56 / 50;
    }

    private static Stream<double[]> hatching(Drawing drawing) {
        return all(parse(Svg.toText(drawing)), "g").stream()
                .filter(group -> group.getAttribute("id").equals("hatch"))
                .flatMap(group -> all(group, "path").stream())
                .map(path -> numbers(path.getAttribute("d")));
    }

    private static String joined(Drawing drawing) {
        return String.join(" ", text(drawing));
    }

    @Property(seed = "3", tries = 10, shrinking = ShrinkingMode.OFF)
    void inSpanishAndGermanNoEnglishWordOrDecimalPointIsLeft(@ForAll long seed) {
        Drawing drawing = Drawing.workshop(Parts.of(seed)).onPaper(Paper.A3);
        for (String language : List.of("es", "de")) {
            assertThat(joined(drawing.withLocale(Locale.forLanguageTag(language)))
                            .replace("B29.1", ""))
                    .doesNotContainPattern("\\d\\.\\d|[{}]|\\b(the|of|with|teeth|pitch|bore|root|form|not|none)\\b");
        }
        assertThat(joined(drawing.withLocale(Locale.JAPANESE))).isEqualTo(joined(drawing));
    }

    @Test
    void theHatchingKeepsOutOfTheBoreTheKeywayAndTheTeeth() {
        double[] heights = hatching(Drawing.workshop(PINION))
                .flatMapToDouble(line -> Arrays.stream(new double[] {-line[1], -line[3]}))
                .sorted()
                .toArray();
        assertThat(heights[0]).isCloseTo(-30.5375, within(0.001));
        assertThat(heights[heights.length - 1]).isCloseTo(30.5375, within(0.001));
        assertThat(heights).contains(-12.5, 15.8);
        assertThat(Arrays.stream(heights).filter(y -> y > -12.5 && y < 15.8)).isEmpty();
    }

    @Property(seed = "5", tries = 60, shrinking = ShrinkingMode.OFF)
    void anyPartCanBeDrawn(@ForAll long seed) {
        SprocketBody body = Parts.of(seed);
        assertThat(Dxf.toText(Drawing.workshop(body))).isASCII().contains("HATCH", "DIMENSIONS", "Over two pins");
    }

    @Test
    void notesAndMaterialStayTextAndWarningsAreShown() {
        SprocketBody wide = SprocketBody.builder(profile(25))
                .boltCircle(4, millimetres(84), millimetres(5))
                .material(AWKWARD)
                .build();
        assertThat(text(Drawing.workshop(wide, "x".repeat(100))))
                .contains("Warning", "=A<b>&\"ü\\P^%%d 0 EOF ", "4 × Ø5.00 on Ø84.00");
        assertThat(String.join("", text(Drawing.workshop(wide, "x".repeat(100)))))
                .contains("Note" + "x".repeat(100));
        assertRefused(() -> Drawing.workshop(null), "body must not be null");
        assertRefused(() -> Drawing.workshop(wide, "a", null), "notes must not hold null");
    }
}
