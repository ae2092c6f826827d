package io.github.chaindrive.selection.internal.scan;

import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.check.DriveCalculation;
import io.github.chaindrive.model.internal.ChainData;
import io.github.chaindrive.model.internal.LoopFormulas;
import io.github.chaindrive.model.internal.SprocketFormulas;
import io.github.chaindrive.selection.internal.ListedChain;
import io.github.chaindrive.selection.internal.PassingDrive;
import io.github.chaindrive.selection.internal.Query;
import io.github.chaindrive.selection.internal.ToothPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the combinations that no other beats in envelope, mass or margin without losing in another. Warnings and life do not come into that, so they are worked out for the front alone. For one thread.
 */
public final class ParetoFront {
    // Whatever dominates a point sorts before it.
    private record TradeOff(
            ListedChain chain, ToothPair pair, OperatingPoint at, double envelope, double mass, double margin)
            implements Comparable<TradeOff> {
        boolean dominates(double otherEnvelope, double otherMass, double otherMargin) {
            return envelope <= otherEnvelope
                    && mass <= otherMass
                    && margin >= otherMargin
                    && (envelope < otherEnvelope || mass < otherMass || margin > otherMargin);
        }

        @Override
        public int compareTo(TradeOff other) {
            if (envelope != other.envelope) {
                return envelope < other.envelope ? -1 : 1;
            }
            return mass != other.mass ? Double.compare(mass, other.mass) : Double.compare(other.margin, margin);
        }
    }

    private final Scan scan;
    private final List<TradeOff> points = new ArrayList<>();

    private ParetoFront(Query query) {
        scan = new Scan(query);
    }

    public static List<PassingDrive> of(Query query, List<ListedChain> chains) {
        ParetoFront front = new ParetoFront(query);
        front.collect(chains);
        return front.undominated();
    }

    private void collect(List<ListedChain> chains) {
        List<Band> bands = chains.isEmpty() ? List.of() : scan.bands(chains.get(0));
        List<PairGroup> blocks = new ArrayList<>();
        bands.forEach(band -> band.blocks().forEach(block -> blocks.add(block.bySize())));
        blocks.sort(Comparator.comparingInt(block -> block.smallestZ2));
        @Nullable TradeOff[] rivals = new TradeOff[blocks.size()];
        for (ListedChain chain : chains) {
            if (scan.admits(chain) && scan.couldPass(chain)) {
                for (int i = 0; i < rivals.length; i++) {
                    rivals[i] = collect(chain, blocks.get(i), rivals[i]);
                }
            }
        }
    }

    /**
     * Sizes grow along a block, so it ends at the first pair that the rival beats even at the block's best margin.
     *
     * @param rival the last point kept in this block, which may be of the lighter chain before
     * @return the next rival
     */
    private @Nullable TradeOff collect(ListedChain chain, PairGroup block, @Nullable TradeOff rival) {
        ChainData data = chain.data;
        LinkChoice links = scan.links;
        double mostMargin = scan.bestCase.mostMargin(chain, block);
        TradeOff last = rival;
        for (int i = 0; i < block.trials.size() && mostMargin > 0; i++) {
            TrialPair trial = block.trials.get(i);
            LinkChoice.Counts counts = scan.hasSprockets(chain, trial.pair) ? links.counts(data, trial) : null;
            if (counts == null) {
                continue;
            }
            double envelope = SprocketFormulas.envelope(data, trial.pair.z2);
            double leastMass = mass(data, counts.fewest());
            if (last != null && last.dominates(envelope, leastMass, mostMargin)) {
                break;
            }
            DriveCalculation drive = links.passing(chain, trial, counts);
            if (drive != null) {
                double mass = mass(data, drive.at.links);
                if (last == null || !last.dominates(envelope, mass, drive.margin())) {
                    last = new TradeOff(chain, trial.pair, drive.at, envelope, mass, drive.margin());
                    points.add(last);
                }
                // The next pair is larger still, which is known without working out its links.
                if (last.dominates(Math.nextUp(envelope), leastMass, mostMargin)) {
                    break;
                }
            }
        }
        return last;
    }

    private static double mass(ChainData chain, int links) {
        return LoopFormulas.chainMass(chain.massAtMost(), chain.pitch, links);
    }

    /** Sweeps by envelope, keeping the stair of points in which a heavier one always has more margin. */
    private List<PassingDrive> undominated() {
        Collections.sort(points);
        List<TradeOff> stair = new ArrayList<>();
        List<PassingDrive> front = new ArrayList<>();
        for (TradeOff point : points) {
            int above = firstHeavier(stair, point.mass);
            if (above == 0 || !stair.get(above - 1).dominates(point.envelope, point.mass, point.margin)) {
                while (above < stair.size() && stair.get(above).margin <= point.margin) {
                    stair.remove(above);
                }
                stair.add(above, point);
                front.add(scan.describe(point.chain, point.pair, scan.sieve.calculation(point.chain, point.at)));
            }
        }
        return front;
    }

    private static int firstHeavier(List<TradeOff> stair, double mass) {
        int low = 0;
        for (int high = stair.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (stair.get(middle).mass <= mass) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
