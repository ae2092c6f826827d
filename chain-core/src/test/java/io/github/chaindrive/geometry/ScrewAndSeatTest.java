package io.github.chaindrive.geometry;

import static io.github.chaindrive.testing.Parts.inertia;
import static io.github.chaindrive.testing.Parts.profile;
import static io.github.chaindrive.testing.Parts.volume;
import static io.github.chaindrive.testing.Samples.assertRefused;
import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrewAndSeatTest {
    // The teeth are 7.2177 mm wide, so the hub stands out 22.782 mm.
    private static SprocketBody.Builder hubbed() {
        return SprocketBody.builder(profile(25)).hub(millimetres(60), millimetres(30));
    }

    private static SprocketBody.Builder screwed(double hole, double fromEnd) {
        return hubbed().keyedBore(millimetres(25)).setScrew("M8", millimetres(hole), millimetres(fromEnd));
    }

    private static SprocketBody.Builder seated(double diameter, double depth) {
        return hubbed().bore(millimetres(42)).bearingSeat(millimetres(diameter), millimetres(depth), "N7");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6.8, 8, 12})
    void aScrewTakesTheMetalBetweenTheKeywayAndTheOutside(double hole) {
        double expected = 0;
        double moment = 0;
        double step = hole / 120_000;
        for (int slice = 0; slice < 120_000; slice++) {
            double x = (slice + 0.5) * step - hole / 2;
            double inside = Math.abs(x) < 4 ? 15.8 : Math.sqrt(12.5 * 12.5 - x * x);
            double outside = Math.sqrt(900 - x * x);
            double slab = 2 * Math.sqrt(hole * hole / 4 - x * x) * (outside - inside) * step;
            expected += slab;
            moment += slab * (x * x + Math.pow((outside + inside) / 2, 2) + Math.pow(outside - inside, 2) / 12);
        }
        assertThat(volume(hubbed().keyedBore(millimetres(25))) - volume(screwed(hole, 10)))
                .isCloseTo(expected, within(0.001));
        assertThat(inertia(hubbed().keyedBore(millimetres(25))) - inertia(screwed(hole, 10)))
                .isCloseTo(7850e-15 * moment, withinPercentage(0.001));
    }

    @Test
    void aScrewGoesInTheSideThatStandsOutFurtherAndSurvivesARebuild() {
        SprocketBody part = screwed(6.8, 10).build();
        assertThat(inMm(part.setScrew().orElseThrow().z())).isCloseTo(30 - 3.6088 - 10, within(1e-3));
        assertThat(part.toBuilder().build()).isEqualTo(part);
        SprocketBody behind = part.toBuilder()
                .hub(millimetres(60), millimetres(30), millimetres(20))
                .build();
        assertThat(inMm(behind.setScrew().orElseThrow().z())).isCloseTo(-3.6088 - 10, within(1e-3));
    }

    @Test
    void aSeatTakesARingFromEachEndThatHasOne() {
        double ring = Math.PI / 4 * (47 * 47 - 42 * 42) * 12;
        double plain = volume(hubbed().bore(millimetres(42)));
        assertThat(plain - volume(seated(47, 12))).isCloseTo(ring, within(1e-5));
        assertThat(plain - volume(seated(47, 14).bearingSeatOnBothSides(millimetres(47), millimetres(12), "M7")))
                .isCloseTo(2 * ring, within(1e-5));
    }

    // Two of six holes stand 11 mm beside the screw's axis. Less their radius and a wall of 1 mm, that leaves 8.
    @Test
    void aScrewMayPassBetweenBoltHolesIfItLeavesAWall() {
        assertThat(screwed(15.9, 11)
                        .boltCircle(6, millimetres(44), millimetres(4))
                        .build()
                        .setScrew())
                .isPresent();
        assertRefused(
                () -> screwed(16.1, 11)
                        .boltCircle(6, millimetres(44), millimetres(4))
                        .build(),
                "no wall",
                "M8");
    }

    // (30 − 2.35)/2.
    @Test
    void twoSeatsShareTheLengthThatTheirShoulderLeaves() {
        assertRefused(
                () -> seated(47, 14)
                        .bearingSeatOnBothSides(millimetres(47), millimetres(14), "M7")
                        .build(),
                "at most 13.82 mm");
    }

    @Test
    void whatLeavesNoWallIsRefusedWithASizeThatWould() {
        assertRefused(() -> screwed(8, 4).build(), "fromEnd must be from 5 mm to 17.78 mm");
        assertRefused(() -> screwed(8, 18).build(), "fromEnd must be from 5 mm to 17.78 mm");
        assertRefused(() -> screwed(22, 11).build(), "stands out at least 24.2 mm");
        assertRefused(() -> screwed(10, 10).bore(millimetres(10)).build(), "at most 9 mm");
        assertRefused(
                () -> screwed(8, 10)
                        .boltCircle(4, millimetres(46), millimetres(5))
                        .build(),
                "leaves the +y side clear");
        assertRefused(
                () -> hubbed().setScrew("M8", millimetres(8), millimetres(10)).build(), "bore");
        assertRefused(
                () -> SprocketBody.builder(profile(25))
                        .bore(millimetres(20))
                        .setScrew("M8", millimetres(8), millimetres(10))
                        .build(),
                "hub");
        assertRefused(
                () -> seated(47, 14)
                        .setScrew("M8", millimetres(8), millimetres(10))
                        .build(),
                "not both");
        assertRefused(() -> seated(58, 14).build(), "it needs at least 63.8 mm");
        assertRefused(() -> seated(47, 28).build(), "at most 27.65 mm");
        assertRefused(() -> seated(42, 14).build(), "round bore of at most 41.8 mm");
        assertRefused(() -> seated(47, 14).keyedBore(millimetres(25)).build(), "round bore");
        assertRefused(
                () -> seated(47, 14)
                        .boltCircle(4, millimetres(51), millimetres(4))
                        .build(),
                "no wall");
        assertRefused(
                () -> hubbed().bearingSeat(millimetres(47), millimetres(14), "n7"), "fit must be an ISO 286 class");
    }
}
