package io.github.chaindrive.selection;

import static io.github.chaindrive.units.internal.Measure.LENGTH;

import io.github.chaindrive.analysis.LayoutAnalysis;
import io.github.chaindrive.catalog.StockSprocket;
import io.github.chaindrive.geometry.ChainAssembly;
import io.github.chaindrive.geometry.ChainLayout;
import io.github.chaindrive.geometry.Point;
import io.github.chaindrive.geometry.Rotation;
import io.github.chaindrive.geometry.SprocketBody;
import io.github.chaindrive.geometry.TensionerSetting;
import io.github.chaindrive.kernel.Limits;
import io.github.chaindrive.model.Sprocket;
import io.github.chaindrive.model.internal.Bounds;
import io.github.chaindrive.selection.internal.idler.IdlerPlace;
import io.github.chaindrive.selection.internal.idler.IdlerSearch;
import io.github.chaindrive.selection.internal.idler.SlackSide;
import io.github.chaindrive.selection.internal.stock.Quote;
import io.github.chaindrive.support.Arguments;
import io.github.chaindrive.support.plane.Edge;
import io.github.chaindrive.units.UnitSystem;
import java.util.List;
import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A candidate's chain and sprockets on two given shafts, with an idler that slides into the slack span. Wheel 0 drives,
 * wheel 1 is the idler and wheel 2 is driven. The chain is a whole, even number of links, and the slide takes it up to
 * its wear limit. The candidate's own link count and centre distance play no part.
 *
 * <p>The idler goes where the checks find least wrong with any wheel's wrap and mesh, with a new chain and with a worn
 * one. Among such places it prefers the outside of the loop, then the fewest links, then the least travel. These
 * preferences are the library's own. An idler shortens the chain's life and may lower its rating, so read the {@link
 * #analysis()}: it can fail where the candidate passed. Up to 24 more links are tried to avoid that.
 *
 * <pre>{@code
 * TensionedDrive drive = candidate.tensioned(motorShaft, machineShaft);
 * CalculationSheet.of(drive).writeHtml(sheet);
 * StepFile.write(drive.assembly(), step);
 * }</pre>
 *
 * @since 0.3.0
 */
@Value.Immutable
public abstract class TensionedDrive {
    private static final int USUAL_FEWEST_TEETH = 17;
    private static final int LARGER_IDLER_TEETH = 25;

    TensionedDrive() {}

    /**
     * Starts a proposal with choices of your own. With none, it is {@link Candidate#tensioned}.
     *
     * @param candidate the chain, the sprockets and what they must meet
     * @param driver the axis of the driving shaft, with y upward
     * @param driven the axis of the driven shaft
     * @return the builder
     * @throws IllegalArgumentException if an argument is null
     */
    public static Builder builder(Candidate candidate, Point driver, Point driven) {
        return new Builder(
                Arguments.notNull("candidate", candidate),
                Arguments.notNull("driver", driver),
                Arguments.notNull("driven", driven));
    }

    /** {@return the drive that it was made from} */
    public abstract Candidate candidate();

    /** {@return the three wheels, with the idler where it holds a new chain taut} */
    public final ChainLayout layout() {
        return setting().layout();
    }

    /** {@return the link count, the idler's place, the range of its slide and the outline of a guard that clears it} */
    public final TensionerSetting setting() {
        return place().setting();
    }

    /** {@return how far the idler moves until the chain is worn out, by the limits' wear limit if they have one} */
    public final Quantity<Length> wearTravel() {
        return LENGTH.of(place().travel());
    }

    /** {@return the layout under the candidate's methods, limits and duty, with the tensioner and the true slack side} */
    public final LayoutAnalysis analysis() {
        return place().analysis();
    }

    /**
     * Lists the parts to order. It has no bearing, axle or slide for the idler.
     *
     * @return the candidate's list, with the idler, and with the chain cut and priced for this layout
     */
    public final OrderList orderList() {
        return OrderList.of(OrderLines.of(this));
    }

    /**
     * Assembles the chain on the candidate's two bodies and the idler. The idler is your own part, or else the stock
     * sprocket, or else a plate with no bore. It stands back from its setting by the little that rigid links need, which
     * is at most half a pitch.
     *
     * @return the assembly
     * @throws IllegalArgumentException as {@link Candidate#driverBody()} and {@link ChainAssembly#of(ChainLayout)} do
     */
    public final ChainAssembly assembly() {
        return place().assembly()
                .withBody(0, candidate().driverBody())
                .withBody(1, ownIdler().orElseGet(() -> candidate().body(idler(), idlerStock(), Optional.empty())))
                .withBody(2, candidate().drivenBody());
    }

    /** {@return a builder that starts from what this drive was asked for} */
    public final Builder toBuilder() {
        Builder builder = new Builder(
                candidate(),
                layout().wheels().get(0).centre(),
                layout().wheels().get(2).centre());
        builder.teeth = asked().teeth();
        builder.slide = asked().slide();
        builder.insides = asked().insides();
        builder.direction = layout().direction();
        builder.body = ownIdler().orElse(null);
        return builder;
    }

    /** The choices that the idler was picked from. */
    record Asked(List<Integer> teeth, @Nullable Edge slide, List<Boolean> insides) {}

    @Value.Auxiliary
    abstract Asked asked();

    abstract IdlerPlace place();

    abstract Optional<SprocketBody> ownIdler();

    final Sprocket idler() {
        return setting().wheel().sprocket().orElseThrow();
    }

    final Optional<StockSprocket> idlerStock() {
        return ownIdler().isPresent() ? Optional.empty() : stock(candidate(), idler().teeth());
    }

    private static Optional<StockSprocket> stock(Candidate candidate, int teeth) {
        return Optional.ofNullable(Quote.sprocket(
                candidate.found().chain().shelf,
                teeth,
                Double.NaN,
                candidate.requirements().stockSprocketsOnly()));
    }

    @Override
    public final String toString() {
        return layout().chain().designation() + ", " + setting().links() + " links, idler of " + idler().teeth()
                + " teeth " + (setting().wheel().isInside() ? "inside" : "outside") + " at "
                + setting().centre()
                + ", travel for wear " + UnitSystem.METRIC.format(wearTravel())
                + (analysis().passes() ? ": passes" : ": fails");
    }

    /**
     * Collects the choices, all of which are optional. Each method throws {@link IllegalArgumentException} for null or
     * a value out of range. A builder is for one thread.
     */
    public static final class Builder {
        private final Candidate candidate;
        private final Point driver;
        private final Point driven;
        private List<Integer> teeth;
        private @Nullable SprocketBody body;
        private @Nullable Edge slide;
        private List<Boolean> insides = List.of(false, true);
        private Rotation direction;

        private Builder(Candidate candidate, Point driver, Point driven) {
            this.candidate = candidate;
            this.driver = driver;
            this.driven = driven;
            int usual = Math.max(USUAL_FEWEST_TEETH, candidate.drive().small().teeth());
            boolean losesStock = stock(candidate, usual).isPresent()
                    && stock(candidate, LARGER_IDLER_TEETH).isEmpty();
            teeth = usual >= LARGER_IDLER_TEETH || losesStock ? List.of(usual) : List.of(usual, LARGER_IDLER_TEETH);
            direction = SlackSide.turningFor(candidate.requirements().duty().slackSpan(), driver, driven);
        }

        /**
         * Sets the idler's teeth, in place of any {@linkplain #idlerBody body}.
         *
         * @param teeth from 6 to 150; by default those of the small sprocket, but at least 17. It is 25 if that meshes
         *     better, unless only the smaller is in stock
         * @return this builder
         */
        public Builder idlerTeeth(int teeth) {
            this.teeth = List.of(Arguments.between("teeth", teeth, Bounds.MIN_TEETH, Limits.MOST_TEETH));
            body = null;
            return this;
        }

        /**
         * Makes the idler a part of your own, such as one with a {@linkplain SprocketBody.Builder#bearingSeat bearing
         * seat}. That sets its teeth, and it is listed as made to order.
         *
         * @param body a sprocket for the candidate's chain
         * @return this builder
         */
        public Builder idlerBody(SprocketBody body) {
            Sprocket sprocket = Arguments.notNull("body", body).profile().sprocket();
            if (!sprocket.chain().equals(candidate.drive().chain())) {
                throw Arguments.refusal(
                        "body",
                        "for the candidate's own chain, "
                                + candidate.drive().chain().designation(),
                        "of " + sprocket);
            }
            idlerTeeth(sprocket.teeth());
            this.body = body;
            return this;
        }

        /**
         * Keeps the idler's centre on a slide of your own, which may run through places that are clear of the chain or
         * blocked. By default the slide is square to the line of centres, and runs from half a pitch behind the place
         * for a new chain to half a pitch past that for a worn one.
         *
         * @param from one end
         * @param to the other end
         * @return this builder
         */
        public Builder idlerBetween(Point from, Point to) {
            if (Arguments.notNull("from", from).equals(Arguments.notNull("to", to))) {
                throw Arguments.refusal("to", "another point than from", to.toString());
            }
            slide = Edge.line(SlackSide.vec(from), SlackSide.vec(to));
            return this;
        }

        /**
         * Chooses the side of the chain that the idler presses on. By default both are tried.
         *
         * @param inside true for an idler inside the loop, which pushes the span outward
         * @return this builder
         */
        public Builder idlerInside(boolean inside) {
            insides = List.of(inside);
            return this;
        }

        /**
         * Sets the way in which the two shafts turn, and so which span is slack.
         *
         * @param direction by default the way that puts the slack span where the duty has it
         * @return this builder
         */
        public Builder direction(Rotation direction) {
            this.direction = Arguments.notNull("direction", direction);
            return this;
        }

        /**
         * Places the idler.
         *
         * @return the drive; a fault that none of the places tried avoids is among the findings of its analysis
         * @throws IllegalArgumentException naming the cause, if the sprockets overlap, or the idler cannot reach the slack
         *     span, make an even count taut or take up the wear
         */
        public TensionedDrive build() {
            Requirements wanted = candidate.requirements();
            List<SlackSide> sides = teeth.stream()
                    .flatMap(count -> insides.stream()
                            .map(inside -> new SlackSide(candidate.drive(), driver, driven, direction, count, inside)))
                    .toList();
            IdlerSearch search = new IdlerSearch(sides, wanted.duty(), candidate.methods(), wanted.givenLimits());
            return ImmutableTensionedDrive.start()
                    .candidate(candidate)
                    .asked(new Asked(teeth, slide, insides))
                    .place(search.best(slide))
                    .ownIdler(Optional.ofNullable(body))
                    .build();
        }
    }
}
