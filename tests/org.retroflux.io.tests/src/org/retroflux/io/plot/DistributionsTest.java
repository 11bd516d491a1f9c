package org.retroflux.io.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Table;

/** Plots of how sure something is. */
class DistributionsTest {
    @Test
    void aBudgetIsRankedByItsFirstColumn() {
        List<Table.Column> shares = List.of(new Table.Column("share", "%", new double[] {10, 70, 20}));
        Table budget = new Table("front", "flux-budget", "Budget", List.of("lag", "depth", "noise"), shares);
        assertEquals(
                List.of("1: depth", "2: noise", "3: lag"),
                Distributions.budget(budget).orElseThrow().series().stream()
                        .map(Series::name)
                        .toList());
        assertTrue(Distributions.budget(new Table("front", "steps", "Steps", budget.rowNames(), shares))
                .isEmpty());
    }
}
