package io.github.chaindrive.selection.internal.scan;

import io.github.chaindrive.kernel.ShaftSpeed;
import io.github.chaindrive.kernel.check.DriveCalculation;
import io.github.chaindrive.selection.internal.ListedChain;
import io.github.chaindrive.selection.internal.PassingDrive;
import io.github.chaindrive.selection.internal.Query;
import io.github.chaindrive.selection.internal.RankFigure;
import io.github.chaindrive.selection.internal.ToothPair;
import io.github.chaindrive.selection.internal.stock.Bores;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a shortlist every passing drive that it could want. The package's note says how. For one thread. */
public final class Scan {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public final Sieve sieve;
    public final LinkChoice links;
    final BestCase bestCase;

    private final Query query;
    private final RankFigure ranking;
    private final Demerits demerits;
    private final boolean checksBores;
    private final int demeritsOfDuty;
    private @Nullable List<Band> bands;
    private @Nullable PairGroup allBands;
    private boolean lastChainHadNone;

    public Scan(Query query) {
        this.query = query;
        ranking = query.ranking();
        demerits = new Demerits(query.order());
        sieve = new Sieve(query);
        links = new LinkChoice(query.centres(), sieve, demerits);
        bestCase = new BestCase(query, sieve, demerits);
        checksBores = query.stockOnly() || !Double.isNaN(query.driverShaft()) || !Double.isNaN(query.drivenShaft());
        demeritsOfDuty = demerits.ofDuty(query.duty());
    }

    /** The chains must be in the query's order, if the shortlist names a drive to beat. */
    public void run(List<ListedChain> chains, Shortlist shortlist) {
        for (Band band : chains.isEmpty() ? List.<Band>of() : bands(chains.get(0))) {
            for (int i = 0; i < chains.size() && !shortlist.isClosed(); i++) {
                int spare = spare(shortlist, chains.get(i), band.all, band.first(), NO_LIMIT);
                if (spare >= 0) {
                    scanBand(shortlist, chains.get(i), band, spare);
                } else if (ranking == RankFigure.NONE) {
                    // Every later chain stands lower in the order.
                    break;
                }
            }
        }
    }

    /** The first drive of a built-in ranking, or null. The chains must be in the query's order. */
    public @Nullable PassingDrive best(List<ListedChain> chains) {
        BestDrive best = new BestDrive(false);
        run(chains, best);
        return best.toBeat();
    }

    /** The same for one chain. Most are either ample for the first pair or of no use on any, as the one before was. */
    public @Nullable PassingDrive bestOn(ListedChain chain) {
        PairGroup all = allBands(chain);
        if (all == null || !admits(chain) || (lastChainHadNone && !couldPass(chain))) {
            return null;
        }
        BestDrive best = new BestDrive(false);
        List<PairGroup> blocks = bands(chain).get(0).blocks();
        if (!blocks.isEmpty()) {
            tryPair(best, chain, blocks.get(0).trials.get(0));
        }
        ToothPair first = bands(chain).get(0).first();
        if (outlook(chain, all, spare(best, chain, all, first, NO_LIMIT)) != null) {
            run(List.of(chain), best);
        }
        lastChainHadNone = best.toBeat() == null;
        return best.toBeat();
    }

    /** False if the best case of all the bands together fails. */
    boolean couldPass(ListedChain chain) {
        PairGroup all = allBands(chain);
        return all != null && bestCase.ofBand(chain, all, 0, Integer.MAX_VALUE) != null;
    }

    private @Nullable PairGroup allBands(ListedChain anyChain) {
        if (allBands == null && !bands(anyChain).isEmpty()) {
            allBands = Band.together(bands(anyChain), demerits);
        }
        return allBands;
    }

    public boolean findsAny(List<ListedChain> chains) {
        BestDrive any = new BestDrive(true);
        run(chains, any);
        return any.isClosed();
    }

    List<Band> bands(ListedChain anyChain) {
        if (bands == null) {
            bands = Band.of(query, anyChain.data, demerits);
        }
        return bands;
    }

    /** Every pair that is within the wanted speed, in order. */
    public List<TrialPair> trials(ListedChain anyChain) {
        return bands(anyChain).stream()
                .flatMap(band -> band.blocks().stream())
                .flatMap(block -> block.trials.stream())
                .sorted(Comparator.comparing(
                        trial -> trial.pair,
                        (one, other) -> one.z1 != other.z1
                                ? query.order().compare(anyChain.data, one.z1, anyChain.data, other.z1)
                                : one.compare(other)))
                .toList();
    }

    /** Any pair, whether or not it is within the wanted speed. */
    public TrialPair trial(int driverTeeth, int drivenTeeth) {
        double rpm = query.duty().driverRpm;
        ToothPair pair = new ToothPair(driverTeeth, drivenTeeth, rpm, query.wantedRpm());
        return new TrialPair(pair, query.duty(), new ShaftSpeed(rpm), demerits.ofTeeth(pair.z1, pair.z2));
    }

    private void scanBand(Shortlist shortlist, ListedChain chain, Band band, int spare) {
        BestCase.Outlook outlook = outlook(chain, band.all, spare);
        if (outlook == null) {
            return;
        }
        int ofChain = demerits.ofMissingLife(chain) + demerits.ofChain(chain, query.duty());
        if (ranking == RankFigure.LIFE
                && spare(shortlist, chain, band.all, band.first(), outlook.life()) < ofChain + outlook.demerits()) {
            return;
        }
        List<PairGroup> blocks = band.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            PairGroup block = blocks.get(i);
            int left = spare(shortlist, chain, block, block.trials.get(0).pair, NO_LIMIT) - ofChain;
            if (left >= outlook.demerits()) {
                scanBlock(shortlist, chain, block, ofChain, left);
            }
        }
    }

    /** Null if no drive of the band passes with so few demerits. Each cheap bound may save the dearer ones after it. */
    private BestCase.@Nullable Outlook outlook(ListedChain chain, PairGroup band, int spare) {
        int left = spare - demerits.ofMissingLife(chain);
        int atSight = left < 0 ? 0 : bestCase.demeritsAtSight(chain, band);
        return atSight > left || !admits(chain)
                ? null
                : bestCase.ofBand(chain, band, atSight, left - demerits.ofChain(chain, query.duty()));
    }

    private void scanBlock(Shortlist shortlist, ListedChain chain, PairGroup block, int ofChain, int spare) {
        BestCase.Outlook outlook = bestCase.ofBlock(chain, block, spare);
        for (int i = 0; outlook != null && i < block.trials.size() && !shortlist.isClosed(); i++) {
            TrialPair trial = block.trials.get(i);
            ToothPair pair = trial.pair;
            PassingDrive toBeat = shortlist.toBeat();
            if (toBeat == null
                    || demeritsOfDuty + ofChain + outlook.demerits() + trial.demerits
                            <= toBeat.demeritsToBeat(
                                    leastFigure(chain, pair.z1, pair.z1, pair.z2, outlook.life()),
                                    chain,
                                    pair.z1,
                                    pair)) {
                tryPair(shortlist, chain, trial);
            }
        }
    }

    boolean admits(ListedChain chain) {
        return chain.data.strands >= query.minStrands()
                && chain.data.strands <= query.maxStrands()
                && chain.checked.isCovered
                && sieve.admitsChain(chain);
    }

    /**
     * How many demerits a drive of the group may earn, beyond those of the duty and its teeth, and still be kept.
     * Negative if none is wanted. The first pair of the group settles a tie, where it is known.
     */
    private int spare(Shortlist shortlist, ListedChain chain, PairGroup group, @Nullable ToothPair first, double life) {
        PassingDrive toBeat = shortlist.toBeat();
        if (toBeat == null || shortlist.isClosed()) {
            return toBeat == null ? Integer.MAX_VALUE : -1;
        }
        double figure = leastFigure(chain, group.smallestZ1, group.largestZ1, group.smallestZ2, life);
        return toBeat.demeritsToBeat(figure, chain, group.firstZ1, first) - demeritsOfDuty - group.demerits;
    }

    private double leastFigure(ListedChain chain, int smallestZ1, int largestZ1, int smallestZ2, double life) {
        if (ranking == RankFigure.NONE) {
            return 0;
        }
        // No loop is shorter than two straight runs and half of each sprocket, and rounding takes off under two links.
        double fewestLinks = 2 * query.centres().leastPitches(chain.data.pitch) + (smallestZ1 + smallestZ2) / 2.0 - 2;
        return ranking.of(chain, largestZ1, smallestZ2, fewestLinks, life);
    }

    boolean hasSprockets(ListedChain chain, ToothPair pair) {
        if (!checksBores) {
            return true;
        }
        Bores bores = chain.shelf.bores(query.stockOnly());
        return bores.taking(pair.driverTeeth(), query.driverShaft()) != null
                && bores.taking(pair.drivenTeeth(), query.drivenShaft()) != null;
    }

    private void tryPair(Shortlist shortlist, ListedChain chain, TrialPair trial) {
        DriveCalculation passing = hasSprockets(chain, trial.pair) ? links.passing(chain, trial) : null;
        if (passing != null) {
            PassingDrive drive = describe(chain, trial.pair, passing);
            PassingDrive toBeat = shortlist.toBeat();
            if (toBeat == null || drive.compareTo(toBeat) < 0) {
                shortlist.keep(drive);
            }
        }
    }

    /** Works out in full a drive that is known to pass. */
    public PassingDrive describe(ListedChain chain, ToothPair pair, DriveCalculation drive) {
        Demerits.Tally tally = demerits.of(chain, drive);
        int count = drive.at.links;
        double life = drive.wear().life;
        double figure = ranking == RankFigure.PRICE
                ? query.quote(chain, pair, count).figure()
                : ranking.of(chain, pair.z1, pair.z2, count, life);
        return new PassingDrive(
                chain,
                pair,
                count,
                tally.demerits(),
                tally.shortLived(),
                tally.warnings(),
                drive.margin(),
                life,
                figure,
                query.order());
    }
}
