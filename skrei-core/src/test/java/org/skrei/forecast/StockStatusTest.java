package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.internal.StockStatus;

class StockStatusTest {
    private final IcesPoints limits = IcesPoints.none().with(Name.BLIM, 100).with(Name.FLIM, 0.8);
    private final IcesPoints all = limits.with(Name.BTRIGGER, 140).with(Name.FMSY, 0.3);

    @Test
    void theLimitCountsOnceItIsPassedAndOtherwiseTheTarget() {
        assertThat(StockStatus.ofSsb(99, all)).contains(new StockStatus(Name.BLIM, 100, false));
        assertThat(StockStatus.ofSsb(100, all)).contains(new StockStatus(Name.BTRIGGER, 140, false));
        assertThat(StockStatus.ofSsb(140, all)).contains(new StockStatus(Name.BTRIGGER, 140, true));
        assertThat(StockStatus.ofFishing(0.9, all)).contains(new StockStatus(Name.FLIM, 0.8, false));
        assertThat(StockStatus.ofFishing(0.4, all)).contains(new StockStatus(Name.FMSY, 0.3, false));
        assertThat(StockStatus.ofFishing(0.3, all)).contains(new StockStatus(Name.FMSY, 0.3, true));
    }

    @Test
    void withoutATargetTheLimitIsAllThereIs() {
        assertThat(StockStatus.ofSsb(120, limits)).contains(new StockStatus(Name.BLIM, 100, true));
        assertThat(StockStatus.ofFishing(0.4, IcesPoints.none())).isEmpty();
    }
}
