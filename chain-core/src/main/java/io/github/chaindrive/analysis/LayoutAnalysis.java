package io.github.chaindrive.analysis;

import static io.github.chaindrive.units.internal.Measure.ANGLE;
import static io.github.chaindrive.units.internal.Measure.FORCE;
import static io.github.chaindrive.units.internal.Measure.LENGTH;
import static io.github.chaindrive.units.internal.Measure.POWER;
import static io.github.chaindrive.units.internal.Measure.SPEED;
import static io.github.chaindrive.units.internal.Measure.TIME;

import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.Line;
import io.github.chaindrive.geometry.Wheel;
import io.github.chaindrive.kernel.LayoutLinks;
import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.kernel.LoadedWheel;
import io.github.chaindrive.kernel.TakeOffs;
import io.github.chaindrive.kernel.check.CheckedChain;
import io.github.chaindrive.kernel.check.CheckedLayout;
import io.github.chaindrive.kernel.check.Report;
import io.github.chaindrive.model.Duty;
import io.github.chaindrive.model.Finding;
import io.github.chaindrive.model.Severity;
import io.github.chaindrive.model.Step;
import io.github.chaindrive.model.internal.Bounds;
import io.github.chaindrive.model.internal.DutyData;
import io.github.chaindrive.rating.LubricationType;
import io.github.chaindrive.rating.MethodComparison;
import io.github.chaindrive.rating.RatingMethod;
import io.github.chaindrive.rating.RatingResult;
import io.github.chaindrive.rating.internal.KernelMethods;
import io.github.chaindrive.support.Arguments;
import io.github.chaindrive.support.Precision;
import io.github.chaindrive.support.plane.Vec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Force;
import javax.measure.quantity.Power;
import javax.measure.quantity.Speed;
import javax.measure.quantity.Time;
import org.immutables.value.Value;

/**
 * One chain round several shafts under one duty: what {@link DriveAnalysis} is to a drive, and equal to it where there
 * are two sprockets.
 *
 * <p>The published methods know only two sprockets, so this is the library's own extension of them. Each toothed wheel
 * but the largest is rated as the small sprocket of a drive with the largest, at its own speed, for the power in its
 * tighter span. The least margin governs. The wear life is that of the smallest loaded and the largest sprocket on a
 * chain of the same length, lowered for the joints' turning on every other wheel.
 *
 * <pre>{@code
 * LayoutAnalysis shafts = LayoutAnalysis.builder(layout, duty, RatingMethods.asmeClassic())
 *         .takeOff(1, kilowatts(2))
 *         .takeOff(2, kilowatts(1))
 *         .build();
 * }</pre>
 *
 * @since 0.2.0
 */
@Value.Immutable
public abstract class LayoutAnalysis {
    LayoutAnalysis() {}

    /**
     * Starts an analysis by one method.
     *
     * @param layout the chain and its wheels, of which the first sprocket drives
     * @param duty the driver's power and speed, and the conditions. Its slope counts only if it is steeper than the layout's
     * @param method the rating method
     * @return a builder in which every wheel idles
     * @throws IllegalArgumentException if an argument is null
     */
    public static Builder builder(ChainLayout layout, Duty duty, RatingMethod method) {
        return builder(layout, duty, List.of(Arguments.notNull("method", method)));
    }

    /**
     * Starts an analysis by several methods, all of which it must pass.
     *
     * @param layout as for {@link #builder(ChainLayout, Duty, RatingMethod)}
     * @param duty the driver's power and speed, and the conditions
     * @param methods at least one; one that is listed twice counts once
     * @return a builder in which every wheel idles
     * @throws IllegalArgumentException if an argument or a method is null, or there is no method
     */
    public static Builder builder(ChainLayout layout, Duty duty, List<? extends RatingMethod> methods) {
        List<RatingMethod> distinct = Arguments.<RatingMethod>noNulls("methods", methods).stream()
                .distinct()
                .toList();
        Arguments.given(!distinct.isEmpty(), "An analysis", "rating method");
        return new Builder(Arguments.notNull("layout", layout), Arguments.notNull("duty", duty), distinct);
    }

    /** {@return the chain and its wheels} */
    public abstract ChainLayout layout();

    /** {@return what the driver puts in, and the conditions} */
    public abstract Duty duty();

    /** {@return the methods that it must pass} */
    public abstract List<RatingMethod> methods();

    /** {@return what else it must keep to} */
    public abstract DriveLimits limits();

    /** {@return the links of the chain} */
    public abstract int links();

    /**
     * Gives the power that a shaft takes from the chain.
     *
     * @param wheel its index in the layout
     * @return the power, which is zero for the driver and for an idler
     * @throws IllegalArgumentException if there is no such wheel
     */
    public final Quantity<Power> takeOff(int wheel) {
        return POWER.of(takeOffsKw().get(index(wheel)));
    }

    /** {@return whether no check failed; there may still be warnings and advice} */
    public final boolean passes() {
        return checked().passes;
    }

    /** {@return the fails, then the warnings, then the advice, of the chain and of every wheel} */
    @Value.Lazy
    public List<Finding> findings() {
        return Report.sorted(Stream.concat(
                        checked().findingsOfChain().stream(),
                        findingsByWheel().values().stream().flatMap(List::stream))
                .toList());
    }

    /**
     * Picks the findings of one severity.
     *
     * @param severity the severity
     * @return those findings, in order
     * @throws IllegalArgumentException if the severity is null
     */
    public final List<Finding> findings(Severity severity) {
        return DriveAnalysis.only(severity, findings());
    }

    /**
     * Picks the findings that are about one wheel: its rating, teeth, speed and mesh.
     *
     * @param wheel its index in the layout
     * @return those findings, in order
     * @throws IllegalArgumentException if there is no such wheel
     */
    public final List<Finding> findings(int wheel) {
        return findingsByWheel().getOrDefault(index(wheel), List.of());
    }

    /** {@return the least rated power over design power of any wheel, or empty if a method does not cover one} */
    public final OptionalDouble margin() {
        return DriveAnalysis.ifKnown(checked().margin);
    }

    /**
     * Gives the margin of one wheel.
     *
     * @param wheel its index in the layout
     * @return the least of its ratings' margins, or empty if it has no {@link #ratings} or a method does not cover it
     * @throws IllegalArgumentException if there is no such wheel
     */
    public final OptionalDouble margin(int wheel) {
        return DriveAnalysis.ifKnown(checked().marginOf(index(wheel)));
    }

    /**
     * Gives each method's rating of one wheel.
     *
     * @param wheel its index in the layout
     * @return the ratings; none for the largest sprocket, a plain roller, or an idler on the slack span
     * @throws IllegalArgumentException if there is no such wheel
     */
    public final Map<RatingMethod, RatingResult> ratings(int wheel) {
        return checked()
                .ratedAs(index(wheel))
                .map(at -> MethodComparison.of(at.toDrive(layout().chain()), at.duty.duty, methods())
                        .ratings())
                .orElse(Map.of());
    }

    /** {@return the most power at the driver, shared out in the same way, or empty if it cannot be found} */
    public final Optional<Quantity<Power>> maximumPower() {
        return POWER.ifKnown(checked().figures.maximumPower(checked().margin));
    }

    /**
     * Gives the slope that the checks take: that of the line from the driver to the farthest driven shaft, with y upward,
     * or the duty's if that is steeper.
     *
     * @return from 0° to 90°
     * @since 0.3.0
     */
    public final Quantity<Angle> slope() {
        return ANGLE.of(checked().figures.duty.slope);
    }

    /** {@return the mean speed of the chain} */
    public final Quantity<Speed> chainSpeed() {
        return SPEED.of(checked().figures.loads().speed);
    }

    /** {@return the tension in the span that returns to the driver, with the service factor, if the chain's mass is known} */
    public final Optional<Quantity<Force>> tightSideTension() {
        return FORCE.ifKnown(checked().figures.loads().tension);
    }

    /** {@return the strength over that tension, as in {@link DriveAnalysis#safetyFactor()}} */
    public final OptionalDouble safetyFactor() {
        return DriveAnalysis.ifKnown(checked().figures.loads().safetyFactor);
    }

    /** {@return as {@link DriveAnalysis#requiredSafetyFactor()}} */
    public final OptionalDouble requiredSafetyFactor() {
        return DriveAnalysis.ifKnown(checked().figures.leastSafetyFactor());
    }

    /** {@return as {@link DriveAnalysis#peakSafetyFactor()}} */
    public final OptionalDouble peakSafetyFactor() {
        return DriveAnalysis.ifKnown(checked().figures.loads().peakSafetyFactor);
    }

    /** {@return the estimated running time to the wear limit, as in {@link DriveAnalysis#wearLife()}} */
    public final Optional<Quantity<Time>> wearLife() {
        return TIME.ifKnown(checked().figures.wear().life);
    }

    /** {@return the estimated running time until the chain is worn out, or may jump on the largest sprocket} */
    public final Optional<Quantity<Time>> usableLife() {
        return TIME.ifKnown(checked().figures.wear().usableLife);
    }

    /** {@return the lubrication that the chain needs} */
    public final LubricationType requiredLubrication() {
        return LubricationType.valueOf(checked().figures.lubrication().name());
    }

    /** {@return as {@link DriveAnalysis#oilGrade()}} */
    public final Optional<OilGrade> oilGrade() {
        return OilGrade.of(checked().figures);
    }

    /** {@return what the fitter needs; the alignment is for the nearest two wheels, and the slack for the span that leaves the driver} */
    public final Fitting fitting() {
        List<LoadedWheel> wheels = wheels();
        return Fitting.of(
                checked().figures,
                wheels.stream().mapToDouble(LoadedWheel::distance).min().orElseThrow(),
                wheels.get(0).span());
    }

    /** {@return the steps of the calculation, in order} */
    @Value.Lazy
    public List<Step> working() {
        return checked().working();
    }

    abstract List<Double> takeOffsKw();

    @Value.Derived
    @Value.Auxiliary
    CheckedLayout checked() {
        return new CheckedLayout(
                new CheckedChain(layout().chain(), KernelMethods.of(methods())),
                wheels(),
                links(),
                layout().lengthInPitches(),
                new DutyData(duty()),
                Limits.of(limits()));
    }

    @Value.Lazy
    Map<Integer, List<Finding>> findingsByWheel() {
        return checked().findingsOfWheels();
    }

    private int index(int wheel) {
        return Arguments.between("wheel", wheel, 0, layout().wheels().size() - 1);
    }

    private List<LoadedWheel> wheels() {
        List<Wheel> all = layout().wheels();
        List<Line> spans = layout().spans();
        int driverTeeth = layout().driver().sprocket().orElseThrow().teeth();
        List<LoadedWheel> inTravel = new ArrayList<>();
        for (int place = 0; place < all.size(); place++) {
            Wheel wheel = all.get((layout().driver().index() + place) % all.size());
            Wheel next = all.get((wheel.index() + 1) % all.size());
            inTravel.add(new LoadedWheel(
                    wheel.index(),
                    wheel.sprocket().isPresent(),
                    wheel.sprocket()
                            .map(sprocket -> (double) sprocket.teeth())
                            .orElse(driverTeeth / wheel.turnsPerDriverTurn()),
                    LENGTH.value(wheel.pitchDiameter()),
                    ANGLE.value(wheel.wrap()),
                    takeOffsKw().get(wheel.index()),
                    LENGTH.value(spans.get(wheel.index()).length()),
                    LENGTH.value(wheel.centre().distanceTo(next.centre())),
                    new Vec(
                            LENGTH.value(wheel.centre().x()),
                            LENGTH.value(wheel.centre().y()))));
        }
        return inTravel;
    }

    @Override
    public final String toString() {
        StringBuilder text = new StringBuilder(layout().chain().designation() + ", "
                + layout().wheels().size() + " wheels, " + links() + " links" + (passes() ? ": passes" : ": fails"));
        for (Wheel wheel : layout().wheels()) {
            ratings(wheel.index())
                    .forEach((method, result) ->
                            text.append("\n  wheel " + wheel.index() + ", " + method.name() + ": " + result));
        }
        findings().forEach(finding -> text.append("\n  ").append(finding));
        return text.toString();
    }

    /**
     * {@return a builder that starts with these take-offs, limits and links}
     *
     * @since 0.3.0
     */
    public final Builder toBuilder() {
        Builder builder = new Builder(layout(), duty(), methods()).limits(limits());
        for (int wheel = 0; wheel < takeOffsKw().size(); wheel++) {
            builder.takeOffs.put(wheel, takeOffsKw().get(wheel));
        }
        builder.links = links();
        builder.alreadyScaled = true;
        return builder;
    }

    /**
     * Collects the power that each shaft takes. Each method throws {@link IllegalArgumentException} for null or a value
     * out of range. A builder is for one thread.
     */
    public static final class Builder {

        private static final double WIDEST_ALLOWANCE = 0.01;

        private final ChainLayout layout;
        private final Duty duty;
        private final List<RatingMethod> methods;
        private final Map<Integer, Double> takeOffs = new HashMap<>();
        private DriveLimits limits = DriveLimits.defaults();
        private int links;
        // Scaling rounded take-offs again could move their last digit.
        private boolean alreadyScaled;

        private Builder(ChainLayout layout, Duty duty, List<RatingMethod> methods) {
            this.layout = layout;
            this.duty = duty;
            this.methods = methods;
            links = LayoutLinks.usual(layout.lengthInPitches(), layout.wheels().size(), layout.links());
        }

        /**
         * Sets the power that a shaft takes from the chain, in place of any earlier figure. The take-offs must add up to
         * the duty's power. Where there is only one other sprocket it takes all, and none need be given.
         *
         * @param wheel the index of a sprocket other than the driver
         * @param power zero or more
         * @return this builder
         */
        public Builder takeOff(int wheel, Quantity<Power> power) {
            Wheel taker = layout.wheels()
                    .get(Arguments.between("wheel", wheel, 0, layout.wheels().size() - 1));
            if (!isDriven(taker)) {
                throw Arguments.refusal("wheel", "a driven sprocket", taker.toString());
            }
            takeOffs.put(wheel, POWER.notNegative("power", power));
            alreadyScaled = false;
            return this;
        }

        /**
         * Sets what else the chain must keep to. The envelope is that of the largest sprocket.
         *
         * @param limits with no fixed centres, since the layout has its own
         * @return this builder
         */
        public Builder limits(DriveLimits limits) {
            if (Arguments.notNull("limits", limits).fixedCentres().isPresent()) {
                throw Arguments.refusal(
                        "limits", "without fixed centres, since a layout has its own", limits.toString());
            }
            this.limits = limits;
            return this;
        }

        /**
         * Sets the links of the chain.
         *
         * @param links enough to go round, and at most two more than that; by default the layout's own if its length is
         *     whole, and otherwise the next even count
         * @return this builder
         */
        public Builder links(int links) {
            this.links = LayoutLinks.checked(links, layout.lengthInPitches(), WIDEST_ALLOWANCE);
            return this;
        }

        /**
         * Checks the layout.
         *
         * @return the analysis
         * @throws IllegalArgumentException if the take-offs do not add up to the duty's power within 0.1 %, or the chain
         *     has more than 100,000 links
         */
        public LayoutAnalysis build() {
            List<Wheel> driven = layout.wheels().stream().filter(this::isDriven).toList();
            Arguments.given(!driven.isEmpty(), "An analysis", "driven sprocket");
            double power = POWER.value(duty.power());
            Map<Integer, Double> shares = takeOffs.isEmpty() && driven.size() == 1
                    ? Map.of(driven.get(0).index(), power)
                    : takeOffs;
            double scale = alreadyScaled ? 1 : TakeOffs.scaleTo(power, shares.values());
            return ImmutableLayoutAnalysis.start()
                    .layout(layout)
                    .duty(duty)
                    .methods(methods)
                    .limits(limits)
                    .links(Arguments.between(
                            "links",
                            LayoutLinks.checked(
                                    links,
                                    layout.lengthInPitches(),
                                    Limits.of(limits).lengthAllowance()),
                            1,
                            Bounds.MAX_LINKS))
                    .takeOffsKw(layout.wheels().stream()
                            .map(wheel -> Precision.round(scale * shares.getOrDefault(wheel.index(), 0.0)))
                            .toList())
                    .build();
        }

        private boolean isDriven(Wheel wheel) {
            return wheel.sprocket().isPresent()
                    && wheel.index() != layout.driver().index();
        }
    }
}
