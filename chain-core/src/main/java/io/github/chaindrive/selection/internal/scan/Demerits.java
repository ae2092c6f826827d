package io.github.chaindrive.selection.internal.scan;

import io.github.chaindrive.kernel.OperatingPoint;
import io.github.chaindrive.kernel.check.DriveCalculation;
import io.github.chaindrive.kernel.check.Report;
import io.github.chaindrive.kernel.check.WarningChecks;
import io.github.chaindrive.model.FindingCode;
import io.github.chaindrive.model.internal.DutyData;
import io.github.chaindrive.selection.internal.DriveOrder;
import io.github.chaindrive.selection.internal.ListedChain;

/**
 * What lowers the rank of a passing drive: its warnings, and a life that cannot be estimated. Each method but {@link
 * #of} counts a part of them. For one thread.
 */
public final class Demerits {
    private final DriveOrder order;
    private final Report report = new Report(false);

    Demerits(DriveOrder order) {
        this.order = order;
    }

    /** Whether a warning is a demerit. Guides cure long centres, and a heavier chain does not. */
    public static boolean counts(FindingCode warning, boolean countsLife) {
        return warning != FindingCode.LONG_CENTRES && (countsLife || warning != FindingCode.SHORT_WEAR_LIFE);
    }

    /** All the demerits and warnings of one drive, and whether its life is short or unknown. */
    record Tally(int demerits, boolean shortLived, int warnings) {}

    Tally of(ListedChain chain, DriveCalculation drive) {
        WarningChecks.all(drive, report);
        int ofMethods = 0;
        for (int i = 0; i < drive.methodCount(); i++) {
            ofMethods += drive.rating(i).warnings;
        }
        int warnings = ofMethods + report.size();
        boolean unknown = Double.isNaN(drive.wear().life);
        boolean shortLived = unknown || report.has(FindingCode.SHORT_WEAR_LIFE);
        boolean countsLife = order.countsLife(chain);
        return new Tally(ofMethods + take(countsLife) + (unknown && countsLife ? 1 : 0), shortLived, warnings);
    }

    int ofDuty(DutyData duty) {
        WarningChecks.ofDuty(duty, report);
        return take(true);
    }

    /** For a chain that has a life under no duty, which needs no drive to tell. */
    int ofMissingLife(ListedChain chain) {
        return Double.isNaN(chain.checked.loadedArea) && order.countsLife(chain) ? 1 : 0;
    }

    int ofChain(ListedChain chain, DutyData duty) {
        WarningChecks.ofChain(chain.checked, duty, report);
        return take(true);
    }

    int ofTeeth(int z1, int z2) {
        WarningChecks.ofTeeth(z1, z2, report);
        return take(true);
    }

    int ofSpeed(ListedChain chain, OperatingPoint at) {
        WarningChecks.ofSpeed(chain.checked, at, report);
        return take(true);
    }

    int ofRating(DriveCalculation drive, int method) {
        WarningChecks.ofRating(drive, method, report);
        return take(true) + drive.rating(method).warnings;
    }

    int ofWear(ListedChain chain, DriveCalculation drive) {
        WarningChecks.ofWear(drive, report);
        boolean countsLife = order.countsLife(chain);
        return take(countsLife) + (countsLife && Double.isNaN(drive.wear().life) ? 1 - ofMissingLife(chain) : 0);
    }

    private int take(boolean countsLife) {
        if (report.size() == 0) {
            return 0;
        }
        int count = 0;
        for (int i = 0; i < report.size(); i++) {
            count += counts(report.get(i).code, countsLife) ? 1 : 0;
        }
        report.clear();
        return count;
    }
}
