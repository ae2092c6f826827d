package io.github.chaindrive.geometry.internal;

import static io.github.chaindrive.testing.Samples.bareChain;
import static io.github.chaindrive.units.ChainUnits.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.model.Chain;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.support.plane.Vec;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The size of each thing that a guard goes round. {@code GuardTest} holds that together they are enough. */
class GuardSpaceTest {
    private static final double PITCH = 12.7;
    private static final double SLACK = 25;
    private static final Chain CHAIN = chain(7.92, 12);
    // Of a wheel of 20 teeth: the pitch circle, 3 % of wear and half a plate.
    private static final double ROOM = 1.03 * radius(20) + 6;

    private static Chain chain(double roller, double plateHeight) {
        return bareChain(PITCH, roller).toBuilder()
                .plateHeight(millimetres(plateHeight))
                .build();
    }

    private static double radius(int teeth) {
        return PITCH / 2 / Math.sin(Math.PI / teeth);
    }

    private static Disc wheel(int teeth, Vec centre) {
        return Disc.sprocket(ChainData.of(CHAIN), teeth, centre, true);
    }

    private static Loop level(Chain chain, int teeth, double centres) {
        return new Loop(
                PITCH,
                Stream.of(0.0, centres)
                        .map(x -> Disc.sprocket(ChainData.of(chain), teeth, new Vec(x, 0), true))
                        .toList(),
                1);
    }

    private static GuardSpace space(Chain chain, double slack) {
        return new GuardSpace(chain, millimetres(0), millimetres(slack));
    }

    private static double furthest(Stream<Vec> points, double degrees) {
        return points.mapToDouble(Vec.ORIGIN.toward(Math.toRadians(degrees), 1)::dot)
                .max()
                .orElseThrow();
    }

    /** How far the outline goes from the origin in a direction. */
    private static double extent(GuardSpace space, double degrees) {
        return furthest(
                space.outline().stream()
                        .flatMap(edge -> IntStream.rangeClosed(0, 1000).mapToObj(i -> edge.at(i / 1000.0))),
                degrees);
    }

    // Over the pitch circle, the highest tip of ISO 606 stands (1.25·p − d)/2.
    @Test
    void overLowPlatesTheHighestTipCounts() {
        Chain low = chain(6, 5.8);
        Loop loop = level(low, 10, 400);
        assertThat(extent(space(low, 0).add(loop), 180)).isCloseTo(radius(10) + 4.9375, within(1e-3));
    }

    private static final Loop TRIANGLE = new Loop(
            PITCH, List.of(wheel(20, Vec.ORIGIN), wheel(20, new Vec(400, 0)), wheel(20, new Vec(200, 500))), 1);

    @Test
    void aSlidingWheelCountsAtBothEndsOfItsWayAndNotWhereItStood() {
        GuardSpace space = space(CHAIN, 0).add(TRIANGLE, 2, Edge.line(new Vec(200, -70), new Vec(200, 90)));
        assertThat(extent(space, 0)).isCloseTo(400 + ROOM, within(1e-3));
        assertThat(extent(space, 90)).isCloseTo(90 + ROOM, within(1e-3));
        assertThat(extent(space, 180)).isCloseTo(ROOM, within(1e-3));
        assertThat(extent(space, 270)).isCloseTo(70 + ROOM, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aSwingingWheelIsClearedAllAlongItsArcWithAQuarterPitchToSpareAtMost(int sense) {
        Edge arc = Edge.arc(Vec.ORIGIN, Vec.ORIGIN.toward(Math.PI / 2 - sense, 600), 2 * sense);
        GuardSpace space = space(CHAIN, 0).add(TRIANGLE, 2, arc);
        for (int degrees = 40; degrees <= 140; degrees++) {
            assertThat(extent(space, degrees) - 600 - ROOM).isBetween(-1e-3, PITCH / 4 + 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"59, false", "61, true"})
    void theTightSpanTakesSlackUnlessItIsOnTop(double slope, boolean takesSlack) {
        Loop loop = new Loop(
                PITCH, List.of(wheel(20, Vec.ORIGIN), wheel(20, Vec.ORIGIN.toward(Math.toRadians(slope), 500))), 1);
        assertThat(extent(space(CHAIN, SLACK).add(loop), 90 + slope) > ROOM + 1).isEqualTo(takesSlack);
    }

    @Test
    void aChainHangsClearOfWheelsUntilTheyHaveBentItThirtyDegreesInAll() {
        // Along the bottom, each wheel bends the chain by 20°.
        Vec second = Vec.ORIGIN.toward(Math.toRadians(-30), 300);
        Vec third = second.toward(Math.toRadians(-10), 300);
        Vec fourth = third.toward(Math.toRadians(10), 300);
        Loop loop = new Loop(
                PITCH,
                Stream.of(Vec.ORIGIN, second, third, fourth, fourth.toward(Math.toRadians(30), 300))
                        .map(centre -> wheel(20, centre))
                        .toList(),
                1);
        Stream<Vec> overOneWheel = IntStream.range(0, 3)
                .boxed()
                .flatMap(span -> new SlackReach(loop, span, span + 1, SLACK).corners().stream());
        assertThat(extent(space(CHAIN, SLACK).add(loop), 250)).isCloseTo(furthest(overOneWheel, 250) + 6, within(1e-3));
    }

    /** A bow of some radius is drawn round both wheels by its centre, and gives the slack and the foci. */
    @ParameterizedTest
    @CsvSource({"17, 45, 1", "45, 17, 1", "17, 45, -1"})
    void theCornersOfSlackGoRoundTheEllipseOfAChainThatHasPeeledOffBothWheels(int from, int to, int direction) {
        double bow = 700;
        double r1 = radius(from);
        double r2 = radius(to);
        Vec second = new Vec(500, 0);
        double x = (Math.pow(bow - r1, 2) - Math.pow(bow - r2, 2) + 500 * 500) / 1000;
        Vec centre = new Vec(x, Math.sqrt(Math.pow(bow - r1, 2) - x * x));
        double leaves = centre.angleTo(Vec.ORIGIN);
        double arrives = centre.angleTo(second);
        double square = -Math.PI / 2 - Math.asin((r2 - r1) / 500);
        double taut = Math.sqrt(500 * 500 - Math.pow(r2 - r1, 2)) + r1 * (square - leaves) + r2 * (arrives - square);
        double length = bow * (arrives - leaves);
        // Half a link more may lift off each wheel.
        Vec firstFocus = Vec.ORIGIN.toward(leaves - Math.PI / from, r1);
        Vec secondFocus = second.toward(arrives + Math.PI / to, r2);
        Vec middle = firstFocus.partWay(secondFocus, 0.5);

        Loop loop = new Loop(PITCH, List.of(wheel(from, Vec.ORIGIN), wheel(to, second)), direction);
        assertThat(new SlackReach(loop, 0, 0, length - taut).corners())
                .hasSize(6)
                .allSatisfy(corner -> {
                    Vec onEllipse = middle.partWay(new Vec(corner.x(), direction * corner.y()), Math.cos(Math.PI / 12));
                    assertThat(onEllipse.distanceTo(firstFocus) + onEllipse.distanceTo(secondFocus))
                            .isCloseTo(length + Math.PI * (r1 / from + r2 / to), within(1e-3));
                    assertThat(secondFocus.minus(firstFocus).cross(onEllipse.minus(firstFocus)))
                            .isNegative();
                });
    }

    // On 120 teeth, 3 % of wear would lift the rollers over any tip. The simple form's stands 0.4·d high.
    @Test
    void wornChainWithLargeRollersRidesUpToTheTipOfTheSimpleForm() {
        Chain stout = chain(9.5, 12);
        Loop loop = level(stout, 120, 9000);

        assertThat(extent(space(stout, 0).add(loop), 180)).isCloseTo(radius(120) + 0.4 * 9.5 + 6, within(1e-3));
    }
}
