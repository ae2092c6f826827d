package io.github.chaindrive.selection.internal.idler;

import static io.github.chaindrive.testing.Cases.ISO_B;
import static io.github.chaindrive.testing.Cases.dutyOf;
import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.chaindrive.analysis.DriveLimits;
import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.geometry.ChainAssembly;
import io.github.chaindrive.geometry.Rotation;
import io.github.chaindrive.geometry.Tensioner;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.model.Drive;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingMethods;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.support.plane.Vec;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdlerSearchTest {
    private static final RatingMethod DIN = RatingMethods.din8195();

    private static SlackSide side(int small, int large, double centres, int idler, boolean inside) {
        return new SlackSide(
                Drive.of(ISO_B.chain("16B"), small, large, 200),
                SlackSide.point(Vec.ORIGIN),
                SlackSide.point(new Vec(centres, 0)),
                Rotation.COUNTER_CLOCKWISE,
                idler,
                inside);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            19 | 23 | 896 | 17 |    7 | false | only a longer chain is rated high enough
            19 | 23 | 896 | 17 | 7.19 | true  | it takes all the 24 links more
            26 | 69 | 654 | 17 |   10 | false | every place on the first side fails
            19 | 27 | 407 | 13 |    1 | false | the idler lacks mesh on the first side
            14 | 70 | 643 | 13 |    1 | true  | the small sprocket lacks mesh on the first side
            28 | 58 | 448 |  7 |    9 | false | the idler lacks mesh everywhere
            22 | 44 | 475 | 17 |    1 | true  | the side, the links and the travel each decide
            21 | 25 | 315 | 16 |    1 | false | the links and the travel each decide
            12 | 20 | 193 | 17 |    1 | false | no place is free of faults
            """)
    void itFindsThePlaceThatTryingEveryOneDoes(
            int small, int large, double centres, int idler, double kilowatts, boolean insideFirst, String why) {
        assertAgrees(
                List.of(
                        side(small, large, centres, idler, insideFirst),
                        side(small, large, centres, idler, !insideFirst)),
                kilowatts,
                why);
    }

    @Tag("slow")
    @Test
    void whereEveryPlaceHasTheSameFaultTheFirstIdlerWinsOnMoreLinks() {
        assertAgrees(List.of(side(13, 50, 718, 14, true), side(13, 50, 718, 25, true)), 1, "13 teeth lack mesh");
    }

    private static void assertAgrees(List<SlackSide> sides, double kilowatts, String why) {
        Duty duty = dutyOf(kilowatts, 200).build();
        EveryPlace.Place expected = new EveryPlace(sides, duty, DIN).bestFirst().get(0);

        IdlerPlace found = new IdlerSearch(sides, duty, List.of(DIN), DriveLimits.defaults()).best(null);

        assertThat(found.side()).as(why).isEqualTo(sides.get(expected.side()));
        assertThat(found.setting().links()).as(why).isEqualTo(expected.links());
        assertThat(SlackSide.vec(found.setting().centre()).distanceTo(expected.at()))
                .as(why)
                .isCloseTo(0, within(1e-3));
        assertThat(found.analysis().passes()).as(why).isEqualTo(!expected.fails());
    }

    // On 78 links no turn of the driver lets rigid links close, and a sixteenth of a pitch is the first step back.
    @ParameterizedTest
    @CsvSource({"78, 1.5875", "76, 0"})
    void anAssemblyBacksTheIdlerOffOnlyWhereARollerWouldBePressedIn(int links, double backedOff) {
        SlackSide side = side(17, 41, 573, 11, false);
        Edge slide = side.slides().get(4);
        TensionerSetting setting = Tensioner.sliding(
                        side.anyLayout().orElseThrow(), 1, SlackSide.point(slide.start()), SlackSide.point(slide.end()))
                .solve(links);
        LayoutAnalysis analysis = LayoutAnalysis.builder(
                        setting.layout(), dutyOf(1, 200).build(), DIN)
                .takeOff(2, dutyOf(1, 200).build().power())
                .build();
        Vec worn = SlackSide.vec(setting.centreFor(percent(3)).orElseThrow());

        ChainAssembly assembly = new IdlerPlace(side, setting, analysis, worn).assembly();

        assertThat(inMm(ChainAssembly.of(setting.layout()).pose().interference()) > 0)
                .isEqualTo(backedOff > 0);
        assertThat(inMm(assembly.pose().interference())).isZero();
        assertThat(assembly.pose().layout().wheels().get(1).centre().yMillimetres())
                .isCloseTo(setting.centre().yMillimetres() - backedOff, within(1e-6));
    }
}
