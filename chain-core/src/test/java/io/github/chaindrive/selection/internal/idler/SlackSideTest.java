package io.github.chaindrive.selection.internal.idler;

import static io.github.chaindrive.testing.Samples.bareChain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.geometry.Rotation;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.SlackSpan;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.support.plane.Vec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlackSideTest {
    private static SlackSide side(Rotation direction, boolean inside) {
        return new SlackSide(
                Drive.of(bareChain(12.7, 7.92), 20, 40, 110),
                SlackSide.point(Vec.ORIGIN),
                SlackSide.point(new Vec(500, 0)),
                direction,
                15,
                inside);
    }

    private static double radius(int teeth) {
        return 6.35 / Math.sin(Math.PI / teeth);
    }

    // A driver on the left that turns counter-clockwise has its slack span below.
    @ParameterizedTest
    @CsvSource({
        "COUNTER_CLOCKWISE, false, 1",
        "COUNTER_CLOCKWISE, true, -1",
        "CLOCKWISE, false, -1",
        "CLOCKWISE, true, 1"
    })
    void theSlidesCrossTheLineOfCentresAtItsTenthsAndPressOnTheSlackSpan(Rotation direction, boolean inside, int up) {
        double clear = 2 * radius(40) + 2 * radius(15);
        List<Edge> slides = side(direction, inside).slides();
        assertThat(slides).hasSize(9);
        for (int i = 0; i < 9; i++) {
            assertThat(slides.get(i).start().distanceTo(new Vec(50 + 50 * i, -up * clear)))
                    .isCloseTo(0, within(1e-6));
            assertThat(slides.get(i).end().distanceTo(new Vec(50 + 50 * i, up * (inside ? clear + 500 : clear))))
                    .isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void anIdlerKeepsAPitchAndAQuarterFromEachPitchCircleAllTheWay() {
        SlackSide side = side(Rotation.COUNTER_CLOCKWISE, false);
        double nearDriver = radius(20) + radius(15) + 1.25 * 12.7;
        double nearDriven = 500 - radius(40) - radius(15) - 1.25 * 12.7;
        for (double[] row : new double[][] {{nearDriver, 0.01}, {nearDriven, -0.01}}) {
            double clear = row[0] + row[1];
            double close = row[0] - row[1];
            assertThat(side.clearsTips(new Vec(clear, -90), new Vec(clear, 30))).isTrue();
            assertThat(side.clearsTips(new Vec(close, -90), new Vec(close, 30))).isFalse();
            assertThat(side.clearsTips(new Vec(close, -90), new Vec(close, -30)))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, CLOCKWISE", "0, COUNTER_CLOCKWISE", "1, COUNTER_CLOCKWISE"})
    void aVerticalDriveTurnsAsOneThatRunsToTheRight(double x, Rotation direction) {
        assertThat(SlackSide.turningFor(SlackSpan.BELOW, SlackSide.point(Vec.ORIGIN), SlackSide.point(new Vec(x, 500))))
                .isEqualTo(direction);
    }
}
