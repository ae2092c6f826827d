package io.github.chaindrive.geometry;

import static io.github.chaindrive.testing.Cases.inMm;
import static io.github.chaindrive.units.ChainUnits.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.catalog.Catalog;
import io.github.chaindrive.catalog.Catalogs;
import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Sprocket;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every tooth form, for every catalog chain, from 6 to 150 teeth. */
class CatalogOutlinesTest {
    private static final Catalog VEHICLES = Catalogs.load("vehicle");

    private static final double TINY = 1e-8;
    private static final int SAMPLES = 8;

    // An outline depends on nothing else, so one chain stands for all the strands and names of its size.
    static Stream<Chain> sizes() {
        Set<List<Object>> seen = new HashSet<>();
        return everyChain()
                .filter(chain -> seen.add(List.of(inMm(chain.pitch()), inMm(chain.rollerDiameter()), chain.type())));
    }

    private static Stream<Chain> everyChain() {
        return Catalogs.ids().stream().flatMap(id -> Catalogs.load(id).chains().stream());
    }

    @ParameterizedTest
    @MethodSource("sizes")
    @Tag("slow")
    void everyOutlineIsSoundOrRefusedWithItsRange(Chain chain) {
        Map<ToothForm, Integer> fewest = new HashMap<>();
        for (ToothForm form : ToothForm.values()) {
            fewest.put(form, fewestTeeth(chain, form));
        }
        assertThat(fewest).containsEntry(ToothForm.SIMPLE, 6).containsEntry(ToothForm.ISO_606_MAXIMUM_GAP, 6);
        // Refusing is no way out: short-pitch chain has every form from the 9 teeth that a search starts at.
        if (inMm(chain.rollerDiameter()) > 0.4 * inMm(chain.pitch())) {
            assertThat(fewest.values()).allMatch(teeth -> teeth <= 9);
        }
        for (int teeth = 6; teeth <= 150; teeth++) {
            Map<ToothForm, List<Curve>> flanks = new HashMap<>();
            for (ToothForm form : ToothForm.values()) {
                if (teeth >= fewest.get(form)) {
                    flanks.put(form, checked(SprocketProfile.of(Sprocket.of(chain, teeth), form)));
                }
            }
            if (flanks.containsKey(ToothForm.ISO_606_MINIMUM_GAP)) {
                checkNested(
                        flanks.get(ToothForm.ISO_606_MINIMUM_GAP), flanks.get(ToothForm.ISO_606_MAXIMUM_GAP), teeth);
            }
        }
    }

    private static int fewestTeeth(Chain chain, ToothForm form) {
        try {
            return SprocketProfile.of(Sprocket.of(chain, 6), form).sprocket().teeth();
        } catch (IllegalArgumentException refusal) {
            Matcher range = Pattern.compile("covers (?:(\\d+) to \\d+|no number of) teeth")
                    .matcher(refusal.getMessage());
            assertThat(range.find()).as(refusal.getMessage()).isTrue();
            return range.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(1));
        }
    }

    /** Gives the seat and the rising flank of the first tooth. */
    private static List<Curve> checked(SprocketProfile profile) {
        List<Curve> outline = profile.outline().stream().map(Curve::of).toList();
        int teeth = profile.sprocket().teeth();
        int each = outline.size() / teeth;
        require(each * teeth == outline.size(), "has equal teeth", profile);
        double cos = Math.cos(2 * Math.PI / teeth);
        double sin = Math.sin(2 * Math.PI / teeth);
        for (int i = 0; i < outline.size(); i++) {
            Curve curve = outline.get(i);
            Curve next = outline.get((i + 1) % outline.size());
            Curve twin = outline.get((i + each) % outline.size());
            require(curve.x1() == next.x0() && curve.y1() == next.y0(), "is closed", profile);
            require(
                    Math.abs(curve.x0() * cos - curve.y0() * sin - twin.x0()) < TINY
                            && Math.abs(curve.x0() * sin + curve.y0() * cos - twin.y0()) < TINY
                            && Math.abs(curve.cx() * cos - curve.cy() * sin - twin.cx()) < TINY
                            && Math.abs(curve.cx() * sin + curve.cy() * cos - twin.cy()) < TINY
                            && curve.sweep() == twin.sweep(),
                    "is symmetric",
                    profile);
        }
        checkJoints(outline.subList(0, each + 1), profile);
        checkSimpleAndClearOfRollers(outline.subList(0, each), profile);
        return outline.subList(0, (each + 1) / 2);
    }

    private static void checkJoints(List<Curve> tooth, SprocketProfile profile) {
        int corners = 0;
        for (int i = 1; i < tooth.size(); i++) {
            Curve before = tooth.get(i - 1);
            double[] end = before.at(1);
            require(Math.hypot(end[0] - before.x1(), end[1] - before.y1()) < TINY, "has true arcs", profile);
            if (Math.abs(Math.IEEEremainder(tooth.get(i).heading(0) - before.heading(1), 2 * Math.PI)) > TINY) {
                require(Math.abs(2 * before.radiusAt(1) - inMm(profile.tipDiameter())) < TINY, "is tangent", profile);
                corners++;
            }
        }
        require(corners == (profile.isPointed() ? 1 : 2), "has corners at its tips", profile);
    }

    // A flank that only rises, and keeps to its own half of the tooth, can cross neither itself nor any other.
    private static void checkSimpleAndClearOfRollers(List<Curve> tooth, SprocketProfile profile) {
        double half = Math.PI / profile.sprocket().teeth();
        double roller = inMm(profile.sprocket().chain().rollerDiameter()) / 2;
        double pitchRadius = inMm(profile.sprocket().chain().pitch()) / 2 / Math.sin(half);
        double radius = 0;
        for (int i = 0; i < (tooth.size() + 1) / 2; i++) {
            for (int sample = 1; sample <= SAMPLES; sample++) {
                double share = (double) sample / SAMPLES;
                double[] point = tooth.get(i).at(i == 0 ? (1 + share) / 2 : share);
                double[] image = tooth.get((tooth.size() - i) % tooth.size()).at(i == 0 ? (1 - share) / 2 : 1 - share);
                double angle = Math.atan2(point[1], point[0]);
                double imageAngle = (i == 0 ? 0 : 2 * half) - Math.atan2(image[1], image[0]);
                require(Math.hypot(point[0], point[1]) > radius - TINY, "rises to its tip", profile);
                require(angle > 0 && angle < half + TINY, "keeps to its side", profile);
                require(Math.abs(angle - imageAngle) < TINY, "has mirrored flanks", profile);
                require(Math.hypot(point[0] - pitchRadius, point[1]) > roller - TINY, "takes a roller", profile);
                radius = Math.hypot(point[0], point[1]);
            }
        }
    }

    private static void checkNested(List<Curve> narrow, List<Curve> wide, int teeth) {
        double root = wide.get(0).radiusAt(0.5);
        double tip = Math.min(narrow.get(1).radiusAt(1), wide.get(1).radiusAt(1));
        for (int sample = 1; sample <= SAMPLES; sample++) {
            double radius = root + (tip - root) * sample / SAMPLES;
            assertThat(halfGap(narrow, radius))
                    .as("%d teeth at %s mm", teeth, radius)
                    .isLessThan(halfGap(wide, radius));
        }
    }

    private static double halfGap(List<Curve> flank, double radius) {
        return Math.abs(flank.get(flank.get(0).radiusAt(1) < radius ? 1 : 0).angleAt(radius));
    }

    // Millions of checks, so the message is only made for one that fails.
    private static void require(boolean holds, String property, SprocketProfile profile) {
        if (!holds) {
            throw new AssertionError("Expected that it " + property + ": " + profile);
        }
    }

    @Test
    void everyChainHasASectionThatFitsBetweenItsPlatesAndAHubBelowItsSeats() {
        assertThat(everyChain()).hasSizeGreaterThan(300).allSatisfy(chain -> {
            SprocketProfile profile = SprocketProfile.of(Sprocket.of(chain, 60), ToothForm.SIMPLE);
            double inner = inMm(chain.innerWidth().orElseThrow());
            AxialSection section = AxialSection.of(profile);
            if (chain.series() == ChainSeries.VEHICLE
                    && VEHICLES.toothWidths(chain).isPresent()) {
                assertThat(inMm(section.toothWidth()))
                        .isEqualTo(
                                inMm(VEHICLES.toothWidths(chain).orElseThrow().toothWidth()))
                        .isLessThan(inner);
            } else {
                assertThat(inMm(section.toothWidth()) / inner).isBetween(0.9, 0.96);
            }
            assertThat(section.outline()).hasSize(6 * chain.strands());
            assertThat(inMm(SprocketBody.builder(profile).build().length())).isEqualTo(inMm(section.overallWidth()));
            assertThat(inMm(profile.largestHubDiameter())).isLessThanOrEqualTo(inMm(profile.rootDiameter()));
        });
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void aDriveOfEverySizeCloses(Chain chain) {
        List<Point> pins =
                ChainLayout.of(Drive.of(chain, 11, 57, 80)).pose(degrees(7)).pins();
        for (int i = 0; i < 80; i++) {
            assertThat(inMm(pins.get(i).distanceTo(pins.get((i + 1) % 80))) / inMm(chain.pitch()))
                    .isCloseTo(1, within(1e-6));
        }
    }
}
