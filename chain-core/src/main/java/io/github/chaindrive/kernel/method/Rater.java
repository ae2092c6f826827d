package io.github.chaindrive.kernel.method;

import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.working.Trace;
import io.github.chaindrive.model.internal.Message;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method bound to one chain. Immutable. */
public interface Rater {
    /** Rates the chain at a point. Given a trace, it also says how; given none, a built-in rater allocates nothing. */
    void rate(OperatingPoint at, RatingFigures rating, @Nullable Trace trace);

    /** How many warnings it gives on every sprocket between two at one rpm, as far as it can tell without a rating. */
    default int certainWarnings(OperatingPoint fewestTeeth, OperatingPoint mostTeeth) {
        return 0;
    }

    /** The rater for a chain that a method does not cover at any speed. */
    record Refusing(Message reason) implements Rater {
        @Override
        public void rate(OperatingPoint at, RatingFigures rating, @Nullable Trace trace) {
            rating.notRated();
            if (trace != null) {
                trace.notRated(reason);
            }
        }
    }

    static Rater unless(Optional<Message> refusal, Supplier<Rater> covering) {
        return refusal.isPresent() ? new Refusing(refusal.get()) : covering.get();
    }
}
