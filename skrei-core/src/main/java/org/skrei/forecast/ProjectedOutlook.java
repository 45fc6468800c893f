package org.skrei.forecast;

/** The outlook from numbers on 1 January of the year of the quota, with the same recruitment every year. */
final class ProjectedOutlook implements Outlook {
    private final Projector projector;
    private final double[] numbers;
    private final double interimSsb;

    ProjectedOutlook(Projector projector, double[] numbers) {
        this(projector, numbers, Double.NaN);
    }

    ProjectedOutlook(Projector projector, double[] numbers, double interimSsb) {
        this.projector = projector;
        this.numbers = numbers;
        this.interimSsb = interimSsb;
    }

    /** From the numbers at the start of the interim year, which one fleet fishes at this level before the other takes over. */
    static ProjectedOutlook afterInterimYear(
            Projector interim, Projector later, double[] numbers, double interimF, double recruits) {
        interim.fish(numbers, interimF);
        return new ProjectedOutlook(later, interim.next(recruits), interim.ssb(numbers, interimF));
    }

    /** Any fishing before spawning is taken to be at the status quo. */
    @Override
    public double ssb() {
        return projector.ssb(numbers, projector.model.statusQuoF());
    }

    @Override
    public double interimSsb() {
        return interimSsb;
    }

    @Override
    public SpawningTime spawningTime() {
        return projector.model.spawningTime();
    }

    @Override
    public double[] catches(double f, int years) {
        double[] values = new double[years];
        double[] now = numbers;
        for (int year = 0; year < years; year++) {
            values[year] = projector.fish(now, f);
            now = projector.next(numbers[0]);
        }
        return values;
    }

    @Override
    public double[] ssb(double f, int years) {
        double[] values = new double[years];
        double[] now = numbers;
        for (int year = 0; year < years; year++) {
            if (year > 0) {
                projector.fish(now, f);
                now = projector.next(numbers[0]);
            }
            values[year] = projector.ssb(now, f);
        }
        return values;
    }
}
