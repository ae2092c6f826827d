package io.github.chaindrive.selection.internal.scan;

import io.github.chaindrive.kernel.LubricationNeed;
import io.github.chaindrive.kernel.Wear;
import io.github.chaindrive.kernel.check.DriveCalculation;
import io.github.chaindrive.kernel.method.RatingFigures;
import io.github.chaindrive.kernel.method.TeethEffect;
import io.github.chaindrive.selection.internal.ListedChain;
import io.github.chaindrive.selection.internal.Query;
import io.github.chaindrive.support.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The best that any drive of a group could do on one chain. It is read off the group's two imagined extremes, by what
 * the kernel states of its stages and methods. For one thread.
 */
final class BestCase {
    /**
     * @param demerits the fewest that speed, rating and wear can give
     * @param life the longest wear life in hours
     */
    record Outlook(int demerits, double life) {}

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Query query;
    private final Sieve sieve;
    private final Demerits demerits;

    BestCase(Query query, Sieve sieve, Demerits demerits) {
        this.query = query;
        this.sieve = sieve;
        this.demerits = demerits;
    }

    private PairGroup.Extremes extremes(ListedChain chain, PairGroup group) {
        // A user's method reads the centres off the links, so for it the links too must allow for their rounding.
        return group.extremes(
                query.centres().mostPitches(chain.data.pitch) + (chain.hasOwnMethod ? LinkChoice.ROUNDING : 0));
    }

    /** The fewest demerits that can be told without a rating. */
    int demeritsAtSight(ListedChain chain, PairGroup group) {
        if (group.n1 == null) {
            return 0;
        }
        PairGroup.Extremes extremes = extremes(chain, group);
        return demerits.ofSpeed(chain, extremes.fewestTeeth()) + certainWarnings(chain, extremes);
    }

    private static int certainWarnings(ListedChain chain, PairGroup.Extremes extremes) {
        return chain.checked.certainWarnings(extremes.fewestTeeth(), extremes.mostTeeth());
    }

    /** Null if no drive of the block passes with at most the spare demerits of speed, rating and wear. */
    @Nullable
    Outlook ofBlock(ListedChain chain, PairGroup block, int spare) {
        int atSight = demeritsAtSight(chain, block);
        if (atSight > spare) {
            return null;
        }
        PairGroup.Extremes extremes = extremes(chain, block);
        DriveCalculation most = sieve.calculation(chain, extremes.mostTeeth());
        // A built-in rating rules out most blocks for little work, but a user's method is dear and so comes last.
        if (chain.hasOwnMethod && !couldCarry(chain, extremes, most)) {
            return null;
        }
        if (!chain.allowsPruning) {
            // The method may ask for any lubrication, so take the need that favours the life most.
            LubricationNeed kindest = query.duty().lubrication == null ? LubricationNeed.TYPE_B : LubricationNeed.DRY;
            return !query.limits().hasLife() || couldLast(most, most.wearUnder(kindest), block)
                    ? new Outlook(atSight, NO_LIMIT)
                    : null;
        }
        if (!sieve.hasRating(most)) {
            return null;
        }
        int count = atSight - certainWarnings(chain, extremes);
        for (int i = 0; i < most.methodCount(); i++) {
            count += demerits.ofRating(most, i);
        }
        return count <= spare && (chain.hasOwnMethod || couldCarry(chain, extremes, most))
                ? withWear(chain, most, block, count, spare)
                : null;
    }

    private boolean couldCarry(ListedChain chain, PairGroup.Extremes block, DriveCalculation most) {
        return sieve.isStrongEnough(most) && sieve.admitsSprockets(sieve.calculation(chain, block.fewestTeeth()));
    }

    /** The margin alone, or zero if no drive of the block passes. */
    double mostMargin(ListedChain chain, PairGroup block) {
        PairGroup.Extremes extremes = extremes(chain, block);
        DriveCalculation most = sieve.calculation(chain, extremes.mostTeeth());
        if (!chain.allowsPruning) {
            return couldCarry(chain, extremes, most) ? NO_LIMIT : 0;
        }
        return sieve.hasRating(most) ? most.margin() : 0;
    }

    /** As {@link #ofBlock}, for a band, whose small sprockets may have any speeds. */
    @Nullable
    Outlook ofBand(ListedChain chain, PairGroup band, int atSight, int spare) {
        if (band.n1 == null || chain.hasOwnMethod) {
            return new Outlook(atSight, NO_LIMIT);
        }
        PairGroup.Extremes extremes = extremes(chain, band);
        DriveCalculation most = sieve.calculation(chain, extremes.mostTeeth());
        int ofRatings = 0;
        for (int i = 0; i < most.methodCount(); i++) {
            boolean bestOnMost = effect(most, i) == TeethEffect.MORE_ARE_BETTER;
            double margin = bestOnMost
                    ? most.rating(i).margin()
                    : marginFromFewest(sieve.calculation(chain, extremes.fewestTeeth()), most, i);
            ofRatings += bestOnMost ? demerits.ofRating(most, i) : 0;
            if (Precision.exceeds(query.limits().minMargin(), margin)) {
                return null;
            }
        }
        int count = atSight + Math.max(0, ofRatings - certainWarnings(chain, extremes));
        if (count > spare) {
            return null;
        }
        // A slower chain may have oil enough where this one has not.
        return most.isShortOfOil() || Double.isNaN(most.margin())
                ? new Outlook(count, NO_LIMIT)
                : withWear(chain, most, band, count, spare);
    }

    private static double marginFromFewest(DriveCalculation fewest, DriveCalculation most, int method) {
        if (effect(fewest, method) == TeethEffect.AT_MOST_IN_PROPORTION) {
            return fewest.rating(method).margin() * most.at.z1 / fewest.at.z1;
        }
        return fewest.rating(method).isRated() || most.rating(method).isRated() ? NO_LIMIT : 0;
    }

    private static TeethEffect effect(DriveCalculation drive, int method) {
        RatingFigures rating = drive.rating(method);
        return rating.isRated() ? drive.method(method).teethEffect(rating.governingLimit) : TeethEffect.UNKNOWN;
    }

    private @Nullable Outlook withWear(
            ListedChain chain, DriveCalculation most, PairGroup group, int count, int spare) {
        int total = count + demerits.ofWear(chain, most);
        return total <= spare && (!query.limits().hasLife() || couldLast(most, most.wear(), group))
                ? new Outlook(total, most.wear().life)
                : null;
    }

    // The chain wears longest on the most teeth, and jumps latest on the fewest.
    private boolean couldLast(DriveCalculation most, Wear wear, PairGroup group) {
        double usable = wear.life * Wear.usableShare(group.smallestZ2, most.wearLimit());
        return !Double.isNaN(usable) && !Precision.exceeds(query.limits().minLife(), usable);
    }
}
