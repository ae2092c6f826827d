package io.github.chaindrive.geometry;

import static io.github.chaindrive.geometry.Plane.EXACT;
import static io.github.chaindrive.geometry.Plane.assertAt;
import static io.github.chaindrive.geometry.Plane.assertClosed;
import static io.github.chaindrive.testing.Parts.inertia;
import static io.github.chaindrive.testing.Parts.profile;
import static io.github.chaindrive.testing.Parts.volume;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.KILOGRAM;
import static io.github.chaindrive.units.ChainUnits.POUND;
import static io.github.chaindrive.units.ChainUnits.POUND_SQUARE_INCH;
import static io.github.chaindrive.units.ChainUnits.RADIAN;
import static io.github.chaindrive.units.ChainUnits.kilogramsPerCubicMetre;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static io.github.chaindrive.units.ChainUnits.poundsPerCubicInch;
import static io.github.chaindrive.units.ChainUnits.valueIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.ChainSeries;
import io.github.chaindrive.model.Sprocket;
import io.github.chaindrive.testing.Parts;
import io.github.chaindrive.units.Density;
import java.awt.geom.Path2D;
import java.util.List;
import javax.measure.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SprocketBodyTest {
    private static final Quantity<Density> STEEL = kilogramsPerCubicMetre(7850);

    private static SprocketBody.Builder plate(int strands) {
        return SprocketBody.builder(profile(25, strands)).toothWidth(millimetres(7));
    }

    private static SprocketBody.Builder hubbed() {
        return plate(1).hub(millimetres(50), millimetres(27));
    }

    @Test
    void aFlatPlateHasTheAreaOfItsPolygonAndItsCircularSegments() {
        double area = 0;
        for (Segment piece : profile(25).outline()) {
            area += (piece.start().xMillimetres() * piece.end().yMillimetres()
                            - piece.end().xMillimetres() * piece.start().yMillimetres())
                    / 2;
            if (piece instanceof Arc arc) {
                double sweep = valueIn(arc.sweep(), RADIAN);
                area += Math.pow(inMm(arc.radius()), 2) * (sweep - Math.sin(sweep)) / 2;
            }
        }
        SprocketBody.Builder flat = plate(1).sideRelief(millimetres(0));
        assertThat(volume(flat)).isCloseTo(7 * area, within(1e-4));
        assertThat(valueIn(flat.build().mass(STEEL), KILOGRAM)).isCloseTo(7 * area * 7.85e-6, within(1e-9));
        assertThat(valueIn(flat.build().mass(poundsPerCubicInch(0.284)), POUND))
                .isCloseTo(7 * area / Math.pow(25.4, 3) * 0.284, within(1e-8));
    }

    @Test
    void eachFeatureAddsOrTakesItsTextbookVolume() {
        double plain = volume(plate(1));
        double hubbed = volume(hubbed());
        assertThat(hubbed - plain).isCloseTo(Math.PI * 625 * 20, within(1e-6));
        assertThat(volume(plate(1).hubOnBothSides(millimetres(50), millimetres(27))))
                .isCloseTo(hubbed, EXACT);
        assertThat(hubbed - volume(hubbed().hexBore(millimetres(20)))).isCloseTo(200 * Math.sqrt(3) * 27, within(1e-4));
        assertThat(hubbed - volume(hubbed().dBore(millimetres(20), millimetres(10))))
                .isCloseTo(50 * Math.PI * 27, within(1e-4));
        double keyway = 8 * 15.8 - 4 * Math.sqrt(156.25 - 16) - 156.25 * Math.asin(0.32);
        assertThat(hubbed - volume(hubbed().keyedBore(millimetres(25))))
                .isCloseTo((156.25 * Math.PI + keyway) * 27, within(1e-4));
        assertThat(hubbed - volume(hubbed().boltCircle(3, millimetres(36), millimetres(6))))
                .isCloseTo(27 * Math.PI * 27, within(1e-4));
        assertThat(hubbed - volume(hubbed().boltCircle(3, millimetres(70), millimetres(6))))
                .isCloseTo(27 * Math.PI * 7, within(1e-4));
        double groove = 12.7 / Math.tan(Math.PI / 25) - 12.7 - 0.762;
        assertThat(volume(plate(3))).isCloseTo(3 * plain + 2 * 7.38 * Math.PI * groove * groove / 4, within(1e-4));
    }

    @Test
    void inertiaIsThatOfCylindersAboutTheShaft() {
        double plain = inertia(plate(1));
        assertThat(inertia(hubbed()) - plain).isCloseTo(7850 * Math.PI * Math.pow(0.025, 4) * 0.02 / 2, within(1e-12));
        double holes = 4 * 7850 * Math.PI * 0.01 * 0.01 * 0.007;
        assertThat(plain - inertia(plate(1).lighteningHoles(4, millimetres(60), millimetres(20))))
                .isCloseTo(holes * (0.01 * 0.01 / 2 + 0.03 * 0.03), within(1e-12));
        assertThat(valueIn(plate(1).build().inertia(STEEL), POUND_SQUARE_INCH))
                .isCloseTo(plain / 0.45359237 / 0.0254 / 0.0254, EXACT);
    }

    @Test
    void theBlankHasItsHubOnEitherSideOfTheChainsMiddle() {
        SprocketBody body =
                plate(1).hub(millimetres(50), millimetres(27), millimetres(5)).build();
        List<Segment> blank = body.blank();
        assertClosed(blank);
        assertAt(blank.get(0).start(), -8.5, 0);
        assertAt(blank.get(1).end(), 18.5, 25);
        assertAt(blank.get(blank.size() - 2).start(), -3.5, 25);
        assertThat(inMm(hubbed().build().hubBehind())).isZero();
        assertThat(inMm(plate(1).hub(millimetres(50), millimetres(27), millimetres(20))
                        .build()
                        .hubInFront()))
                .isZero();
        assertThat(inMm(plate(1).hubOnBothSides(millimetres(50), millimetres(27))
                        .build()
                        .hubBehind()))
                .isEqualTo(10);
        assertThat(inMm(plate(2).build().length())).isCloseTo(21.38, EXACT);
    }

    @Test
    void aPartKeepsTheHolesOfItsProfileAndCanBeRebuilt() {
        SprocketBody body = SprocketBody.builder(profile(25).withKeyedBore(millimetres(25)))
                .hub(millimetres(50), millimetres(27))
                .toothWidth(millimetres(7))
                .material("C45")
                .build();
        assertThat(body)
                .isEqualTo(hubbed().keyedBore(millimetres(25)).material("C45").build())
                .isEqualTo(body.toBuilder().build());
        assertThat(body.toString()).endsWith("bore 25 mm with a keyway 8 mm wide, hub 50 mm, length 27 mm, C45");
    }

    @Test
    void aPartThatCannotWorkIsRefusedWithTheSizeThatWould() {
        assertRefused(
                plate(1).hub(millimetres(87.07), millimetres(30))::build,
                "hubDiameter must be at most 87.06 mm to clear chain 40");
        assertRefused(plate(2).hub(millimetres(50), millimetres(20))::build, "length must be at least 21.48 mm");
        assertRefused(plate(1).hub(millimetres(50), millimetres(20), millimetres(14))::build, "at least 21 mm");
        // The corner of the keyway lies on √(46.6² + 12²) = 48.12 mm, and the wall is 2 mm.
        assertRefused(
                hubbed().keyedBore(millimetres(40))::build,
                "no wall inside the hub of 50 mm",
                "at least 52.13 mm",
                "fits is 38 mm");
        assertRefused(hubbed().keyedBore(millimetres(100))::build, "fits is 38 mm");
        assertRefused(plate(1).bore(millimetres(92))::build, "root diameter", "fits is 84.8 mm");
        assertRefused(plate(2).bore(millimetres(82))::build, "grooves between the rows", "fits is 79.1 mm");
        assertRefused(
                hubbed().bore(millimetres(20)).boltCircle(4, millimetres(50), millimetres(6))::build,
                "from 58 mm to 85.28 mm or from 28 mm to 42 mm");
        assertRefused(plate(2).boltCircle(4, millimetres(82), millimetres(6))::build, "to 79.06 mm");
        assertRefused(plate(1).toothWidth(millimetres(8))::build, "less than the innerWidth of 7.9248 mm");
        assertRefused(plate(1).sideRelief(millimetres(3.5))::build, "sideRelief must be less than 3.4365 mm");
        assertRefused(() -> plate(1).build().mass(kilogramsPerCubicMetre(0)), "density must be positive");
        assertRefused(() -> plate(1).material(" "), "material must not be blank");
        assertRefused(() -> SprocketBody.builder(null), "profile must not be null");
    }

    @Test
    void aChainNeedsItsWidthButNotItsPlates() {
        Chain bare = bareChain(15.875, 10.16);
        assertRefused(
                SprocketBody.builder(SprocketProfile.of(Sprocket.of(bare, 15)))::build, "needs its chain's innerWidth");
        SprocketBody.Builder motorcycle = SprocketBody.builder(SprocketProfile.of(
                Sprocket.of(bare.toBuilder().innerWidth(millimetres(6.35)).build(), 15)));
        assertThat(inMm(motorcycle.toothWidth(millimetres(5.77)).build().length()))
                .isEqualTo(5.77);
        assertRefused(
                motorcycle.hub(millimetres(60), millimetres(20))::build,
                "at most 57.41 mm",
                "plateHeight is not given");
    }

    @Test
    void aBoughtHubIsKeptWhileItMissesThePlatesAndTurnedDownBeyondThat() {
        // The plates come within 12.7·cot(7.2°) − 12 = 88.53 mm.
        assertThat(plate(1).boughtHub(millimetres(87), millimetres(30)).build().warnings())
                .isEmpty();
        SprocketBody close =
                plate(1).boughtHub(millimetres(88.5), millimetres(30)).build();
        assertThat(inMm(close.hubDiameter().orElseThrow())).isEqualTo(88.5);
        assertThat(close.warnings()).singleElement().asString().contains("less than is usual", "87.06 mm");
        SprocketBody fouling =
                plate(1).boughtHub(millimetres(88.6), millimetres(30)).build();
        assertThat(inMm(fouling.hubDiameter().orElseThrow())).isCloseTo(87.069, within(0.001));
        assertThat(fouling.toBuilder().build().warnings())
                .singleElement()
                .asString()
                .contains("listed at 88.6 mm", "turned down");
    }

    @ParameterizedTest
    @CsvSource({"25, 1, 30, 50, 36", "25, 3, 30, 50, 51", "25, 1, 60, 87, 72", "11, 1, 20, 29, 24"})
    void aPartForAShaftHasAsMuchOfItsUsualHubAsTheChainAllows(
            int teeth, int strands, double shaft, double hub, double length) {
        SprocketBody body = SprocketBody.forShaft(profile(teeth, strands), millimetres(shaft));
        assertThat(inMm(body.hubDiameter().orElseThrow())).isEqualTo(hub);
        assertThat(inMm(body.length())).isEqualTo(length);
        assertThat(body.profile()).isEqualTo(profile(teeth, strands).withKeyedBore(millimetres(shaft)));
    }

    @Test
    void aShaftThatNoHubTakesIsRefusedWithTheLargestThatFits() {
        assertRefused(
                () -> SprocketBody.forShaft(profile(11), millimetres(25)),
                "the largest hub of 29.79 mm",
                "fits is 21 mm");
    }

    @Test
    void theLargestBoreThatFitsKeepsItsShape() {
        // In a hub of 50 mm, the reach and a tenth of the size: 39.85 · (2/√3 + 0.1), and 45.45 · 1.1.
        assertRefused(hubbed().hexBore(millimetres(45))::build, "fits is 39.8 mm");
        assertRefused(hubbed().dBore(millimetres(48), millimetres(44))::build, "fits is 45.4 mm");
        // With its own keyway of 10 by 4 mm, 2·√((s/2 + 4)² + 5²) + s/10 is 50 at s = 37.19.
        assertRefused(hubbed().keyedBore(millimetres(45), millimetres(10), millimetres(4))::build, "fits is 37.1 mm");
        assertRefused(
                plate(1).hub(millimetres(40), millimetres(27))
                        .keyedBore(millimetres(45), millimetres(30), millimetres(4))::build,
                "No such bore fits");
    }

    @Test
    void boltHolesStartOnTheAxisAndLighteningHolesLieBetweenThem() {
        SprocketProfile holed = profile(25)
                .withBoltCircle(4, millimetres(40), millimetres(6))
                .withLighteningHoles(4, millimetres(60), millimetres(10));
        assertAt(holed.boltCircle().orElseThrow().centres().get(1), 0, 20);
        assertAt(holed.lighteningHoles().orElseThrow().centres().get(0), 30 / Math.sqrt(2), 30 / Math.sqrt(2));
        // The two holes and a wall of 1 mm for each.
        assertRefused(() -> holed.withLighteningHoles(3, millimetres(50), millimetres(10)), "differ by at least 18 mm");
        // A hole of 24 mm has a wall of 1.2 mm.
        SprocketProfile large = profile(60).withBoltCircle(4, millimetres(120), millimetres(24));
        assertRefused(() -> large.withLighteningHoles(3, millimetres(130), millimetres(10)), "at least 36.4 mm");
        assertRefused(() -> profile(25).withBoltCircle(4, millimetres(95), millimetres(6)), "between the axis and");
    }

    @Test
    void theBlankTouchesTheAxisOnlyAtItsEndsAndIsGroovedBetweenTheRows() {
        List<Segment> blank = plate(2).hubOnBothSides(millimetres(50), millimetres(40))
                .build()
                .blank();
        List<Double> heights =
                blank.stream().map(piece -> piece.start().yMillimetres()).toList();
        assertThat(heights).filteredOn(height -> height == 0).hasSize(2);
        assertThat(heights).filteredOn(height -> height == 25).hasSize(4);
        double groove = 12.7 / Math.tan(Math.PI / 25) - 12.7 - 0.762;
        assertThat(heights)
                .filteredOn(height -> Math.abs(height - groove / 2) < 1e-6)
                .hasSize(2);
    }

    @Test
    void aHubMustStandOutFromTheTeeth() {
        assertRefused(plate(1).hub(millimetres(50), millimetres(7.05))::build, "length must be at least 7.1 mm");
    }

    @Test
    void lowPlatesLetAHubComeToJustInsideTheRoot() {
        Chain low = Parts.NO_40.toBuilder()
                .series(ChainSeries.B)
                .plateHeight(millimetres(5))
                .build();
        SprocketProfile profile = SprocketProfile.of(Sprocket.of(low, 25));
        // A hundredth of a pitch is left on each side of 101.330 − 7.925 mm.
        assertRefused(SprocketBody.builder(profile).hub(millimetres(93.2), millimetres(30))::build, "at most 93.15 mm");
    }

    // Cell by cell over one tooth. An arc of 12.7 mm that starts √24.4 mm under the tip takes 1 mm off it.
    @Test
    void theSideReliefTakesAWedgeOffBothSidesOfEachTooth() {
        Path2D outline = polygon(profile(25).outline());
        double height = Math.sqrt(24.4);
        double shoulder = inMm(profile(25).tipDiameter()) / 2 - height;
        double volume = 0;
        double moment = 0;
        for (int ring = 0; ring < 100; ring++) {
            double rise = (ring + 0.5) * height / 100;
            double radius = shoulder + rise;
            for (int cell = 0; cell < 300; cell++) {
                double angle = (cell + 0.5) / 300 * 2 * Math.PI / 25;
                if (outline.contains(radius * Math.cos(angle), radius * Math.sin(angle))) {
                    double lost = 2
                            * (12.7 - Math.sqrt(12.7 * 12.7 - rise * rise))
                            * 2
                            * Math.PI
                            * radius
                            / 300
                            * height
                            / 100;
                    volume += lost;
                    moment += lost * radius * radius;
                }
            }
        }
        SprocketBody.Builder flat = plate(1).sideRelief(millimetres(0));
        SprocketBody.Builder relieved = plate(1).sideRelief(millimetres(1));

        assertThat(volume(flat) - volume(relieved)).isCloseTo(volume, withinPercentage(0.5));
        assertThat(inertia(flat) - inertia(relieved)).isCloseTo(7850e-15 * moment, withinPercentage(0.5));
    }

    private static Path2D polygon(List<Segment> outline) {
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(
                outline.get(0).start().xMillimetres(), outline.get(0).start().yMillimetres());
        for (Segment piece : outline) {
            for (int step = 1; step < 16 && piece instanceof Arc arc; step++) {
                double x = arc.centre().xMillimetres();
                double y = arc.centre().yMillimetres();
                double angle = valueIn(arc.startAngle(), RADIAN) + valueIn(arc.sweep(), RADIAN) * step / 16;
                polygon.lineTo(x + inMm(arc.radius()) * Math.cos(angle), y + inMm(arc.radius()) * Math.sin(angle));
            }
            polygon.lineTo(piece.end().xMillimetres(), piece.end().yMillimetres());
        }
        return polygon;
    }
}
