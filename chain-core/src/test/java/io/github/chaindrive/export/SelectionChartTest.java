package io.github.chaindrive.export;

import static io.github.chaindrive.export.Exports.AWKWARD;
import static io.github.chaindrive.export.Exports.NO_60;
import static io.github.chaindrive.export.Exports.all;
import static io.github.chaindrive.export.Exports.named;
import static io.github.chaindrive.export.Exports.number;
import static io.github.chaindrive.export.Exports.numbers;
import static io.github.chaindrive.export.Exports.parse;
import static io.github.chaindrive.export.Exports.texts;
import static io.github.chaindrive.units.ChainUnits.RPM;
import static io.github.chaindrive.units.ChainUnits.kilowatts;
import static io.github.chaindrive.units.ChainUnits.rpm;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.rating.Rating;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.rating.RatingResult;
import io.github.chaindrive.testing.OwnMethods;
import io.github.chaindrive.testing.TestChains;
import io.github.chaindrive.units.UnitSystem;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

class SelectionChartTest {
    private static final RatingMethod ASME = RatingMethods.asmeClassic();

    private static List<Element> ofClass(Element svg, String tag, String name) {
        return all(svg, tag).stream()
                .filter(each -> each.getAttribute("class").equals(name))
                .toList();
    }

    private static String words(SelectionChart chart) {
        return String.join(" ", texts(parse(chart.toSvg()), "text"));
    }

    private static List<List<String>> rows(SelectionChart chart) {
        return CsvReader.builder().ofCsvRecord(chart.toCsv()).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    /** Reads a value off the numbered ticks, as a reader does. */
    private static double read(List<Element> ticks, String attribute, double pixel) {
        Element first = ticks.get(0);
        Element last = ticks.get(ticks.size() - 1);
        double from = Double.parseDouble(first.getTextContent());
        double share = (pixel - number(first, attribute)) / (number(last, attribute) - number(first, attribute));
        return from * Math.pow(Double.parseDouble(last.getTextContent()) / from, share);
    }

    @ParameterizedTest
    @CsvSource({"METRIC, 0.7457, kW", "US, 1, hp"})
    void theCurveLiesWhereTheAxesSay(UnitSystem units, double perHorsepower, String symbol) {
        SelectionChart chart = SelectionChart.of(List.of(NO_60), ASME)
                .withTeeth(21)
                .withSpeeds(rpm(20), rpm(3000))
                .withUnits(units);
        Element svg = parse(chart.toSvg());
        double[] curve = numbers(ofClass(svg, "path", "rated").get(0).getAttribute("d"));
        assertThat(curve).hasSizeGreaterThan(150);
        for (int i = 0; i < curve.length; i += 2) {
            double n = read(ofClass(svg, "text", "speed"), "x", curve[i]);
            double plates = 0.004 * Math.pow(21, 1.08) * Math.pow(n, 0.9) * Math.pow(0.75, 3 - 0.07 * 0.75);
            double rollers = 17_000 * Math.pow(21, 1.5) * Math.pow(0.75, 0.8) / Math.pow(n, 1.5);
            // A power's number stands 4 below its line.
            assertThat(read(ofClass(svg, "text", "power"), "y", curve[i + 1] + 4))
                    .isCloseTo(perHorsepower * Math.min(plates, rollers), withinPercentage(0.3));
        }
        assertThat(words(chart)).contains("Design power, " + symbol, "21 teeth");
        assertThat(rows(chart).get(0)).contains("rated_power_" + symbol);
        List<String> at1000 = rows(chart).stream()
                .filter(row -> row.get(3).equals("1000"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(at1000.get(4))).isCloseTo(perHorsepower * 23.0, within(0.05));
        assertThat(at1000.get(6)).isEqualTo("plate fatigue");
    }

    @Test
    void aCatalogShowsEachSizeOnceAndTheWeakestBandOnTop() {
        SelectionChart chart = SelectionChart.of(
                TestChains.A_SERIES.filter(chain -> chain.designation().matches("60H?-.|40-[23]|80-1")));
        assertThat(ofClass(parse(chart.toSvg()), "g", "band"))
                .extracting(band -> texts(band, "title").get(0))
                .containsExactly("80-1", "60-1, 60H-1", "40-2");
    }

    @Test
    void saysWhatIsReconstructedWarnedOfOrNotRated() {
        SelectionChart din = SelectionChart.of(TestChains.B_SERIES);
        assertThat(words(din)).contains("DIN 8195 factors, from a reconstructed chart", "Source: Piñones y cadenas");
        assertThat(rows(din).get(1).get(8)).isEqualTo("from a reconstructed chart");

        SelectionChart strength = SelectionChart.of(List.of(NO_60), RatingMethods.strengthOnly());
        assertThat(words(strength)).contains("fatigue not assured");
        assertThat(ofClass(parse(strength.toSvg()), "path", "rated"))
                .extracting(path -> path.hasAttribute("stroke-dasharray"))
                .containsExactly(false, true);
        // 50 m/min on 19 teeth of 19.05 mm is 138.14 rpm.
        assertThat(rows(strength).stream().skip(1))
                .allMatch(row ->
                        row.get(7).equals(Double.parseDouble(row.get(3)) > 138.141 ? "FATIGUE_NOT_ASSURED" : ""));

        SelectionChart none = SelectionChart.of(List.of(TestChains.B_SERIES.chain("08B")), ASME);
        assertThat(words(none)).contains("No band for 08B-1: it covers A-series chain only.");
        assertThat(rows(none).get(1).subList(4, 10))
                .containsExactly("", "", "", "", "", "it covers A-series chain only");
    }

    @Test
    void leavesAGapUndrawn() {
        RatingMethod holed = OwnMethods.of((drive, duty) -> Math.abs(valueIn(duty.driverSpeed(), RPM) - 300) < 100
                ? RatingResult.notRated("it resonates")
                : ASME.rate(drive, duty));
        Element svg = parse(SelectionChart.of(List.of(NO_60), holed).toSvg());
        List<Element> pieces = ofClass(svg, "path", "rated");
        assertThat(pieces).hasSize(2);
        double[] before = numbers(pieces.get(0).getAttribute("d"));
        List<Element> ticks = ofClass(svg, "text", "speed");
        assertThat(read(ticks, "x", before[before.length - 2])).isCloseTo(200, within(0.5));
        assertThat(read(ticks, "x", numbers(pieces.get(1).getAttribute("d"))[0]))
                .isCloseTo(400, within(0.5));
    }

    @Test
    void keepsAUsersTextAsText() {
        RatingMethod sly = OwnMethods.of((drive, duty) -> valueIn(duty.driverSpeed(), RPM) > 500
                ? RatingResult.notRated("@why")
                : RatingResult.of(Rating.builder(kilowatts(2), kilowatts(1), "+limit")
                        .caveat("-<i>")
                        .build()));
        SelectionChart chart = SelectionChart.of(List.of(named(AWKWARD)), sly).withTitle("<script>&");
        assertThat(words(chart)).contains("<script>&", "=A<b>&", "-<i>");
        assertThat(chart.toSvg()).doesNotContain("<script", "<b>", "<i>", "\u001b");
        List<List<String>> rows = rows(chart);
        assertThat(rows.get(1)).contains("'" + AWKWARD, "'+limit", "'-<i>");
        assertThat(rows.get(rows.size() - 1)).endsWith("'@why");
    }

    static Stream<SelectionChart> crowded() {
        List<Chain> longNames = TestChains.A_SERIES.chains().stream()
                .map(chain -> chain.toBuilder()
                        .designation(chain.designation() + " WIDE".repeat(30))
                        .build())
                .toList();
        return Stream.concat(
                RatingMethods.all().stream()
                        .map(method -> SelectionChart.of(
                                TestChains.A_SERIES.merge(TestChains.B_SERIES).withMethod(method))),
                Stream.of(
                        SelectionChart.of(longNames, ASME).withTitle("W".repeat(200)),
                        SelectionChart.of(TestChains.A_SERIES.chains(), RatingMethods.strengthOnly()),
                        SelectionChart.of(TestChains.A_SERIES).withSpeeds(rpm(1e-9), rpm(1e6)),
                        SelectionChart.of(TestChains.A_SERIES).withSpeeds(rpm(1450), rpm(1451))));
    }

    @ParameterizedTest
    @MethodSource("crowded")
    @Tag("slow")
    void everyBandHasANameAndNoTextTouchesOtherTextOrTheEdge(SelectionChart chart) {
        Element svg = parse(chart.toSvg());
        assertThat(ofClass(svg, "text", "chain")).isNotEmpty().hasSameSizeAs(ofClass(svg, "g", "band"));
        assertThat(ofClass(svg, "text", "speed")).hasSizeGreaterThan(1);
        List<Element> texts = all(svg, "text");
        List<Area> boxes = texts.stream().map(SelectionChartTest::box).toList();
        for (int i = 0; i < boxes.size(); i++) {
            assertThat(new Rectangle2D.Double(0, 0, number(svg, "width"), number(svg, "height"))
                            .contains(boxes.get(i).getBounds2D()))
                    .as(texts.get(i).getTextContent())
                    .isTrue();
            for (int j = 0; j < i; j++) {
                Area both = new Area(boxes.get(i));
                both.intersect(boxes.get(j));
                assertThat(both.isEmpty())
                        .as(texts.get(i).getTextContent() + " and "
                                + texts.get(j).getTextContent())
                        .isTrue();
            }
        }
    }

    // A digit of Helvetica is 0.556 em wide, and mixed text about 0.45 em a letter.
    private static Area box(Element text) {
        double size = text.hasAttribute("font-size") ? number(text, "font-size") : 11;
        double width = size
                * text.getTextContent()
                        .chars()
                        .mapToDouble(c -> c == 'W' ? 0.95 : Character.isDigit(c) ? 0.556 : 0.45)
                        .sum();
        double shift = Map.of("middle", 0.5, "end", 1.0).getOrDefault(text.getAttribute("text-anchor"), 0.0);
        Area box = new Area(new Rectangle2D.Double(
                number(text, "x") - shift * width, number(text, "y") - 0.75 * size, width, 0.85 * size));
        double[] turn = numbers(text.getAttribute("transform"));
        if (turn.length > 0) {
            box.transform(AffineTransform.getRotateInstance(Math.toRadians(turn[0]), turn[1], turn[2]));
        }
        return box;
    }

    @Test
    void writesTheSameToFilesAndStreams(@TempDir Path directory) throws IOException {
        SelectionChart chart = SelectionChart.of(List.of(NO_60), RatingMethods.din8195());
        chart.writeSvg(directory.resolve("svg"));
        chart.writeCsv(directory.resolve("csv"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        chart.writeSvg(out);
        chart.writeCsv(out);
        assertThat(Files.readString(directory.resolve("svg")) + Files.readString(directory.resolve("csv")))
                .isEqualTo(out.toString(StandardCharsets.UTF_8))
                .isEqualTo(chart.toSvg() + chart.toCsv());
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        SelectionChart chart = SelectionChart.of(List.of(NO_60), ASME);
        RatingMethod boundless = OwnMethods.of((drive, duty) -> RatingResult.of(
                Rating.builder(kilowatts(1e300), kilowatts(1), "none").build()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SelectionChart.of(List.of(), ASME))
                .withMessageContaining("first chain");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SelectionChart.of(TestChains.A_SERIES.filter(chain -> false)))
                .withMessageContaining("no drive chains");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chart.withTeeth(5))
                .withMessageContaining("teeth");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chart.withSpeeds(rpm(9), rpm(3)))
                .withMessageContaining("above the first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chart.withTitle(" "))
                .withMessageContaining("title");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SelectionChart.of(List.of(NO_60), boundless).toSvg())
                .withMessageContaining("cannot show");
    }
}
