package io.github.chaindrive.selection.internal.idler;

import static io.github.chaindrive.selection.internal.idler.IdlerPlace.SPARE;
import static io.github.chaindrive.selection.internal.idler.SlackSide.DRIVEN;
import static io.github.chaindrive.selection.internal.idler.SlackSide.IDLER;
import static io.github.chaindrive.units.internal.Measure.PERCENTAGE;

import io.github.chaindrive.analysis.DriveLimits;
import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.Line;
import io.github.chaindrive.geometry.Tensioner;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.model.Adjustment;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.support.Text;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.support.plane.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Dimensionless;
import org.jspecify.annotations.Nullable;

/** Tries an idler on a few slides, and keeps the place with which the layout's own checks find least wrong. */
public final class IdlerSearch {
    private static final int MORE_COUNTS = 12;
    private static final Set<FindingCode> OF_MESH =
            Set.of(FindingCode.TOO_FEW_TEETH_IN_MESH, FindingCode.FEW_TEETH_IN_MESH, FindingCode.SMALL_WRAP);

    /**
     * A place, with its faults anywhere on its travel.
     *
     * @param idlerLack zero if the idler has teeth enough in mesh, and otherwise the greater the fewer it has
     * @param poorMeshes the findings on the wrap and mesh of the other two wheels
     */
    private record Trial(IdlerPlace place, boolean fails, double idlerLack, long poorMeshes) {
        static final Comparator<Trial> FEWEST_FAULTS = Comparator.comparing(Trial::fails)
                .thenComparingDouble(Trial::idlerLack)
                .thenComparingLong(Trial::poorMeshes);

        boolean passesInMesh() {
            return !fails && idlerLack == 0;
        }

        boolean isFaultless() {
            return passesInMesh() && poorMeshes == 0;
        }
    }

    private final List<SlackSide> sides;
    private final Duty duty;
    private final List<RatingMethod> methods;
    private final DriveLimits limits;
    private final Quantity<Dimensionless> wearLimit;

    /** The sides are of one drive, and the one that is liked best is first. */
    public IdlerSearch(List<SlackSide> sides, Duty duty, List<RatingMethod> methods, DriveLimits limits) {
        this.sides = sides;
        SlackSide side = sides.get(0);
        this.duty = duty.toBuilder()
                .adjustment(Adjustment.TENSIONER)
                .slackSpan(side.slackSpan())
                .build();
        this.methods = methods;
        this.limits = limits;
        wearLimit = PERCENTAGE.of(
                Limits.of(limits).wearLimitOf(ChainData.of(side.drive().chain())));
    }

    /** With no slide of the user's own, it makes one that is as long as is needed. */
    public IdlerPlace best(@Nullable Edge given) {
        List<Tensioner> tried = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        for (SlackSide side : sides) {
            Optional<ChainLayout> start = side.anyLayout();
            if (start.isEmpty() || trials.stream().anyMatch(Trial::isFaultless)) {
                continue;
            }
            for (Edge slide : given == null ? side.slides() : List.of(given)) {
                Tensioner tensioner = sliding(start.get(), slide.start(), slide.end());
                tried.add(tensioner);
                trials.addAll(trials(side, tensioner, given == null ? SPARE : 0));
            }
        }
        IdlerPlace best = trials.stream()
                .min(Trial.FEWEST_FAULTS
                        .thenComparingInt(trial -> sides.indexOf(trial.place.side()))
                        .thenComparingInt(trial -> trial.place.setting().links())
                        .thenComparingDouble(trial -> trial.place.travel()))
                .orElseThrow(() -> refusal(tried, given))
                .place();
        return given == null ? onShortSlide(best) : best;
    }

    private static Tensioner sliding(ChainLayout layout, Vec from, Vec to) {
        return Tensioner.sliding(layout, IDLER, SlackSide.point(from), SlackSide.point(to));
    }

    private IdlerPlace onShortSlide(IdlerPlace found) {
        TensionerSetting setting = sliding(found.setting().layout(), found.behind(SPARE), found.beyond(SPARE))
                .solve(found.setting().links());
        return new IdlerPlace(found.side(), setting, analyse(setting.layout()), found.worn());
    }

    // More links press the idler further in, which helps its mesh. So the fewest that give it teeth enough are tried
    // first, and others only while that count is out of the question.
    private List<Trial> trials(SlackSide side, Tensioner tensioner, double spare) {
        List<Integer> counts = tensioner.linkCounts();
        int low = 0;
        int high = counts.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (lacksMesh(analyse(tensioner.solve(counts.get(middle)).layout()))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<Trial> trials = new ArrayList<>();
        for (int i = high; i >= 0 && trials.stream().allMatch(Trial::fails); i--) {
            trial(side, tensioner.solve(counts.get(i)), spare).ifPresent(trials::add);
        }
        // The room to fit the chain can cost the last of the mesh, on short centres the idler must stand further out,
        // and some methods rate a longer chain higher.
        int last = Math.min(high + MORE_COUNTS, counts.size() - 1);
        for (int i = high + 1; i <= last && trials.stream().noneMatch(Trial::passesInMesh); i++) {
            trial(side, tensioner.solve(counts.get(i)), spare).ifPresent(trials::add);
        }
        return trials;
    }

    /** Empty unless the idler is free to move from so many pitches behind its place to as many past its worn one. */
    private Optional<Trial> trial(SlackSide side, TensionerSetting setting, double spare) {
        if (!setting.takesUp(wearLimit)) {
            return Optional.empty();
        }
        IdlerPlace place = new IdlerPlace(
                side,
                setting,
                analyse(setting.layout()),
                SlackSide.vec(setting.centreFor(wearLimit).orElseThrow()));
        List<LayoutAnalysis> ends = Stream.of(place.behind(spare), place.beyond(spare))
                .flatMap(at -> side.layout(at).stream())
                .map(this::analyse)
                .toList();
        if (ends.size() < 2 || !side.clearsTips(place.behind(spare), place.beyond(spare))) {
            return Optional.empty();
        }
        return Optional.of(new Trial(
                place,
                !place.analysis().passes(),
                ends.stream().anyMatch(IdlerSearch::lacksMesh)
                        ? 1 / (1 + setting.wheel().teethInMesh())
                        : 0,
                ends.stream()
                        .flatMap(end -> Stream.concat(meshFindings(end, 0), meshFindings(end, DRIVEN)))
                        .count()));
    }

    private static boolean lacksMesh(LayoutAnalysis analysis) {
        return meshFindings(analysis, IDLER).findAny().isPresent();
    }

    private static Stream<Finding> meshFindings(LayoutAnalysis analysis, int wheel) {
        return analysis.findings(wheel).stream().filter(finding -> OF_MESH.contains(finding.code()));
    }

    private LayoutAnalysis analyse(ChainLayout layout) {
        return LayoutAnalysis.builder(layout, duty, methods)
                .takeOff(DRIVEN, duty.power())
                .limits(limits)
                .build();
    }

    private IllegalArgumentException refusal(List<Tensioner> tried, @Nullable Edge given) {
        SlackSide side = sides.get(0);
        String idler = "An idler of " + side.teeth() + " teeth"
                + (given == null
                        ? ""
                        : " between " + SlackSide.point(given.start()) + " and " + SlackSide.point(given.end()));
        List<TensionerSetting> settings = tried.stream()
                .filter(tensioner -> !tensioner.linkCounts().isEmpty())
                .map(Tensioner::solve)
                .toList();
        if (settings.isEmpty()) {
            Line span = side.span();
            return new IllegalArgumentException(idler + " makes no even link count taut: it is clear of the slack span,"
                    + " is blocked, or moves too little. With the shafts turning "
                    + Text.words(side.direction()).replace(' ', '-') + ", that span runs from " + span.start() + " to "
                    + span.end());
        }
        return new IllegalArgumentException(idler + " cannot take up " + PERCENTAGE.text(PERCENTAGE.value(wearLimit))
                + " of wear: "
                + settings.stream()
                        .filter(setting -> given != null && !setting.takesUp(wearLimit))
                        .flatMap(setting -> setting.centreFor(wearLimit).stream()
                                .map(worn -> "on " + setting.links() + " links it must go from " + setting.centre()
                                        + " to " + worn))
                        .findFirst()
                        .orElse("it meets a sprocket or the tight span first. Use fewer teeth, the other side of the"
                                + " chain, or longer centres"));
    }
}
