package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.LongTerm;
import org.skrei.optimisation.Optimisation.Gear;
import org.skrei.optimisation.SteadyStates.Candidate;

/**
 * The optimal steady states over the gears of {@link LongTerm}, half a year apart. Each gear gets its own optimal
 * effort, and is compared with its neighbour by {@link Candidate#gainOver}. Keeps what it solves: use one a thread.
 */
final class GearChoice {
    private static final double STEP = 0.5;

    private final Bioeconomy economy;
    private final Map<Double, SteadyStates> gears = new TreeMap<>();

    GearChoice(Bioeconomy economy) {
        this.economy = economy;
    }

    SteadyStates gear(double shift) {
        return gears.computeIfAbsent(shift, key -> new SteadyStates(economy, key));
    }

    OptimalState withTodaysGear(double discount, double costFactor) {
        return candidate(0, discount, costFactor).optimum;
    }

    /** All gears, in order of their shift. */
    List<Gear> ranked(double discount) {
        List<Gear> ranked = new ArrayList<>();
        Candidate today = candidate(0, discount, 1);
        ranked.add(new Gear(today.optimum, 0));
        for (double step : new double[] {-STEP, STEP}) {
            Candidate last = today;
            double gain = 0;
            for (double shift = step; isSearched(shift); shift += step) {
                Candidate next = candidate(shift, discount, 1);
                gain += next.gainOver(last);
                ranked.add(new Gear(next.optimum, gain));
                last = next;
            }
        }
        ranked.sort(Comparator.comparingDouble(gear -> gear.optimum().state().shift()));
        return ranked;
    }

    /** The best gear under which the stock lasts. A tie, as with no fishing at all, keeps the gear nearest today's. */
    OptimalState withBestGear(double discount) {
        return ranked(discount).stream()
                .filter(gear -> gear.optimum().isSustained())
                .sorted(Comparator.comparingDouble(
                        gear -> Math.abs(gear.optimum().state().shift())))
                .reduce((best, next) -> next.gain() > best.gain() && isFished(next.optimum()) ? next : best)
                .map(Gear::optimum)
                .orElseGet(() -> withTodaysGear(discount, 1));
    }

    /** The gear at which no neighbour is better, sought from this one. Quicker than trying them all. */
    OptimalState withBestGearNear(double shift, double discount) {
        Candidate best = candidate(shift, discount, 1);
        for (double step : new double[] {STEP, -STEP}) {
            for (double at = shift + step; isSearched(at); at += step) {
                Candidate next = candidate(at, discount, 1);
                if (!next.optimum.isSustained() || (best.optimum.isSustained() && !(next.gainOver(best) > 0))) {
                    break;
                }
                best = next;
            }
            if (best.optimum.state().shift() != shift) {
                break;
            }
        }
        return best.optimum;
    }

    /** The steady state with the highest rent among those that just give this catch, over these gears. */
    Optional<Equilibrium> giving(double catches, Range shifts) {
        LongTerm longTerm = LongTerm.of(economy.model(), economy.recruitment(), economy.market());
        List<Equilibrium> states = new ArrayList<>();
        for (double shift = shifts.first(); shift <= shifts.last(); shift += STEP) {
            SteadyStates gear = gear(shift);
            longTerm.msy(shift).flatMap(msy -> gear.giving(catches, msy.f())).ifPresent(states::add);
        }
        return states.stream().max(Comparator.comparingDouble(Equilibrium::rent));
    }

    private static boolean isFished(OptimalState optimum) {
        return optimum.state().f() > 0;
    }

    private boolean isSearched(double shift) {
        return economy.shifts().first() <= shift && shift <= economy.shifts().last();
    }

    private Candidate candidate(double shift, double discount, double costFactor) {
        return gear(shift)
                .optimum(discount, costFactor)
                .orElseThrow(() -> new NoAnswerException("On its recruitment curve and with its recent weights and M,"
                        + " the stock dies out even without fishing, so there is no optimum. Check M, or try other"
                        + " `mean-years` or `recruitment-years`."));
    }
}
