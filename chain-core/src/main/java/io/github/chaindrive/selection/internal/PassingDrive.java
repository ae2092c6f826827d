package io.github.chaindrive.selection.internal;

import io.github.chaindrive.model.Drive;
import org.jspecify.annotations.Nullable;

/**
 * A passing combination, as the scan found it. Its natural order is that of its search's built-in ranking.
 *
 * @param demerits by the order of its search
 * @param shortLived whether its wear life is short or unknown
 * @param figure what that ranking puts first; less is better
 */
public record PassingDrive(
        ListedChain chain,
        ToothPair pair,
        int links,
        int demerits,
        boolean shortLived,
        int warnings,
        double margin,
        double life,
        double figure,
        DriveOrder order)
        implements Comparable<PassingDrive> {
    /**
     * The most demerits with which another drive could beat this one. Negative if it loses even with none.
     *
     * @param leastFigure the best figure that it can have
     * @param z1 its small sprocket, or one that comes earlier in the order
     * @param other its pair or an earlier one on that sprocket, if one is known, to settle a tie
     */
    public int demeritsToBeat(double leastFigure, ListedChain on, int z1, @Nullable ToothPair other) {
        if (figure != leastFigure) {
            return figure < leastFigure ? -1 : Integer.MAX_VALUE;
        }
        boolean comesFirst =
                other == null ? order.compare(chain.data, pair.z1, on.data, z1) < 0 : compare(order, 0, on, other) <= 0;
        return comesFirst ? demerits - 1 : demerits;
    }

    @Override
    public int compareTo(PassingDrive other) {
        return figure != other.figure
                ? Double.compare(figure, other.figure)
                : compare(order, demerits - other.demerits, other.chain, other.pair);
    }

    /** Leaves the figures out, and so orders the drives of any two searches. */
    public int compare(DriveOrder by, PassingDrive other) {
        return compare(by, demeritsBy(by) - other.demeritsBy(by), other.chain, other.pair);
    }

    private int demeritsBy(DriveOrder by) {
        return !shortLived ? demerits : demerits - (order.countsLife(chain) ? 1 : 0) + (by.countsLife(chain) ? 1 : 0);
    }

    private int compare(DriveOrder by, int moreDemerits, ListedChain on, ToothPair other) {
        int first = moreDemerits != 0 ? moreDemerits : by.compare(chain.data, pair.z1, on.data, other.z1);
        first = first != 0 ? first : pair.compare(other);
        return first != 0 ? first : Integer.compare(chain.index, on.index);
    }

    public Drive toDrive() {
        return Drive.of(chain.data.chain, pair.driverTeeth(), pair.drivenTeeth(), links);
    }
}
