package io.github.chaindrive.selection;

import io.github.chaindrive.selection.internal.ListedChain;
import io.github.chaindrive.selection.internal.PassingDrive;
import io.github.chaindrive.selection.internal.Query;
import io.github.chaindrive.selection.internal.scan.ParetoFront;
import io.github.chaindrive.selection.internal.scan.Scan;
import io.github.chaindrive.selection.internal.scan.TopDrives;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;

/** The questions that can be put to one set of requirements, each answered by a scan. For one thread. */
final class DriveSearch {
    private final List<ListedChain> chains;
    private final Requirements requirements;
    private final Scan scan;

    DriveSearch(DriveSelector selector, Requirements requirements) {
        this.requirements = requirements;
        Query query = requirements.query();
        chains = selector.chains(query.order());
        scan = new Scan(query);
    }

    Optional<Candidate> best() {
        List<PassingDrive> best = top(chains, 1);
        return best.isEmpty() ? Optional.empty() : Optional.of(Candidate.of(best.get(0), requirements));
    }

    List<Candidate> ranked(int count) {
        return inOrder(top(chains, count));
    }

    List<Candidate> bestOfEachChain() {
        List<PassingDrive> drives = new ArrayList<>(chains.size());
        for (ListedChain chain : chains) {
            if (!(requirements.ranking() instanceof Ranking)) {
                drives.addAll(top(List.of(chain), 1));
                continue;
            }
            PassingDrive best = scan.bestOn(chain);
            if (best != null) {
                drives.add(best);
            }
        }
        return inOrder(drives);
    }

    /** For each driven speed that some passing drive gives, the best that gives it. */
    List<Candidate> bestOfEachSpeed() {
        Map<Double, PassingDrive> best = new HashMap<>();
        Comparator<PassingDrive> order = order();
        scan.run(
                chains,
                drive -> best.merge(
                        drive.pair().drivenRpm, drive, (one, other) -> order.compare(one, other) < 0 ? one : other));
        return inOrder(best.values());
    }

    /** The best drive on the chains that pass a test. */
    Optional<Candidate> bestAmong(Predicate<ListedChain> test) {
        return inOrder(top(chains.stream().filter(test).toList(), 1)).stream().findFirst();
    }

    List<Candidate> paretoFront() {
        return inOrder(ParetoFront.of(requirements.query(), chains));
    }

    private List<PassingDrive> top(List<ListedChain> among, int count) {
        if (requirements.ranking() instanceof Ranking && count == 1) {
            PassingDrive best = scan.best(among);
            return best == null ? List.of() : List.of(best);
        }
        if (requirements.ranking() instanceof Ranking) {
            TopDrives top = new TopDrives(count);
            scan.run(among, top);
            return top.drives();
        }
        PriorityQueue<PassingDrive> worstFirst = new PriorityQueue<>(order().reversed());
        scan.run(among, drive -> {
            worstFirst.add(drive);
            if (worstFirst.size() > count) {
                worstFirst.remove();
            }
        });
        return new ArrayList<>(worstFirst);
    }

    private List<Candidate> inOrder(Collection<PassingDrive> drives) {
        List<PassingDrive> sorted = new ArrayList<>(drives);
        sorted.sort(order());
        return candidates(sorted, requirements);
    }

    // Static, so that a long list does not hold on to the scan.
    private static List<Candidate> candidates(List<PassingDrive> drives, Requirements requirements) {
        return MadeOnRead.unlessFew(drives, drive -> Candidate.of(drive, requirements));
    }

    private Comparator<PassingDrive> order() {
        if (requirements.ranking() instanceof Ranking) {
            return Comparator.naturalOrder();
        }
        // A user's order may ask for an analysis each time, so the candidates lately seen are kept.
        IdentityHashMap<PassingDrive, Candidate> seen = new IdentityHashMap<>();
        Function<PassingDrive, Candidate> candidate = drive -> {
            if (seen.size() == MadeOnRead.MOST_KEPT) {
                seen.clear();
            }
            return seen.computeIfAbsent(drive, unseen -> Candidate.of(unseen, requirements));
        };
        return Comparator.comparing(candidate, requirements.ranking()).thenComparing(Comparator.naturalOrder());
    }
}
