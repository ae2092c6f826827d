package io.github.chaindrive.selection.internal.idler;

import static io.github.chaindrive.testing.Samples.inMm;
import static io.github.chaindrive.units.ChainUnits.percent;

import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.Tensioner;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.model.Adjustment;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.support.plane.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tries an idler with every link count on every slide, and ranks the places as {@code TensionedDrive} says it does. */
record EveryPlace(List<SlackSide> sides, Duty duty, RatingMethod method) {
    private static final Set<FindingCode> OF_MESH =
            Set.of(FindingCode.TOO_FEW_TEETH_IN_MESH, FindingCode.FEW_TEETH_IN_MESH, FindingCode.SMALL_WRAP);

    /** The idler's teeth in mesh count only where they are too few, and are infinite otherwise. */
    record Place(boolean fails, double idlerMesh, long poorMeshes, int side, int links, double travel, Vec at) {}

    List<Place> bestFirst() {
        List<Place> places = new ArrayList<>();
        for (SlackSide side : sides) {
            for (Edge slide : side.anyLayout().isEmpty() ? List.<Edge>of() : side.slides()) {
                Tensioner tensioner = Tensioner.sliding(
                        side.anyLayout().orElseThrow(),
                        1,
                        SlackSide.point(slide.start()),
                        SlackSide.point(slide.end()));
                tensioner.linkCounts().stream()
                        .map(tensioner::solve)
                        .filter(setting -> setting.takesUp(percent(3)))
                        .forEach(setting -> add(side, setting, places));
            }
        }
        places.sort(Comparator.comparing(Place::fails)
                .thenComparingDouble(place -> -place.idlerMesh)
                .thenComparingLong(Place::poorMeshes)
                .thenComparingInt(Place::side)
                .thenComparingInt(Place::links)
                .thenComparingDouble(Place::travel));
        return places;
    }

    private void add(SlackSide side, TensionerSetting setting, List<Place> places) {
        double pitch = inMm(side.drive().chain().pitch());
        Vec fresh = SlackSide.vec(setting.centre());
        Vec worn = SlackSide.vec(setting.centreFor(percent(3)).orElseThrow());
        double travel = fresh.distanceTo(worn);
        Vec back = fresh.partWay(worn, -pitch / 2 / travel);
        Vec front = fresh.partWay(worn, 1 + pitch / 2 / travel);
        List<ChainLayout> ends =
                Stream.of(back, front).flatMap(at -> side.layout(at).stream()).toList();
        if (ends.size() == 2 && side.clearsTips(back, front)) {
            List<LayoutAnalysis> checked = ends.stream().map(this::analyse).toList();
            places.add(new Place(
                    !analyse(setting.layout()).passes(),
                    poorMeshes(checked, 1) > 0 ? setting.wheel().teethInMesh() : Double.POSITIVE_INFINITY,
                    poorMeshes(checked, 0) + poorMeshes(checked, 2),
                    sides.indexOf(side),
                    setting.links(),
                    travel,
                    fresh));
        }
    }

    private static long poorMeshes(List<LayoutAnalysis> ends, int wheel) {
        return ends.stream()
                .flatMap(end -> end.findings(wheel).stream())
                .filter(finding -> OF_MESH.contains(finding.code()))
                .count();
    }

    private LayoutAnalysis analyse(ChainLayout layout) {
        return LayoutAnalysis.builder(
                        layout,
                        duty.toBuilder().adjustment(Adjustment.TENSIONER).build(),
                        method)
                .takeOff(2, duty.power())
                .build();
    }
}
